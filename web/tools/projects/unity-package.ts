// A gzip has no index, so a package is inflated from end to end just to list it.

import { pause } from "../../base/dom.ts";
import type { Entry } from "../assets/entry.ts";
import { type Bytes, blocksOf, inflate } from "../assets/inflate.ts";
import { Problem } from "../assets/problem.ts";
import { withProgress } from "../assets/progress.ts";
import { readTogether } from "../assets/read-together.ts";
import type { Task } from "../assets/task.ts";
import { newImporter } from "./importer.ts";

/** Pieces are handed to the browser in blobs of this size, which it may keep on disk. */
const BLOB_BYTES = 16 << 20;

/** What is kept before a package is known to be within the limits. A larger one is inflated a second time. */
const TRUSTED_BYTES = 128 << 20;

/** Inflates for as long as `accept` wants more. Gives the tar, unless that is longer than `mostKept`. */
async function unpacked(
  archive: File,
  accept: (piece: Bytes) => boolean,
  mostKept: number,
  task: Task,
): Promise<Blob | undefined> {
  const blobs: Blob[] = [];
  const pieces: Bytes[] = [];
  let [total, loose] = [0, 0];
  // The tar's reader notices what a damaged gzip leaves out.
  const tar = inflate(blocksOf(archive), "gzip");
  const next = async (): Promise<Bytes | undefined> => (await tar.next().catch(() => undefined))?.value;
  for (let piece = await next(); piece && !task.signal.aborted; piece = await next()) {
    total += piece.length;
    loose += piece.length;
    if (total <= mostKept) pieces.push(piece);
    if (!accept(piece)) break;
    if (loose < BLOB_BYTES) continue;
    blobs.push(new Blob(pieces.splice(0)));
    loose = 0;
    await pause(0);
  }
  await tar.return(undefined);
  task.signal.throwIfAborted();
  return total <= mostKept ? new Blob([...blobs, ...pieces]) : undefined;
}

/** The assets and .meta files in a .unitypackage, by their paths in the project. `count` packages open together. */
export async function listPackage(archive: File, count: number): Promise<Entry[]> {
  const importer = await newImporter();
  const unpack = (mostKept: number): Promise<Blob | undefined> => {
    importer.startPackage(archive.name);
    return withProgress(archive.name, (task) => unpacked(archive, importer.readPackagePiece, mostKept, task));
  };
  const kept = await unpack(TRUSTED_BYTES / count);
  const { report, files } = importer.finishPackage();
  if (report.errors.length > 0) throw new Problem(...report.errors);

  let tar: Promise<Blob | undefined> | undefined = kept && Promise.resolve(kept);
  const wholeTar = async (): Promise<Blob> => {
    tar ??= unpack(Number.POSITIVE_INFINITY).catch((error: unknown) => {
      tar = undefined;
      throw error;
    });
    return (await tar) as Blob;
  };
  return files.map(({ path, offset, size }) => ({
    path,
    size,
    read: async () => new File([(await wholeTar()).slice(offset, offset + size)], path),
    readStart: async (length) => readTogether(await wholeTar(), offset, Math.min(length, size)),
  }));
}
