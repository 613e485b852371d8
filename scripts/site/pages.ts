import { readFile, rename, writeFile } from "node:fs/promises";
import path from "node:path";
import { type BuildOptions, build, type Metafile } from "esbuild";
import { minify } from "terser";
import { oneFirstChunk, oneSavedFigureChunk, SAVED_FIGURE_ENTRY } from "./chunks.ts";
import { bundleOptions } from "./plugins.ts";

type PageName = "embed" | "playground";

/**
 * For a cached page whose scripts and styles are all gone; a strict CSP allows neither within the HTML. Without
 * styles a frame is transparent, so only a mark can be read on both a dark article and a light one.
 */
const UNLOADED = `<p id="unloaded" class="notice error" role="alert"><mark>Lambent could not be loaded. Reload the page.
<span lang="zh-CN">Lambent 无法加载。请刷新页面。</span></mark></p>`;

const href = (output: string): string => path.posix.relative("dist", output);

function outputOf({ outputs }: Metafile, entry: string): string {
  const [output] = Object.entries(outputs).find(([, { entryPoint }]) => entryPoint === entry) ?? [];
  if (!output) throw new Error(`esbuild made nothing of ${entry}`);
  return output;
}

/** The chunks that must load before `output` can run. */
function staticImports(metafile: Metafile, output: string, found = new Set<string>()): Set<string> {
  for (const { kind, path: imported } of metafile.outputs[output]?.imports ?? []) {
    if (kind === "import-statement" && !found.has(imported))
      staticImports(metafile, imported, found.add(imported));
  }
  return found;
}

/** What a saved figure would otherwise ask for one step after another. */
function savedFigureFiles(metafile: Metafile, loaded: string[]): string[] {
  const entry = outputOf(metafile, SAVED_FIGURE_ENTRY);
  return [entry, ...staticImports(metafile, entry)].filter((chunk) => !loaded.includes(chunk)).map(href);
}

/** A classic script, which also runs from file://. An embed's loads the poster's code, which is bundled by itself. */
async function firstScript(name: PageName, metafile: Metafile, loaded: string[]): Promise<string> {
  const bundle = async (entry: string, options: BuildOptions): Promise<string> =>
    outputOf(
      (await build({ ...bundleOptions(), ...options, metafile: true, entryPoints: [entry] })).metafile,
      entry,
    );
  if (name === "playground") return bundle("web/pages/file-check.ts", { format: "iife" });
  const poster = await bundle("web/pages/embed/poster.ts", {
    define: { SAVED_FIGURE_FILES: JSON.stringify(savedFigureFiles(metafile, loaded)) },
  });
  return bundle("web/pages/embed/first.ts", {
    format: "iife",
    define: { POSTER_SCRIPT: JSON.stringify(href(poster)) },
  });
}

/** A page's own file may do nothing but import its one chunk, which would cost a request. The chunk then takes its place. */
async function withoutStub({ outputs }: Metafile, page: string, chunks: string[]): Promise<string[]> {
  const [chunk = "", other] = chunks;
  if (other || !/^import"[^"]+";\s*$/.test(await readFile(page, "utf8"))) return chunks;
  for (const file of Object.keys(outputs).filter((output) => output.endsWith(".js")))
    await writeFile(
      file,
      (await readFile(file, "utf8")).replaceAll(path.basename(chunk), path.basename(page)),
    );
  await rename(chunk, page);
  return [];
}

/** Unlike esbuild, terser drops the functions that Emscripten's glue never calls. That is 2 KB of an embed. */
async function minifyFurther(file: string): Promise<void> {
  const { code = "" } = await minify(await readFile(file, "utf8"), { module: true, compress: { passes: 2 } });
  await writeFile(file, code);
}

/** Bundles web/pages/NAME. The page asks at once for all that its first frame needs. */
export async function buildPage(name: PageName, file: string, isDraft = false): Promise<void> {
  const [script, styles] = [`web/pages/${name}/main.ts`, `web/pages/${name}/${name}.css`];
  const options = bundleOptions();
  const { metafile } = await build({
    ...options,
    plugins: [
      ...(options.plugins ?? []),
      oneFirstChunk(script),
      ...(name === "embed" ? [oneSavedFigureChunk] : []),
    ],
    splitting: true,
    entryPoints: [script, styles].map((entry) => ({ in: entry, out: name })),
  });
  const main = outputOf(metafile, script);
  const imported = [...staticImports(metafile, main)];
  const chunks = await withoutStub(metafile, main, imported);
  if (name === "embed" && !isDraft) for (const each of [main, ...chunks]) await minifyFurther(each);
  const fetched = Object.keys(metafile.outputs).filter((output) =>
    output.match(`/(${name}-\\w+\\.wasm|font-latin-\\w+\\.ttf)$`),
  );
  const head = [
    `<script ${name === "embed" ? "" : "defer "}src="${href(await firstScript(name, metafile, imported))}"></script>`,
    ...fetched.map((output) => `<link rel="preload" as="fetch" crossorigin href="${href(output)}">`),
    `<link rel="stylesheet" href="${href(outputOf(metafile, styles))}">`,
    `<script type="module" src="${href(main)}"></script>`,
    ...chunks.map((chunk) => `<link rel="modulepreload" href="${href(chunk)}">`),
    `<link rel="icon" href="icon.svg">`,
  ];
  const html = await readFile(`web/pages/${name}/${name}.html`, "utf8");
  const filled = html.replace("<!-- assets -->", head.join("\n")).replace("<body>", `<body>\n${UNLOADED}`);
  await writeFile(`dist/${file}`, filled.replace(/\n\s+/g, "\n"));
}
