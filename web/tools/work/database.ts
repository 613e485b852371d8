// The pieces of work in IndexedDB. docs/my-work.md describes the format, which later releases must still read.

import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from "idb";
import { fingerprint } from "../../base/fingerprint.ts";
import { packFragment } from "../../figure/write-link.ts";
import { digestOf, rememberDigest } from "./digest.ts";
import { type Content, newId, type Piece, type Summary } from "./piece.ts";

export interface Row extends Summary, Omit<Content, "files"> {
  holder: string;
  /** Each file's path, and its digest at the same index. */
  paths: string[];
  digests: string[];
  /** The keys of the links that open it: its own address, and its exercise's. */
  links: string[];
}

interface Schema extends DBSchema {
  pieces: { key: string; value: Row; indexes: { time: number; digests: string; links: string } };
  files: { key: string; value: Blob };
}

export type Database = IDBPDatabase<Schema>;
type Transaction = IDBPTransaction<Schema, ["pieces", "files"], "readwrite">;

/** `closed` runs if the browser takes the database away, as it does when the site's data is cleared. */
export async function openDatabase(closed: () => void): Promise<Database> {
  const database: Database = await openDB<Schema>("lambent", 1, {
    upgrade(fresh) {
      const pieces = fresh.createObjectStore("pieces", { keyPath: "id" });
      pieces.createIndex("time", "time");
      pieces.createIndex("digests", "digests", { multiEntry: true });
      pieces.createIndex("links", "links", { multiEntry: true });
      fresh.createObjectStore("files");
    },
    terminated: closed,
    // Another page is deleting it, or a later release wants to change its format.
    blocking(_, wantedVersion) {
      database.close();
      if (wantedVersion === null) closed();
    },
  });
  return database;
}

/** The key of a link of the form `p=DATA&v=1`. */
export const packedLinkKey = (data: string): string => `p=${fingerprint(data)}`;

/** Everything that takes time, since a transaction cannot wait for it. */
export async function rowOf({ content: { files, ...content }, storedTime, ...summary }: Piece): Promise<Row> {
  const address = new URLSearchParams(await packFragment(content.preset)).get("p") ?? "";
  const digests: string[] = [];
  for (const file of files.values()) digests.push(await digestOf(file));
  const links = [packedLinkKey(address), summary.exercise ?? []].flat();
  return { ...summary, ...content, paths: [...files.keys()], digests, links };
}

async function transact<Result>(
  database: Database,
  work: (transaction: Transaction) => Promise<Result>,
): Promise<Result> {
  const transaction: Transaction = database.transaction(["pieces", "files"], "readwrite");
  // A transaction that has been aborted knows why, and its requests do not.
  const [result, done] = await Promise.allSettled([work(transaction), transaction.done]);
  if (done.status === "rejected") throw transaction.error ?? done.reason;
  if (result.status === "rejected") throw result.reason;
  return result.value;
}

async function dropUnusedFiles(transaction: Transaction, digests: string[]): Promise<void> {
  for (const digest of digests) {
    const users = await transaction.objectStore("pieces").index("digests").count(digest);
    if (users === 0) await transaction.objectStore("files").delete(digest);
  }
}

/**
 * Writes a row that was made from the one stored at `baseTime`, and gives the id that it then has. If another tab has
 * written since, that stays, and an edit gets a new id. `files` go by the row's paths.
 */
export function writeRow(
  database: Database,
  row: Row,
  baseTime: number | undefined,
  files: ReadonlyMap<string, Blob>,
): Promise<string> {
  return transact(database, async (transaction) => {
    const [pieces, blobs] = [transaction.objectStore("pieces"), transaction.objectStore("files")];
    const stored = await pieces.get(row.id);
    const isOurs = stored?.holder === row.holder || stored?.time === baseTime;
    const hasNoNews = isOurs ? stored && stored.time > row.time : row.time === baseTime;
    if (hasNoNews) return row.id;

    const replaced = isOurs ? stored : undefined;
    const id = stored && !isOurs ? newId() : row.id;
    const [name, thumbnail] = [replaced ? replaced.name : row.name, row.thumbnail ?? replaced?.thumbnail];
    await pieces.put({ ...row, id, name, thumbnail });
    for (const [index, digest] of row.digests.entries()) {
      const file = files.get(row.paths[index] as string);
      if (file && !(await blobs.getKey(digest))) await blobs.put(file, digest);
    }
    await dropUnusedFiles(transaction, replaced?.digests.filter((old) => !row.digests.includes(old)) ?? []);
    return id;
  });
}

export function removeRow(database: Database, id: string): Promise<void> {
  return transact(database, async (transaction) => {
    const stored = await transaction.objectStore("pieces").get(id);
    await transaction.objectStore("pieces").delete(id);
    await dropUnusedFiles(transaction, stored?.digests ?? []);
  });
}

/** A name is no edit, so a tab that has the piece open carries on with it. */
export function renameRow(database: Database, id: string, name: string): Promise<void> {
  return transact(database, async (transaction) => {
    const stored = await transaction.objectStore("pieces").get(id);
    if (stored) await transaction.objectStore("pieces").put({ ...stored, name });
  });
}

/** A file that is no longer stored is left out. */
export async function storedFiles(
  database: Database,
  { paths, digests }: Pick<Row, "paths" | "digests">,
): Promise<Map<string, Blob>> {
  const files = new Map<string, Blob>();
  for (const [index, digest] of digests.entries()) {
    const file = await database.get("files", digest);
    if (!file) continue;
    rememberDigest(file, digest);
    files.set(paths[index] as string, file);
  }
  return files;
}

export async function pieceOf(database: Database, row: Row): Promise<Piece> {
  const { preset, unfinished, editor, paths, digests, links, ...summary } = row;
  const files = await storedFiles(database, row);
  return {
    ...summary,
    content: { preset, unfinished, editor, files },
    holder: newId(),
    storedTime: row.time,
  };
}

export async function newestRow(database: Database): Promise<Row | undefined> {
  const byTime = database.transaction("pieces").store.index("time");
  return (await byTime.openCursor(null, "prev"))?.value;
}

export async function newestRowWithLink(database: Database, key: string): Promise<Row | undefined> {
  return (await database.getAllFromIndex("pieces", "links", key)).sort((a, b) => b.time - a.time)[0];
}
