import { decodeText, encodingNotes } from "../../base/decode-text.ts";
import { failure, msg } from "../../base/language.ts";
import type { Message, Report } from "../../base/values.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Entry } from "../assets/entry.ts";
import { Problem } from "../assets/problem.ts";
import { baseName } from "../assets/sources.ts";
import { openShader } from "../shaders/open-shader.ts";
import { filesOf, fileText, withFile, withNeededIncludes } from "../shaders/sources.ts";
import { type StalledShader, stalledShaders } from "../shaders/stalled.ts";
import { announceCode } from "./announce.ts";

/** Twice the limit, which the core applies to the UTF-8 text, since the file may be UTF-16. */
const MAX_BYTES = 2 * (256 << 10) + 2;

/** One more than the translator takes, so that it states the limit. */
const MAX_FILES = 201;

/** How a project's choice is opened again with more files, so that its material is not lost. */
export const retries = new WeakMap<StalledShader, (more: Entry[]) => Promise<Report>>();

/** A browser may add ".txt" to a download. */
const fileNameOf = (path: string): string => baseName(path).replace(/\.txt$/i, "");

/** The name under which the shader has or lacks a file like the one at `path`. */
const placeIn = ({ sources, missingFiles }: StalledShader, path: string): string | undefined =>
  [...missingFiles, ...filesOf(sources).keys()].find(
    (name) => fileNameOf(name).toLowerCase() === fileNameOf(path).toLowerCase(),
  );

async function readInclude(entry: Entry, notes: Message[]): Promise<string> {
  const file = await entry.read();
  if (file.size > MAX_BYTES)
    throw new Problem(msg("{0}: the source is larger than the limit of 256 KB.", entry.path));
  const bytes = new Uint8Array(await file.arrayBuffer());
  notes.push(...encodingNotes(entry.path, bytes));
  // An empty text would remove the file.
  return decodeText(bytes) || "\n";
}

/** Gives include files to the shader that has just failed for want of one of them, or else to the one that runs. */
export async function addIncludes(figure: Figure, entries: Entry[]): Promise<Report> {
  const running = figure.core.shaderSources(figure.editedView);
  const stalled = stalledShaders.get(figure);
  const isAwaited = stalled && entries.some(({ path }) => placeIn(stalled, path));
  const shader = isAwaited ? stalled : { sources: running, missingFiles: [] };
  if (!shader.sources)
    return failure(
      msg("{0} is an include file. Open its shader first, or both together.", entries[0]?.path ?? ""),
    );
  const retry = entries.some(({ path }) => placeIn({ ...shader, sources: "" }, path)) && retries.get(shader);
  if (retry) return retry(entries);

  const notes: Message[] = [];
  const names: string[] = [];
  let { sources } = shader;
  for (const entry of entries.slice(0, MAX_FILES)) {
    const name = placeIn(shader, entry.path) ?? entry.path.replace(/\.txt$/i, "").replaceAll('"', "");
    sources = withFile(sources, name, await readInclude(entry, notes));
    names.push(name);
  }
  const needed = filesOf(withNeededIncludes(fileText(sources), sources));
  for (const name of names.filter((each) => !needed.has(each)))
    notes.push(msg("{0} was added, but the shader has no #include for it.", name));

  const report = await openShader(figure, sources);
  announceCode(figure, { kind: "shader", text: sources, report });
  return { errors: report.errors, warnings: [...notes, ...report.warnings] };
}
