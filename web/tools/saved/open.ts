import { decodeText, encodingNotes } from "../../base/decode-text.ts";
import { failure, msg } from "../../base/language.ts";
import type { Report } from "../../base/values.ts";
import type { Figure } from "../../figure/figure.ts";
import { reportProblem } from "../assets/problem.ts";
import { CACHE, MAX_PRESET_BYTES } from "../assets/sources.ts";
import type { ZipEntry } from "../assets/zip-directory.ts";
import { loadChecker } from "../shaders/check-translation.ts";
import { provide } from "../shaders/provide.ts";
import { forgetSaved, offerSaved } from "../shaders/saved-translations.ts";
import { TRANSLATIONS } from "./contents.ts";
import { fetchSaved, readCached } from "./fetch.ts";
import { type SavedLink, savedLink } from "./link.ts";

async function openPreset(figure: Figure, link: SavedLink, file: File): Promise<Report> {
  if (file.size > MAX_PRESET_BYTES) return failure(msg("The preset is larger than the limit of 1 MB."));
  const bytes = new Uint8Array(await file.arrayBuffer());
  const json = decodeText(bytes);
  if (json.trimStart().startsWith("<"))
    return failure(
      msg(
        "{0} is a web page, not a saved figure or a preset. Use the address of the file itself.",
        file.name,
      ),
    );
  const { errors, warnings } = await figure.apply(link.opening(json));
  return { errors, warnings: [...encodingNotes(file.name, bytes), ...warnings] };
}

async function openZip(figure: Figure, link: SavedLink, zip: File, entries: ZipEntry[]): Promise<Report> {
  const [preset, other] = entries.filter(({ path }) => !path.startsWith(CACHE));
  if (preset?.path !== "preset.json" || other || preset.size > MAX_PRESET_BYTES)
    return (await import("./open-with-files.ts")).openWithFiles(figure, link, zip);
  return openPreset(figure, link, await preset.read());
}

export async function openSaved(figure: Figure, url: string, fragment: string): Promise<Report> {
  const { report, file, entries } = await fetchSaved(url);
  // A later link has overtaken this one.
  if (fragment !== location.hash) return { errors: [], warnings: [] };
  if (!file) return report;
  const link = savedLink(figure, url, fragment);
  if (!entries) return openPreset(figure, link, file);

  if (entries.some(({ path }) => path.startsWith(TRANSLATIONS))) loadChecker().catch(() => undefined);
  const open = (): Promise<Report> => openZip(figure, link, file, entries).catch(reportProblem);
  offerSaved((name) => readCached(entries.find(({ path }) => path === TRANSLATIONS + name)));
  const opened = await open();
  // A fault may be a saved translation's, which the core now holds.
  const suspects = opened.errors.length > 0 ? forgetSaved() : [];
  for (const job of suspects) {
    const anew = await provide(figure, { kind: "shader", ...job });
    if (anew.errors.length > 0) return anew;
  }
  return suspects.length > 0 ? open() : opened;
}
