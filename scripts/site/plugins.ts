// The special imports that web/core/modules.d.ts declares.

import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { type BuildOptions, build, type OnLoadResult, type Plugin } from "esbuild";
import { MODULES, moduleBytes } from "./wasm-modules.ts";

/** Every asset has a hashed name, and all are in one folder, so that they find each other by name. */
export function bundleOptions(): BuildOptions & { metafile: true } {
  return {
    bundle: true,
    minify: true,
    format: "esm",
    target: ["es2022", "safari16.4"],
    charset: "utf8",
    legalComments: "none",
    outdir: "dist/assets",
    entryNames: "[name]-[hash]",
    chunkNames: "[name]-[hash]",
    assetNames: "[name]-[hash]",
    loader: { ".glsl": "text", ".shader": "text", ".svg": "file", ".bin": "file", ".wasm": "file" },
    external: ["node:fs"], // Draco's decoder asks for it only under Node
    metafile: true,
    logLevel: "warning",
    plugins: [wasmModules, workers, generated, lazyStyles, importsThatRetry],
  };
}

const wasmModules: Plugin = {
  name: "wasm",
  setup(bundler) {
    bundler.onResolve({ filter: /^wasm:/ }, (request) => {
      const name = request.path.slice("wasm:".length);
      return { path: path.resolve(MODULES, name.endsWith(".wasm") ? name : `${name}.js`) };
    });
    // Instance.of() always gives the glue its module, so the glue's own loader can go.
    bundler.onLoad({ filter: /\bmodules[\\/]\w+\.js$/ }, async (file) => ({
      contents: (await readFile(file.path, "utf8")).replace('if(Module["instantiateWasm"])', "if(true)"),
    }));
    bundler.onLoad({ filter: /\bmodules[\\/]\w+\.wasm$/ }, async (file) => ({
      contents: await moduleBytes(path.parse(file.path).name),
      loader: "file",
    }));
  },
};

const workers: Plugin = {
  name: "worker",
  setup(bundler) {
    bundler.onResolve({ filter: /^worker:/ }, (request) => ({
      namespace: "worker",
      path: path.relative(".", path.resolve(request.resolveDir, request.path.slice("worker:".length))),
    }));
    bundler.onLoad({ filter: /./, namespace: "worker" }, async (file) => {
      const { metafile } = await build({ ...bundleOptions(), entryPoints: [file.path] });
      const [output = ""] = Object.entries(metafile.outputs).find(([, { entryPoint }]) => entryPoint) ?? [];
      return { contents: JSON.stringify(`./${path.basename(output)}`), loader: "json" };
    });
  },
};

/** "generated:NAME" is whatever the default export of generators/NAME.ts makes. */
const generated: Plugin = {
  name: "generated",
  setup(bundler) {
    bundler.onResolve({ filter: /^generated:/ }, (request) => ({
      namespace: "generated",
      path: request.path.slice("generated:".length),
    }));
    bundler.onLoad({ filter: /./, namespace: "generated" }, async (file) => {
      const generator: { default: () => Promise<OnLoadResult> } = await import(
        `./generators/${path.parse(file.path).name}.ts`
      );
      return generator.default();
    });
  },
};

const lazyStyles: Plugin = {
  name: "lazy-styles",
  setup(bundler) {
    bundler.onLoad({ filter: /\.lazy\.css$/ }, async (file) => {
      const { outputFiles } = await build({
        entryPoints: [file.path],
        bundle: true,
        minify: true,
        write: false,
      });
      return { contents: outputFiles[0]?.text, loader: "text" };
    });
  },
};

/** See importChunk() in web/base/loading.ts. Only a page is split into chunks. */
const importsThatRetry: Plugin = {
  name: "imports-that-retry",
  setup(bundler) {
    bundler.onEnd(async ({ metafile }) => {
      const outputs = bundler.initialOptions.splitting ? Object.keys(metafile?.outputs ?? {}) : [];
      for (const file of outputs.filter((output) => output.endsWith(".js"))) {
        const code = await readFile(file, "utf8");
        await writeFile(file, code.replaceAll('import("./', 'self[Symbol.for("lambent.import")]("./'));
      }
    });
  },
};
