import { failure, languageOf, msg } from "../base/language.ts";
import { loadLanguage, NOT_LOADED } from "../base/loading.ts";
import { reportOutcome } from "../base/notices.ts";
import type { Message, Report } from "../base/values.ts";
import type { Figure } from "./figure.ts";

const MAX_BYTES = 1 << 20;

/** How hosts answer a file that they lack. S3 says 403. */
const MISSING = [403, 404, 410];

/** The JSON, or why there is none. */
type Loaded = string | Message;

export async function inflate(data: string, isComplete: boolean): Promise<Loaded> {
  try {
    const packed = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (c) =>
      c.charCodeAt(0),
    );
    // Fed in small pieces, because each is inflated whole before the size can be checked.
    let fed = 0;
    const pieces = new ReadableStream<BufferSource>({
      pull(stream) {
        if (fed < packed.length) stream.enqueue(packed.slice(fed, fed + 1024));
        else stream.close();
        fed += 1024;
      },
    });
    const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
    const decoder = new TextDecoder();
    let json = "";
    let size = 0;
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      size += piece.value.length;
      if (size > MAX_BYTES) return msg("The preset is larger than the limit of 1 MB.");
      json += decoder.decode(piece.value, { stream: true });
    }
    return json;
  } catch {
    return isComplete
      ? msg("This link is damaged: its data fails the check. Ask for the link again.")
      : msg("This link was cut short: it should end in &v=1. Copy the whole link and try again.");
  }
}

const fetchedPresets = new Map<string, string>();

export async function fetchPreset(name: string): Promise<Loaded> {
  const fetched = fetchedPresets.get(name);
  if (fetched) return fetched;
  try {
    const response = await fetch(`presets/${name}.json`);
    const text = await response.text();
    if (!response.ok && !MISSING.includes(response.status))
      return msg(
        "The preset {0} could not be loaded: the server answered {1}. Try again.",
        `"${name}"`,
        response.status,
      );
    // Some hosts answer a missing file with their home page.
    if (!response.ok || text.trimStart().startsWith("<"))
      return msg("There is no preset named {0}.", `"${name}"`);
    fetchedPresets.set(name, text);
    return text;
  } catch {
    return NOT_LOADED;
  }
}

async function applyLink(figure: Figure, fragment: string, home: string): Promise<Report> {
  const link = figure.core.describeLink(fragment);
  if (link.language) await loadLanguage(languageOf(link.language));
  if (link.report.errors.length > 0) return link.report;
  const { data, isComplete, presetName: name } = link;
  if (home && data === null && !name && !link.hasTypedValues) return applyLink(figure, home, "");
  if (/[./:]/.test(name) && figure.openUrl)
    return figure.openUrl(name, fragment).catch(() => failure(NOT_LOADED));

  const json = data !== null ? inflate(data, isComplete) : name ? fetchPreset(name) : "{}";
  const report = await figure.apply({ json, fragment, replace: true, opens: true });
  if (data !== null && !isComplete && report.errors.length === 0) {
    report.warnings.push(
      msg("This link was cut short after its data: it should end in &v=1. The picture is whole."),
    );
  }
  return report;
}

/** A link with errors leaves the preset, and the address, as they are. */
export async function openLink(figure: Figure, fragment: string, home = ""): Promise<void> {
  const report = await applyLink(figure, fragment, home);
  reportOutcome(report);
  figure.emit("link", report);
}
