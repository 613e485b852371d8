// The single saved file: a zip of preset.json and, for each "local:NAME" in it, a folder files/NAME/ that
// holds the file NAME and its side files.

import { decodeText, encodingNotes } from "../../base/decode-text.ts";
import { msg, t } from "../../base/language.ts";
import { showNotice } from "../../base/notices.ts";
import type { Report } from "../../base/values.ts";
import type { Change, Figure } from "../../figure/figure.ts";
import { presetFile } from "../../figure/save.ts";
import type { Asset } from "./asset.ts";
import { isSavedPreset, sortFiles } from "./file-kinds.ts";
import { LocalOrigin } from "./origin.ts";
import { optionally, Problem } from "./problem.ts";
import { runTask } from "./progress.ts";
import { shelfOf } from "./shelf.ts";
import { baseName, CACHE, LOCAL, MAX_PRESET_BYTES, shortList } from "./sources.ts";
import type { Task } from "./task.ts";

export { unzip as readArchive } from "./zip.ts";

export const PRESET_FILE = "preset.json";

/** Code that does not run yet, in a zip that was downloaded from My work. */
export const UNFINISHED_FILE = "unfinished.json";

const MAX_UNFINISHED_BYTES = 16 << 20;

export interface BundleChange extends Change {
  /** The text of UNFINISHED_FILE. */
  unfinished?: string;
}

/** Says so if a file is lacking. */
export function bundledFiles(figure: Figure): Map<string, Blob> {
  const files = [...figure.localFiles()];
  const lacking = files.flatMap(([name, opened]) => (opened ? [] : name));
  if (lacking.length > 0)
    showNotice("warning", [t("The saved file lacks {0}, which was never opened here.", lacking.join(", "))]);
  const entries = files.flatMap(([, opened]) => [...(opened ?? [])]);
  return new Map([[PRESET_FILE, presetFile(figure.differences())], ...entries]);
}

/** Going by the text, since the core has not read the preset yet. */
const namesAsSurroundings = (json: string, source: string): boolean =>
  json.replace(/"\s*:\s*"/g, '":"').includes(`environment":${JSON.stringify(source)}`);

/** Loads the assets of a bundle's files. Nothing if they are some other zip's. */
export async function stageBundle(
  figure: Figure,
  files: File[],
  task: Task,
): Promise<{ json: string; unfinished?: string; staged: Map<string, Asset>; unused: File[] } | undefined> {
  const preset = files.find(({ name }) => isSavedPreset(name));
  if (!preset) return undefined;
  if (preset.size > MAX_PRESET_BYTES) throw new Problem(msg("The preset is larger than the limit of 1 MB."));
  const top = preset.name.slice(0, -PRESET_FILE.length);
  const root = `${top}files/`;
  const code = files.find(({ name, size }) => name === top + UNFINISHED_FILE && size <= MAX_UNFINISHED_BYTES);
  const bytes = new Uint8Array(await preset.arrayBuffer());
  task.warnings.push(...encodingNotes(preset.name, bytes));
  const json = decodeText(bytes);

  const staged = new Map<string, Asset>();
  const folders = [top + CACHE];
  for (const file of files) {
    const [name = "", inner, deeper] = file.name.slice(root.length).split("/");
    if (!file.name.startsWith(root) || inner !== name || deeper) continue;
    const folder = `${root}${name}/`;
    const companions = files
      .filter((other) => other.name.startsWith(folder))
      .map((other) => new File([other], other.name.slice(folder.length)));
    const asset = shelfOf(figure).stage(await LocalOrigin.of(name, file, companions));
    const { images, panoramas } = await sortFiles([file]);
    const isPanorama = panoramas.length > 0 || namesAsSurroundings(json, LOCAL + name);
    const decode = (): Promise<unknown> =>
      isPanorama ? asset.panorama(task) : asset.texture(undefined, task);
    folders.push(folder);
    if (!isPanorama && images.length === 0) await asset.mesh(task);
    else if (!(await optionally(task, decode))) continue;
    // Found now, so that saving again keeps the images that this preset does not use.
    for (const companion of companions)
      if (companion.name !== name) await asset.origin.findSideFile(companion.name, task);
    staged.set(LOCAL + name, asset);
  }
  const unused = files.filter(
    (file) => file !== preset && file !== code && !folders.some((folder) => file.name.startsWith(folder)),
  );
  return { json, unfinished: await code?.text(), staged, unused };
}

/** Makes a change to a preset that names these files, given by their paths in a bundle. They were opened once before. */
export function applyWithFiles(
  figure: Figure,
  preset: string,
  files: ReadonlyMap<string, Blob>,
  change: Change,
): Promise<Report> {
  const shelf = shelfOf(figure);
  const bundled = [[PRESET_FILE, preset] as const, ...files].map(([path, part]) => new File([part], path));
  const open = async (task: Task): Promise<void> => {
    const bundle = await stageBundle(figure, bundled, task);
    // What was said of the files then is said again only to explain a missing one.
    const notes = task.warnings.splice(0);
    const { errors, warnings } = await shelf.commit(bundle?.staged ?? new Map(), change);
    if (errors.length > 0) throw new Problem(...errors);
    if (warnings.length > 0) task.warnings.push(...notes, ...warnings);
  };
  return shelf.inTurn(() => runTask(shortList([...new Set([...files.keys()].map(baseName))]), open));
}
