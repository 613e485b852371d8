// The shaders of the built-in presets, translated here so that a reader need not load the translator.

import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import type { OnLoadResult } from "esbuild";
import { bind as bindCore } from "#bindings/playground";
import { bind as bindTranslator } from "#bindings/shader_import";
import { BASE } from "../../../web/core/types.ts";
import { translationKey } from "../../../web/tools/shaders/translation-key.ts";
import { servedText } from "../presets.ts";
import { moduleBytes, startModule } from "../wasm-modules.ts";

const FOLDER = "build/translations";

/** An exercise also draws its solution. */
async function presetsWithShaders(): Promise<string[]> {
  const names = (await readdir("presets"))
    .filter((file) => file.endsWith(".json"))
    .map((file) => path.parse(file).name);
  const presets = await Promise.all(names.map(async (name) => JSON.parse(await servedText(name))));
  return presets
    .flatMap((preset) =>
      preset.solution ? [preset, { ...preset, "material.shader": preset.solution }] : [preset],
    )
    .map((preset) => JSON.stringify(preset))
    .filter((json) => json.includes('"shader":'));
}

async function translateInto(folder: string, presets: string[]): Promise<void> {
  const core = bindCore(await startModule("playground"));
  const translator = bindTranslator(await startModule("shader_import"));
  for (const json of presets) {
    // The core asks for the keywords that it needs only once it has the shader.
    const nextNeed = () =>
      core.propose(json, "", "replace", BASE).needs.find(({ kind }) => kind === "shader");
    for (let need = nextNeed(); need; need = nextNeed()) {
      const [error] = translator.translateShader(Buffer.from(need.source), need.setting).diagnostics.errors;
      if (error)
        throw new Error(`A preset's shader fails on line ${error.line}: ${need.source.split("\n")[0]}`);
      await writeFile(`${folder}/${translationKey(need)}.bin`, translator.savedTranslation());
      core.provideShader(need.source, need.setting, translator.translatedShader());
    }
  }
}

/** The address of each, which holds its key. They are made again only when a preset or the translator has changed. */
export default async function generate(): Promise<OnLoadResult> {
  const presets = await presetsWithShaders();
  const hash = createHash("sha256")
    .update(await moduleBytes("shader_import"))
    .update(presets.join());
  const folder = `${FOLDER}/${hash.digest("hex").slice(0, 16)}`;
  if (!existsSync(folder)) {
    await rm(FOLDER, { recursive: true, force: true });
    await mkdir(`${FOLDER}/part`, { recursive: true });
    await translateInto(`${FOLDER}/part`, presets);
    await rename(`${FOLDER}/part`, folder);
  }
  const files = await readdir(folder);
  const imports = files.map((file, i) => `import url${i} from "./${file}";`);
  return {
    contents: `${imports.join("")}export default [${files.map((_, i) => `url${i}`)}];`,
    resolveDir: path.resolve(folder),
  };
}
