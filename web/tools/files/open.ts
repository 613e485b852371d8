import { decodeText, encodingNotes } from "../../base/decode-text.ts";
import { failure, msg } from "../../base/language.ts";
import type { Outcome, Report } from "../../base/values.ts";
import { viewPath } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { type Entry, entryOf, readAll } from "../assets/entry.ts";
import { MAX_PRESET_BYTES } from "../assets/sources.ts";
import { readArrival } from "../shaders/arrival.ts";
import { materialFor, openShader } from "../shaders/open-shader.ts";
import { hasDefinition, hasProgram, hasWholeShader } from "../shaders/signs.ts";
import { withNeededIncludes } from "../shaders/sources.ts";
import { announceCode, orFailure, showReport } from "./announce.ts";
import { notingUnused, openAssets, withCompanions } from "./companions.ts";
import { entriesUnder, withoutSkipped } from "./folders.ts";
import { editors } from "./opened-code.ts";
import { isInclude, isMeta, isProjectCode, withArchivesOpened } from "./project-signs.ts";

const MAX_ARTICLE_BYTES = 4 << 20;

/** A mesh's folder has far fewer. */
const MAX_PLAIN_FILES = 2000;

const PRESET_NAME = /\.json(c|5|\.txt)?$/i;
const SHADER_NAME = /\.(shader|brdf)(\.txt)?$/i;
const MODEL_NAME = /\.glsl$/i;
const ARTICLE_NAME = /\.(md|markdown|html?|txt)$/i;

/** JSON, by itself or in a Markdown code block. */
const PRESET_START = /^\s*\{|(```|~~~)\w*\s*\{/;

const isCode = (name: string): boolean => SHADER_NAME.test(name) || MODEL_NAME.test(name);

const openShaderText = async (figure: Figure, text: string): Promise<Report> => {
  const sources = withNeededIncludes(text, figure.core.shaderSources(figure.editedView));
  return announceCode(figure, { kind: "shader", text: sources, report: await openShader(figure, sources) });
};

/** An article, a listing or a piece of the present shader. Gives nothing if the text has none. */
async function openPrinted(figure: Figure, name: string, text: string): Promise<Report | undefined> {
  if (!hasProgram(text) && !hasWholeShader(text) && !hasDefinition(text)) return undefined;
  const view = figure.editedView;
  const arrival = await readArrival(figure, text, figure.core.shaderSources(view));
  const { kind, listings, edited, messages } = arrival;
  if (kind === "refused" || kind === "unmatched") return { errors: messages, warnings: [] };
  if (kind === "edit") {
    const { properties, ...code } = materialFor(edited);
    const report = await figure.apply({ json: JSON.stringify({ [viewPath(view, "material")]: code }) });
    return announceCode(figure, { kind: "shader", text: edited, report });
  }
  const [first] = listings;
  if (!first)
    return hasWholeShader(text) || /^\s*(CG|HLSL)PROGRAM\s*$/m.test(text)
      ? openShaderText(figure, text)
      : undefined;
  const editor = editors.get(figure);
  if (listings.length > 1 && editor) {
    editor.choose(arrival);
    return { errors: [], warnings: [] };
  }
  const { errors, warnings } = await openShaderText(figure, first.text);
  const choice = msg(
    "{0} holds {1} shaders, and this is the first. The playground lets you choose.",
    name,
    listings.length,
  );
  return { errors, warnings: listings.length > 1 ? [choice, ...warnings] : warnings };
}

async function applyText(figure: Figure, name: string, text: string): Promise<Report> {
  if (!text.trim()) return failure(msg("{0} is empty.", name));
  if (MODEL_NAME.test(name)) {
    const term = /\bvec3\s+specularTerm\s*\(/.test(text) ? "specular" : "diffuse";
    const report = await figure.apply({
      json: JSON.stringify({ material: { [`${term}Model`]: "custom", [`${term}Source`]: text, shader: "" } }),
    });
    return announceCode(figure, { kind: term, text, report });
  }
  if (!isCode(name)) return figure.apply({ json: text, replace: true, opens: true });
  return openShaderText(figure, text);
}

async function openText(figure: Figure, file: File): Promise<Report> {
  if (file.size > MAX_PRESET_BYTES) {
    return failure(
      isCode(file.name)
        ? msg("{0}: the source is larger than the limit of 256 KB.", file.name)
        : msg("The preset is larger than the limit of 1 MB."),
    );
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const { errors, warnings } = await applyText(figure, file.name, decodeText(bytes));
  return { errors, warnings: [...encodingNotes(file.name, bytes), ...warnings] };
}

/** Inside a folder, JSON and GLSL are a mesh's metadata more often than something to open. */
function findText(files: File[]): File | undefined {
  const isText = ({ name }: File): boolean =>
    [PRESET_NAME, SHADER_NAME, MODEL_NAME].some((pattern) => pattern.test(name));
  const isMeant = ({ name }: File): boolean =>
    files.length === 1 || !name.includes("/") || SHADER_NAME.test(name);
  return files.find((file) => isText(file) && isMeant(file));
}

async function openUnknown(figure: Figure, file: File): Promise<Report> {
  const start = decodeText(new Uint8Array(await file.slice(0, 4096).arrayBuffer()));
  const mayBeArticle = ARTICLE_NAME.test(file.name) && !/^\s*\{\s*["/}]/.test(start);
  if (mayBeArticle && file.size <= MAX_ARTICLE_BYTES) {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const report = await openPrinted(figure, file.name, decodeText(bytes));
    if (report) return { ...report, warnings: [...encodingNotes(file.name, bytes), ...report.warnings] };
  }
  if (PRESET_START.test(start)) return openText(figure, file);
  if (mayBeArticle && file.size > MAX_ARTICLE_BYTES)
    return failure(msg("The article is larger than the limit of 4 MB."));
  return failure(
    msg(
      "{0} is not a kind of file that Lambent opens: expected a .json preset, a .shader, .brdf or .glsl, an article, a mesh, an image, a panorama, or a Unity project (a folder, zip, .unitypackage, .mat or include file).",
      file.name,
    ),
  );
}

async function openAny(figure: Figure, files: File[], path?: string): Promise<Report> {
  const [first, ...rest] = files;
  if (!(first instanceof Blob)) return failure(msg("There is no file to open."));
  const text = findText(files);
  const others = files.filter((file) => file !== text);
  if (text) return withCompanions(figure, text, await openText(figure, text), others, path);
  const assets = await openAssets(figure, files, path);
  return assets ? notingUnused(assets, assets.unused) : notingUnused(await openUnknown(figure, first), rest);
}

/** A preset or a model that was dropped by itself comes before the Unity files that were dropped beside it. */
function leadsWithPreset(entries: Entry[]): boolean {
  const isLoose = ({ path }: Entry): boolean => !path.includes("/");
  const lead = entries.find(
    (entry) => isLoose(entry) && (PRESET_NAME.test(entry.path) || isCode(entry.path)),
  );
  return !!lead && !isProjectCode(lead) && entries.filter(isProjectCode).every(isLoose);
}

async function openPlainly(figure: Figure, entries: Entry[], path?: string): Promise<Report> {
  const meant = entries.filter((entry) => !isMeta(entry) || !entry.path.includes("/"));
  return openAny(figure, await readAll(meant.slice(0, MAX_PLAIN_FILES)), path);
}

/** With `mayAsk`, a page that can list a project's contents lets the user choose. */
async function openEntries(figure: Figure, given: Entry[], mayAsk: boolean): Promise<Report> {
  if (leadsWithPreset(given)) return openPlainly(figure, given);
  const entries = await withArchivesOpened(given);
  const isLoneShader = given.length === 1 && SHADER_NAME.test(given[0]?.path ?? "");
  if (entries.some(isProjectCode) && !isLoneShader) {
    const lacksFiles = [...figure.localFiles().values()].includes(undefined);
    if (lacksFiles) await (await import("./lacking-files.ts")).supplyLackingFiles(figure, entries);
    return (await import("./open-project.ts")).openProject(figure, entries, mayAsk);
  }
  if (entries.some(isInclude) && entries.every((entry) => isInclude(entry) || isMeta(entry)))
    return (await import("./add-includes.ts")).addIncludes(figure, entries.filter(isInclude));
  return openPlainly(figure, entries);
}

const entriesOf = (files: File[]): Entry[] => withoutSkipped(files.map(entryOf));

/** For a script, which is never kept waiting by a question. */
export async function openFiles(figure: Figure, given: Iterable<File>): Promise<Outcome> {
  const files = Array.from(given ?? []).filter((file) => file instanceof File);
  return showReport(await orFailure(files[0]?.name, openEntries(figure, entriesOf(files), false)));
}

/** `path` is the mesh, texture or surroundings field that the files were picked for. */
export async function openPicked(figure: Figure, files: File[], path?: string): Promise<void> {
  if (files.length === 0) return;
  const opening = path ? openAny(figure, files, path) : openEntries(figure, entriesOf(files), true);
  showReport(await orFailure(files[0]?.name, opening));
}

export async function openDropped(figure: Figure, files: File[], items: FileSystemEntry[]): Promise<void> {
  if (!items.some(({ isDirectory }) => isDirectory)) return openPicked(figure, files);
  const opening = entriesUnder(items).then((entries) => openEntries(figure, entries, true));
  showReport(await orFailure(files[0]?.name, opening));
}
