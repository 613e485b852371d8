import { msg } from "../../base/language.ts";
import { checkSize, MAX_FILE_BYTES, Problem } from "./problem.ts";
import { readTogether } from "./read-together.ts";
import type { Task } from "./task.ts";

/** A file of a drop, a folder or an archive. Listing it costs nothing, and it is read only if it is needed. */
export interface Entry {
  readonly path: string;
  /** In an archive, what it claims to unpack to. No more than that is ever unpacked. */
  readonly size?: number;
  /** All that the path may be, if a zip does not say how it is encoded. */
  spellings?(): string[];
  /** The file is named by its path. */
  read(): Promise<File>;
  /** At most so many bytes, which costs far less than read(). */
  readStart(length: number): Promise<Uint8Array>;
}

export const MAX_UNPACKED_BYTES = 5 * MAX_FILE_BYTES;

/** Entry.spellings(), for the files that were read from such entries. */
export const fileSpellings = new WeakMap<File, string[]>();

export const entryOf = (file: File): Entry => {
  const path = (file.webkitRelativePath || file.name).replaceAll("\\", "/");
  return {
    path,
    read: async () => (path === file.name ? file : new File([file], path)),
    readStart: (length) => readTogether(file, 0, length),
  };
};

export const unpackedSize = (entries: Entry[]): number =>
  entries.reduce((sum, { size = 0 }) => sum + size, 0);

/** Reads nothing unless all of it is within the limits. */
export async function readAll(entries: Entry[], task?: Task): Promise<File[]> {
  for (const { path, size = 0 } of entries) checkSize(path, size);
  if (unpackedSize(entries) > MAX_UNPACKED_BYTES)
    throw new Problem(msg("The files to open unpack to more than 1,000 MB, which is the limit."));
  const files: File[] = [];
  for (const entry of entries) {
    const file = await entry.read();
    if (entry.spellings) fileSpellings.set(file, entry.spellings());
    files.push(file);
    task?.progress(files.length / entries.length);
    task?.signal.throwIfAborted();
  }
  return files;
}
