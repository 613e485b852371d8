import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";

/** What is compiled into the wasm modules or made into data, and the file with its licence. */
const COMPILED: [name: string, licence: string][] = [
  ["Dear ImGui", "build/sources/imgui/LICENSE.txt"],
  ["glslang", "build/sources/glslang/LICENSE.txt"],
  ["SPIRV-Cross", "build/sources/spirv-cross/LICENSE"],
  ["GLM", "/usr/share/doc/libglm-dev/copyright"],
  ["JSON for Modern C++ (nlohmann/json)", "/usr/share/doc/nlohmann-json3-dev/copyright"],
  ["MikkTSpace", "build/sources/godot/thirdparty/misc/mikktspace.h"],
  ["OpenEXR", "build/sources/openexr/LICENSE.md"],
  ["stb_image", "build/sources/libstb/LICENSE"],
  ["LibTIFF", "build/sources/tiff/LICENSE.md"],
  ["zlib", "build/sources/godot/thirdparty/zlib/LICENSE"],
  ["Draco", "/usr/share/common-licenses/Apache-2.0"],
  ["tinygltf", "/usr/share/doc/libtinygltf-dev/copyright"],
  ["Emscripten, with musl and libc++", "/usr/share/doc/emscripten/copyright"],
  ["The panoramas, from Blender's studio lights", "build/sources/blender-data/license.txt"],
];

/** The npm packages whose code, glyphs or teapot are in the site. What they depend on is added. */
const BUNDLED = /^(@codemirror\/|@lezer\/|@fontsource\/|@noble\/|fflate$|idb$|meshoptimizer$|temml$|three$)/;

async function bundledPackages(): Promise<Set<string>> {
  const manifest = async (folder: string): Promise<Record<string, object | undefined>> =>
    JSON.parse(await readFile(`${folder}/package.json`, "utf8"));
  const names = new Set(
    Object.keys((await manifest(".")).devDependencies ?? {}).filter((name) => BUNDLED.test(name)),
  );
  for (const name of names) {
    for (const dependency of Object.keys((await manifest(`node_modules/${name}`)).dependencies ?? {}))
      names.add(dependency);
  }
  return names;
}

export async function thirdPartyNotices(): Promise<string> {
  const parts = [...COMPILED];
  for (const name of await bundledPackages()) {
    const licence = (await readdir(`node_modules/${name}`)).find((file) => /^licen[cs]e/i.test(file));
    parts.push([name, `node_modules/${name}/${licence}`]);
  }
  const sections = parts.map(async ([name, licence]) => {
    if (!existsSync(licence))
      console.warn(`warning: ${licence} is missing; add the licence of ${name} before you publish dist/`);
    return `${"=".repeat(80)}\n${name}\n\n${existsSync(licence) ? await readFile(licence, "utf8") : ""}`;
  });
  return [
    "Lambent's site includes the following works. glslang has the changes in cmake/glslang.patch.\n",
    ...(await Promise.all(sections)),
  ].join("\n");
}
