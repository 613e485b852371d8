import type { Report } from "../../base/values.ts";
import type { Figure } from "../../figure/figure.ts";
import { applyWithFiles } from "../assets/bundle.ts";
import type { Entry } from "../assets/entry.ts";
import { baseName } from "../assets/sources.ts";

/** Gives the preset those of a project's files that it names and lacks, as when it came by a link. */
export async function supplyLackingFiles(figure: Figure, entries: Entry[]): Promise<Report> {
  const files = new Map<string, Blob>();
  for (const [name, opened] of figure.localFiles()) {
    const entry = opened ? undefined : entries.find(({ path }) => baseName(path).trim() === name);
    if (entry) files.set(`files/${name}/${name}`, await entry.read());
  }
  return applyWithFiles(figure, figure.differences(), files, { json: "{}" });
}
