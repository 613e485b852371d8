// A piece of work: a preset, its files, and any code that does not run yet.

import type { CodeKind } from "../files/opened-code.ts";

/** Code that stands in the editor in place of the preset's. */
export interface Unfinished {
  kind: CodeKind;
  view: number;
  text: string;
  /** A shader from elsewhere, which will not take over the values of the one that runs. */
  isNew?: boolean;
}

/** What the editor shows. */
export interface EditorPlace {
  kind: CodeKind;
  view: number;
  /** An include's name, or "" for the code itself. */
  file: string;
  line?: number;
}

export interface Content {
  /** What differs from the defaults, as JSON. */
  readonly preset: string;
  readonly unfinished: readonly Unfinished[];
  /** By their paths in a saved zip. */
  readonly files: ReadonlyMap<string, Blob>;
  /** Nothing while the editor is closed. */
  readonly editor?: EditorPlace;
}

/** All that My work lists of a piece. */
export interface Summary {
  id: string;
  /** Milliseconds since 1970, at the last edit. It is 0 for a preset that has only been looked at. */
  time: number;
  /** Taken from the preset. */
  title: string;
  /** Given by the user, in place of the title. */
  name?: string;
  /** A JPEG. */
  thumbnail?: Uint8Array<ArrayBuffer>;
  /** The key of the link to the exercise that this answers. */
  exercise?: string;
  /** The id of the piece whose earlier version this is. */
  earlierOf?: string;
}

export interface Piece extends Summary {
  content: Content;
  /** Tells this copy in memory from those in other tabs. */
  readonly holder: string;
  /** Its time in the database, when this copy was last read or written. */
  storedTime?: number;
}

export const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join("-");

export const nameOf = ({ name, title }: Summary): string => name || title;

export function newPiece(content: Content, summary: Partial<Summary> = {}): Piece {
  return { id: newId(), time: 0, title: "", ...summary, content, holder: newId() };
}

export function copyOf(
  { content, storedTime, holder, id, ...summary }: Piece,
  more: Partial<Summary>,
): Piece {
  return newPiece(content, { ...summary, ...more });
}

/** These fields say how a picture is looked at. Changing only them makes no piece of work. */
const LOOKING = /^(camera|time|playing|probe|trace|plotOrbit)/;

function substanceOf({ preset, unfinished }: Content): string {
  const fields = Object.entries(JSON.parse(preset)).filter(([name]) => !LOOKING.test(name));
  return JSON.stringify([fields, unfinished]);
}

export const haveSameFiles = ({ files: a }: Content, { files: b }: Content): boolean =>
  a.size === b.size && [...a].every(([path, file]) => b.get(path) === file);

export const isEdit = (before: Content, after: Content): boolean =>
  !haveSameFiles(before, after) || substanceOf(before) !== substanceOf(after);
