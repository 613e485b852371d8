// Finds every text that the interface translates.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

const CALL =
  /(?<![\w.]|console\.)(?:t|msg|phrase|tr|[\w.>-]*[.>](?:tr|error|warn))\(\s*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/g;

const sourceFiles = () =>
  execFileSync("git", ["ls-files", "-co", "--exclude-standard", "src", "web"], { encoding: "utf8" })
    .split("\n")
    .filter((file) => /\.(cpp|h|ts)$/.test(file));

const unquote = (literal) =>
  literal.slice(1, -1).replace(/\\(.)/g, (_, escaped) => (escaped === "n" ? "\n" : escaped));

export function phrasesInSource() {
  return sourceFiles().flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(CALL)]
      .filter(([call]) => !call.startsWith("console."))
      .map((match) => unquote(match[1])),
  );
}

/** Labels and hints whose Chinese is not in a model's header. */
export function phrasesInFields(fields) {
  return fields
    .flatMap(({ label, hint, options }) => [label, hint, ...options.map((option) => option.label)])
    .filter((prose) => prose.en && !prose.zh)
    .map((prose) => prose.en);
}

/** The labels of the properties in the course's listings and exercises. */
export function phrasesInCourse() {
  return readdirSync("shaders/course", { recursive: true })
    .filter((file) => file.endsWith(".shader"))
    .flatMap((file) => [
      ...readFileSync(`shaders/course/${file}`, "utf8").matchAll(/\b_\w+ \("([^"]+)", (\w+)/g),
    ])
    .flatMap(([, label, type]) => (type === "2D" ? [label, `${label} ST`] : [label]));
}
