import { msg } from "../../base/language.ts";
import type { Message, Report } from "../../base/values.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Asset } from "./asset.ts";
import type { BundleChange } from "./bundle.ts";
import { type SortedFiles, sortFiles } from "./file-kinds.ts";
import { Opening } from "./opening.ts";
import { Problem } from "./problem.ts";
import { runTask } from "./progress.ts";
import { shelfOf } from "./shelf.ts";
import { baseName, displayName } from "./sources.ts";
import { offerAsSurroundings, type PossiblePanorama } from "./surroundings-offer.ts";
import type { Task } from "./task.ts";

export interface OpenedAssets extends Report {
  /** The names of the meshes and images that are now on the shelf. */
  opened: string[];
  /** Files, also from inside a zip, that were not opened and have no message of their own. */
  unused: File[];
  /** A saved zip brings a whole preset. */
  replacedPreset: boolean;
}

interface Loaded {
  staged: Map<string, Asset>;
  change: BundleChange;
  unused: File[];
  possiblePanorama?: PossiblePanorama;
}

async function loadFiles(
  figure: Figure,
  files: File[],
  path: string | undefined,
  task: Task,
  isFromZip = false,
): Promise<Loaded> {
  const opening = new Opening(figure, files, path, task, isFromZip);
  await opening.load(await sortFiles(files));
  task.signal.throwIfAborted();
  // Then the only warnings are of images that cannot be read.
  if (opening.staged.size === 0 && task.warnings.length > 0) throw new Problem(...task.warnings);
  return {
    staged: opening.staged,
    change: { json: JSON.stringify(opening.values), editedView: figure.editedView },
    unused: opening.unused(),
    possiblePanorama: opening.possiblePanorama,
  };
}

async function loadArchive(
  figure: Figure,
  archive: File,
  path: string | undefined,
  task: Task,
): Promise<Loaded> {
  const { readArchive, stageBundle } = await import("./bundle.ts");
  const files = await readArchive(archive, task);
  const bundle = await stageBundle(figure, files, task);
  if (!bundle) return loadFiles(figure, files, path, task, true);
  const { json, unfinished } = bundle;
  return { ...bundle, change: { json, unfinished, replace: true, opens: true } };
}

function whyNothingOpens(file: File, { sideFiles }: SortedFiles): Message {
  return sideFiles.includes(file)
    ? msg("{0} is part of a mesh. Open it together with its .gltf or .obj file.", file.name)
    : msg("{0} holds no preset, mesh or image that Lambent opens.", baseName(file.name));
}

async function openInTurn(
  figure: Figure,
  files: File[],
  sorted: SortedFiles,
  main: File,
  path?: string,
): Promise<OpenedAssets> {
  const isArchive = sorted.archives.includes(main);
  const others = files.filter((file) => file !== main);
  let loaded: Loaded | undefined;
  const loading = await runTask(baseName(main.name), async (task) => {
    loaded = await (isArchive ? loadArchive(figure, main, path, task) : loadFiles(figure, files, path, task));
  });
  if (!loaded) {
    const isBlamed = (file: File): boolean =>
      loading.errors.some((error) => error.arguments.includes(baseName(file.name)));
    return {
      ...loading,
      opened: [],
      unused: others.filter((file) => !isBlamed(file)),
      replacedPreset: false,
    };
  }

  const { staged, change } = loaded;
  const unused = [...loaded.unused.filter((file) => file !== main), ...(isArchive ? others : [])];
  const { errors, warnings } =
    staged.size > 0 || change.replace
      ? await shelfOf(figure).commit(staged, change)
      : { errors: [whyNothingOpens(main, sorted)], warnings: [] };
  if (errors.length === 0 && loaded.possiblePanorama) offerAsSurroundings(figure, loaded.possiblePanorama);
  const opened = errors.length > 0 ? [] : [...staged.keys()].map(displayName);
  return {
    errors,
    warnings: [...loading.warnings, ...warnings],
    opened,
    unused,
    replacedPreset: errors.length === 0 && change.replace === true,
  };
}

/** Opens the files if some are meshes, images, panoramas or a zip. `path` is the field that they were picked for. */
export async function openAssetFiles(
  figure: Figure,
  files: File[],
  path?: string,
): Promise<OpenedAssets | undefined> {
  const sorted = await sortFiles(files);
  const [main] = [
    ...sorted.meshes,
    ...sorted.images,
    ...sorted.panoramas,
    ...sorted.archives,
    ...sorted.sideFiles,
  ];
  return main && shelfOf(figure).inTurn(() => openInTurn(figure, files, sorted, main, path));
}
