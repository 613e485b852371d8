// A saved figure that brings meshes or images. Most do not, and are spared the code for those.

import { msg } from "../../base/language.ts";
import type { Report } from "../../base/values.ts";
import type { Figure } from "../../figure/figure.ts";
import { filesUrls } from "../../figure/write-link.ts";
import type { Asset } from "../assets/asset.ts";
import { stageBundle } from "../assets/bundle.ts";
import { Problem } from "../assets/problem.ts";
import { runTask } from "../assets/progress.ts";
import { shelfOf } from "../assets/shelf.ts";
import { unzip } from "../assets/zip.ts";
import { filesInUse } from "./files-in-use.ts";
import type { SavedLink } from "./link.ts";

/** A packed link would lack the files, so links name the zip too, for as long as all the files in use are its own. */
function linkToZip(figure: Figure, url: string, own: Map<string, Asset>): void {
  const isOwn = (file: string): boolean => own.has(file) && own.get(file) === shelfOf(figure).find(file);
  filesUrls.set(figure, () => {
    const files = filesInUse(figure);
    return files.length > 0 && files.every(isOwn) ? url : undefined;
  });
}

export function openWithFiles(figure: Figure, link: SavedLink, zip: File): Promise<Report> {
  return runTask(zip.name, async (task) => {
    const bundle = await stageBundle(figure, await unzip(zip, task), task);
    if (!bundle) throw new Problem(msg("{0} is not a saved figure: it has no preset.json.", zip.name));
    const { errors, warnings } = await shelfOf(figure).commit(bundle.staged, link.opening(bundle.json));
    if (errors.length > 0) throw new Problem(...errors);
    task.warnings.push(...warnings);
    linkToZip(figure, link.url, bundle.staged);
  });
}
