// Valid GLSL that real drivers refuse or get wrong. docs/gpu-drivers.md has the reports.

const withoutComments = (glsl) => glsl.replace(/\/\*.*?\*\/|\/\/[^\n]*/gs, " ");

const matching = (pattern) => (code) => code.match(pattern) ?? [];

/** The index just past the bracket that closes the one at `start`. */
function pastClosing(code, start) {
  let depth = 0;
  for (let i = start; i < code.length; ++i) {
    if ("({".includes(code[i])) ++depth;
    if (")}".includes(code[i]) && --depth === 0) return i + 1;
  }
  return code.length;
}

/** The braced block, or the one statement, that follows `start`. */
function statementAt(code, start) {
  const first = start + code.slice(start).search(/\S/);
  return code.slice(first, code[first] === "{" ? pastClosing(code, first) : code.indexOf(";", first));
}

const loopBodies = (code) =>
  [...code.matchAll(/\b(?:(?:for|while)\s*(?=\()|do\b)/g)].map(({ 0: word, index }) =>
    statementAt(code, word === "do" ? index + 2 : pastClosing(code, index + word.length)),
  );

const structs = (code) => [...code.matchAll(/\bstruct\s+(\w+)\s*\{([^}]*)\}/g)];

/** Arrays that are variables, and not uniforms, inputs or outputs. */
const variableArrays = (code) =>
  [
    ...code.matchAll(
      /(?<!\b(?:uniform|in|out)\s+(?:\w+p\s+)?)\b(?:float|u?int|bool|[iub]?vec\d|mat\d\w*)\s+(\w+)\s*\[/g,
    ),
  ].map(([, name]) => name);

const usesOf = (code, names, pattern) =>
  names.flatMap((name) => matching(new RegExp(pattern(name), "g"))(code));

/**
 * `find` gives the offending snippets of a source without comments. A rule that is `authorsChoice` finds what
 * a translation has only where its author wrote it.
 */
export const DRIVER_FAULTS = [
  { name: "array constructor", drivers: "Mali", find: matching(/\b\w+\s*\[[^[\]]*\]\s*\(/g) },
  { name: "loop that runs once", drivers: "Adreno, Direct3D", find: matching(/\bwhile\s*\(\s*false\s*\)/g) },
  {
    name: "sampler in a struct",
    drivers: "Adreno",
    find: (code) =>
      structs(code).flatMap(([, , members]) => matching(/\b[iu]?sampler(?:[23]D|Cube)\w*/g)(members)),
  },
  {
    name: "less than highp",
    drivers: "phones",
    find: matching(/\b(?:mediump|lowp)\s+(?:float|u?int|[iu]?vec\d|mat\d)/g),
  },
  { name: "isnan or isinf", drivers: "Apple", find: matching(/\bis(?:nan|inf)\s*\(/g) },
  {
    name: "derivative in a loop",
    drivers: "Direct3D",
    authorsChoice: true,
    find: (code) => loopBodies(code).flatMap(matching(/\b(?:dFd[xy]|fwidth|texture(?:Proj|Offset)?)\s*\(/g)),
  },
  {
    name: "array of structs",
    drivers: "Apple",
    authorsChoice: true,
    find: (code) =>
      usesOf(
        code,
        structs(code).map(([, name]) => name),
        (name) => `\\b${name}(?:\\s+\\w+)?\\s*\\[`,
      ),
  },
  {
    name: "variable index into a variable array",
    drivers: "Apple",
    authorsChoice: true,
    find: (code) =>
      usesOf(code, variableArrays(code), (name) => `\\b${name}\\s*\\[(?!\\s*(?:\\d+u?|[A-Z_]+)\\s*\\])`),
  },
];

/** A line for each fault in the source. `isTranslation` lets pass what only its author can avoid. */
export function driverFaults(glsl, { isTranslation = false } = {}) {
  const code = withoutComments(glsl);
  return DRIVER_FAULTS.filter(({ authorsChoice }) => !(isTranslation && authorsChoice)).flatMap(
    ({ name, drivers, find }) => find(code).map((snippet) => `${name} (${drivers}): ${snippet}`),
  );
}

/** The samplers of a whole stage that are less than highp. Unlike numbers, they may be so without a word. */
export function impreciseSamplers(glsl) {
  const code = withoutComments(glsl);
  return [...code.matchAll(/\b(?<!highp\s+)([iu]?sampler(?:[23]D|Cube)\w*)\s+\w+/g)]
    .filter(({ 1: type, index }) => !code.slice(0, index).includes(`precision highp ${type};`))
    .map(([declaration]) => declaration);
}

/** An init script: keeps in `window.sentGlsl` every source that the page gives WebGL. */
export function recordGlsl() {
  window.sentGlsl = [];
  const { shaderSource } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.shaderSource = function (shader, source) {
    sentGlsl.push(source);
    shaderSource.call(this, shader, source);
  };
}

/** What was sent since the last call. */
export const takeSentGlsl = (page) => page.evaluate(() => sentGlsl.splice(0));
