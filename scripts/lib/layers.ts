// Refuses an import or an include that goes against the order of the folders, and with that any circle of
// folders. Biome refuses a circle of files within one.

import { readdirSync, readFileSync } from "node:fs";
import path from "node:path/posix";

/** A folder may use only those before it. docs/architecture.md says what each is for. */
const ORDERS: Record<string, string[]> = {
  src: [
    ...["base", "preset", "scene", "render", "panel"],
    ...[
      "inspect",
      "surroundings",
      "image_import",
      "panorama_import",
      "mesh_import",
      "shader_export",
      "shader_import",
      "trace",
      "saved_translation",
      "project_import",
    ].map((tool) => `tools/${tool}`),
    "wasm",
  ],
  web: [
    ...["base", "core", "figure", "workbench"],
    ...[
      "assets",
      "surroundings",
      "time",
      "shaders",
      "projects",
      "files",
      "saved",
      "work",
      "inspect",
      "editor",
      "trace",
      "course",
      "share",
    ].map((tool) => `tools/${tool}`),
    "pages",
  ],
};

/** Headers that only one folder may include. */
const OWNERS: [header: RegExp, folder: string][] = [
  [/^(GLES|imgui_impl)/, "render"],
  [/^emscripten/, "wasm"],
];

/** Static, type-only, lazy, worker and CSS imports alike, as paths within `root`. */
function usedBy(file: string, text: string): string[] {
  const imports = [...text.matchAll(/\b(?:from|import)\s*\(?\s*"(?:worker:)?(\.[^"]*)"/g)];
  const includes = [...text.matchAll(/^#include "(.*)"/gm)];
  return [
    ...imports.map(([, target = ""]) => path.join(path.dirname(file), target)),
    ...includes.map(([, target = ""]) => target),
  ];
}

function faultsIn(root: string, file: string, order: string[]): string[] {
  const rank = (inner: string): number => order.findIndex((folder) => inner.startsWith(`${folder}/`));
  if (rank(file) < 0) return ["its folder has no place in the order"];
  const text = readFileSync(`${root}/${file}`, "utf8");
  const foreign = [...text.matchAll(/^#include <(.*)>/gm)].flatMap(([, header = ""]) =>
    OWNERS.filter(([pattern, folder]) => pattern.test(header) && order[rank(file)] !== folder).map(
      ([, folder]) => `${header} belongs in ${root}/${folder}`,
    ),
  );
  const upward = usedBy(file, text).filter((target) => rank(target) > rank(file));
  return [...foreign, ...upward.map((target) => `it uses ${target}, which comes later in the order`)];
}

for (const [root, order] of Object.entries(ORDERS)) {
  for (const file of readdirSync(root, { recursive: true, encoding: "utf8" })) {
    if (!/\.(cpp|h|ts|css)$/.test(file)) continue;
    for (const fault of faultsIn(root, file, order)) {
      console.error(`${root}/${file}: ${fault} (see scripts/lib/layers.ts)`);
      process.exitCode = 1;
    }
  }
}
