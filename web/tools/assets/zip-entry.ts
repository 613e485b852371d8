// Reads one file of a zip. The offsets are those of PKWARE's APPNOTE.

import { msg } from "../../base/language.ts";
import { BLOCK_BYTES, type Bytes, blocksOf, inflate } from "./inflate.ts";
import { checkSize, Problem } from "./problem.ts";
import { readTogether } from "./read-together.ts";

/** What the directory says of a file. */
export interface Stored {
  isReadable: boolean;
  isDeflated: boolean;
  size: number;
  packedSize: number;
  headerAt: number;
}

const HEADER_BYTES = 30;

/** For the header's name and extra fields. A small file then takes one read. */
const USUAL_HEADER_BYTES = 512;

export const damaged = (archive: File): Problem =>
  new Problem(msg("{0} is a damaged or cut-short zip file.", archive.name));

async function* packedBlocks(archive: File, { headerAt, packedSize }: Stored): AsyncGenerator<Bytes> {
  const first = await readTogether(archive, headerAt, Math.min(BLOCK_BYTES, USUAL_HEADER_BYTES + packedSize));
  const header = new DataView(first.buffer);
  const start = HEADER_BYTES + header.getUint16(26, true) + header.getUint16(28, true);
  const begun = first.subarray(start, start + packedSize);
  yield begun;
  if (begun.length < packedSize)
    yield* blocksOf(archive.slice(headerAt + start + begun.length, headerAt + start + packedSize));
}

/** The file's pieces, until they hold `length` bytes. It is never unpacked further than its stated size. */
async function unpack(archive: File, stored: Stored, length: number): Promise<Bytes[]> {
  if (!stored.isReadable)
    throw new Problem(
      msg("{0} has a password or an unusual compression. Unpack it, and drop the folder.", archive.name),
    );
  const blocks = packedBlocks(archive, stored);
  const pieces: Bytes[] = [];
  let total = 0;
  try {
    for await (const piece of stored.isDeflated && stored.packedSize > 0
      ? inflate(blocks, "deflate-raw", Math.min(length, stored.size))
      : blocks) {
      pieces.push(piece);
      total += piece.length;
      if (total > stored.size) break;
      if (total >= length) return pieces;
    }
    if (total === stored.size) return pieces;
  } catch {
    // It is reported below.
  }
  throw damaged(archive);
}

export async function readStored(archive: File, stored: Stored, path: string): Promise<File> {
  checkSize(path, stored.size);
  return new File(await unpack(archive, stored, Number.POSITIVE_INFINITY), path);
}

export async function readStoredStart(
  archive: File,
  stored: Stored,
  path: string,
  length: number,
): Promise<Bytes> {
  checkSize(path, stored.size);
  const start = new Uint8Array(Math.min(length, stored.size));
  let filled = 0;
  for (const piece of await unpack(archive, stored, length)) {
    start.set(piece.subarray(0, start.length - filled), filled);
    filled += piece.length;
  }
  return start;
}
