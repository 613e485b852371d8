// How a preset names an asset: a URL or "local:NAME", then "#albedo" or "#normal" for a mesh's own texture.

import { msg } from "../../base/language.ts";
import { forReader } from "../../base/notices.ts";
import type { Message } from "../../base/values.ts";
import type { Figure } from "../../figure/figure.ts";
import type { TextureRole } from "./atlas.ts";

export const LOCAL = "local:";

/** The folder of a saved zip for what only makes it open sooner. */
export const CACHE = "cache/";

const SUFFIXES: Record<TextureRole, string> = { albedo: "#albedo", normalMap: "#normal" };

export const TEXTURE_ROLES = Object.keys(SUFFIXES) as TextureRole[];

export const textureSource = (mesh: string, role: TextureRole): string => mesh + SUFFIXES[role];

/** The file that a source is in, and which of its textures is meant if the file is a mesh. */
export function splitSource(source: string): [file: string, role?: TextureRole] {
  const role = TEXTURE_ROLES.find((candidate) => source.endsWith(SUFFIXES[candidate]));
  return role ? [source.slice(0, -SUFFIXES[role].length), role] : [source];
}

export const baseName = (path: string): string => path.split(/[\\/]/).at(-1) ?? "";

export const localSource = (file: File): string => LOCAL + baseName(file.name).trim();

const MAX_LISTED = 12;

export const shortList = (names: string[]): string =>
  names.slice(0, MAX_LISTED).join(", ") + (names.length > MAX_LISTED ? ", …" : "");

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** What to call a source in a message. */
export function displayName(source: string): string {
  const [file] = splitSource(source);
  if (file.startsWith(LOCAL)) return file.slice(LOCAL.length);
  return percentDecoded(baseName(file.replace(/[?#].*/s, ""))).slice(0, 100) || file;
}

export const lackingFile = (name: string): Message =>
  forReader(
    msg(
      "{0} is a file on the author's computer, which a link or preset cannot carry. Drop it on the playground if you have it.",
      name,
    ),
  );

export const isLackingFile = (message: Message, name: string): boolean =>
  message.pattern === lackingFile(name).pattern && message.arguments[0] === name;

/** Every text in the materials, objects and surroundings of the current preset, which includes each source that it names. */
export function namedSources(figure: Figure): Set<string> {
  const texts = (value: unknown): string[] => {
    if (typeof value === "string") return [value];
    return value && typeof value === "object" ? Object.values(value).flatMap(texts) : [];
  };
  const preset = figure.preset();
  return new Set(
    texts([preset, ...preset.compare].map((view) => [view.material, view.object, view.environment])),
  );
}

/** Twice the limit, which the core applies to the UTF-8 text, since the file may be UTF-16. */
export const MAX_PRESET_BYTES = 2 * (1 << 20) + 2;
