// esbuild makes a chunk for each set of tools that share a file, and cannot be told to join them.

import { readFile } from "node:fs/promises";
import path from "node:path";
import type { Plugin } from "esbuild";

/** If every tool imports the page, all that the page needs at first is one chunk, which saves five requests and 1 KB. */
export const oneFirstChunk = (page: string): Plugin => ({
  name: "one-first-chunk",
  setup(bundler) {
    bundler.onLoad({ filter: /web\/tools\/.*\.ts$/ }, async (file) => ({
      contents: `${await readFile(file.path, "utf8")}import ${JSON.stringify(path.resolve(page))};`,
      loader: "ts",
    }));
  },
});

/** Those files of a saved Unity figure's code that other tools import. */
const SAVED_FIGURE = [
  "base/code-pages",
  "base/decode-text",
  "figure/drawn-views",
  ...["download", "inflate", "problem", "progress", "read-together", "sources", "zip-directory"].map(
    (name) => `tools/assets/${name}`,
  ),
  ...["importer", "provide", "saved-translations", "stalled"].map((name) => `tools/shaders/${name}`),
  ...["contents", "open"].map((name) => `tools/saved/${name}`),
].map((name) => path.resolve(`web/${name}.ts`));

/** Those that only they import. */
const SAVED_FIGURE_INNER = /(remarks|circumstances|translator|check-translation|saved.fetch|zip-entry)\.ts$/;

export const SAVED_FIGURE_ENTRY = "joined:saved-figure";

/** Whoever imports one of those files gets them all, so that they are one chunk in place of fourteen. */
export const oneSavedFigureChunk: Plugin = {
  name: "one-saved-figure-chunk",
  setup(bundler) {
    bundler.onResolve({ filter: /\.ts$/, namespace: "file" }, ({ importer, resolveDir, path: imported }) => {
      const isWithin = SAVED_FIGURE.includes(importer) || SAVED_FIGURE_INNER.test(importer);
      const entersFromOutside = !isWithin && SAVED_FIGURE.includes(path.resolve(resolveDir, imported));
      return entersFromOutside ? { namespace: "joined", path: "saved-figure" } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: "joined" }, () => ({
      contents: SAVED_FIGURE.map((file) => `export * from ${JSON.stringify(file)};`).join(""),
      resolveDir: ".",
    }));
  },
};
