// A page that is going away cannot wait for IndexedDB. What it has yet to write goes to localStorage, which takes it
// at once, and the next page moves it over.

import { preferencesUnder, writePreference } from "../../base/preferences.ts";
import { type Database, storedFiles } from "./database.ts";
import { knownDigest } from "./digest.ts";
import type { Content, Piece } from "./piece.ts";

const PREFIX = "unsaved.";

interface Entry extends Omit<Piece, "content" | "thumbnail"> {
  content: Omit<Content, "files">;
  /** Of the files that have a digest so far. */
  paths: string[];
  digests: string[];
}

/** Says whether it was taken. */
export function writeJournal({ content: { files, ...content }, thumbnail, ...piece }: Piece): boolean {
  const entry: Entry = { ...piece, content, paths: [], digests: [] };
  for (const [path, file] of files) {
    const digest = knownDigest(file);
    if (!digest) continue;
    entry.paths.push(path);
    entry.digests.push(digest);
  }
  return writePreference(PREFIX + piece.holder, JSON.stringify(entry));
}

export function clearJournal({ holder }: Piece): void {
  writePreference(PREFIX + holder, null);
}

/** Without the database, the pieces that have files stay where they are. */
export async function readJournal(database: Database | undefined): Promise<Piece[]> {
  const pieces: Piece[] = [];
  for (const [name, text] of preferencesUnder(PREFIX)) {
    try {
      const { paths, digests, content, ...piece }: Entry = JSON.parse(text);
      const files = database ? await storedFiles(database, { paths, digests }) : new Map();
      if (database || paths.length === 0) pieces.push({ ...piece, content: { ...content, files } });
    } catch (error) {
      if (error instanceof SyntaxError) writePreference(name, null);
    }
  }
  return pieces;
}
