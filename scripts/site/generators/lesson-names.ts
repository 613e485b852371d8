import { readdir } from "node:fs/promises";
import path from "node:path";
import type { OnLoadResult } from "esbuild";
import { entryOf } from "./course.ts";

/** The English title and the name of each built-in preset. */
export default async function generate(): Promise<OnLoadResult> {
  const files = (await readdir("presets")).filter((file) => file.endsWith(".json"));
  const entries = await Promise.all(files.map((file) => entryOf(path.parse(file).name)));
  const names = entries.map(({ name, title }) => [(title as { en: string }).en, name]);
  return { contents: JSON.stringify(names), loader: "json" };
}
