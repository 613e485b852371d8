// A zip is listed by its central directory and read a slice at a time, which fflate cannot do: it takes the
// whole archive into memory. The offsets are those of PKWARE's APPNOTE.

import { tryDecode } from "../../base/code-pages.ts";
import { msg } from "../../base/language.ts";
import type { Entry } from "./entry.ts";
import { bytesOf } from "./inflate.ts";
import { Problem } from "./problem.ts";
import { damaged, readStored, readStoredStart, type Stored } from "./zip-entry.ts";

export interface ZipEntry extends Entry {
  readonly size: number;
}

interface Listed extends Stored {
  name: Uint8Array;
  /** The name, or "" if the zip does not say how it is encoded. */
  text: string;
}

const [ENTRY, END, END_64_LOCATOR] = [0x02014b50, 0x06054b50, 0x07064b50];
const [STORED, DEFLATED] = [0, 8];
const [ZIP_64_FIELD, UNICODE_PATH_FIELD] = [0x0001, 0x7075];
const [IS_ENCRYPTED, IS_UTF_8] = [1, 1 << 11];
const SEE_ZIP_64 = 0xffffffff;
const END_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const MAX_DIRECTORY_BYTES = 64 << 20;
const ASCII = new TextDecoder();

const viewOf = async (archive: Blob, start: number, length: number): Promise<DataView> =>
  new DataView((await bytesOf(archive, start, length)).buffer);

const long = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

async function readDirectory(archive: File): Promise<DataView> {
  const most = END_BYTES + MAX_COMMENT_BYTES;
  const tail = await viewOf(archive, Math.max(0, archive.size - most), most);
  let end = tail.byteLength - END_BYTES;
  while (tail.getUint32(end, true) !== END) --end;
  let [size, start] = [tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
  if (end >= 20 && tail.getUint32(end - 20, true) === END_64_LOCATOR) {
    const end64 = await viewOf(archive, long(tail, end - 12), 56);
    [size, start] = [long(end64, 40), long(end64, 48)];
  }
  if (start + size > archive.size) throw damaged(archive);
  if (size > MAX_DIRECTORY_BYTES)
    throw new Problem(msg("The list of files in {0} is larger than the limit of 64 MB.", archive.name));
  return viewOf(archive, start, size);
}

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; ++bit) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** The data of the extra field with this id, among those from `start` to `end`. */
function extraField(directory: DataView, start: number, end: number, id: number): DataView | undefined {
  for (let at = start; at + 4 <= end; at += 4 + directory.getUint16(at + 2, true)) {
    if (directory.getUint16(at, true) === id)
      return new DataView(
        directory.buffer,
        at + 4,
        Math.min(directory.getUint16(at + 2, true), end - at - 4),
      );
  }
  return undefined;
}

function textOf(name: Uint8Array, flags: number, unicodePath?: DataView): string {
  // A tool that renames a file without knowing that field leaves it behind, with the old name's checksum.
  if (unicodePath && unicodePath.byteLength > 5 && unicodePath.getUint32(1, true) === crc32(name)) {
    const { buffer, byteOffset, byteLength } = unicodePath;
    return tryDecode("utf-8", new Uint8Array(buffer, byteOffset + 5, byteLength - 5));
  }
  if (name.every((byte) => byte < 128)) return ASCII.decode(name);
  return flags & IS_UTF_8 ? tryDecode("utf-8", name) : "";
}

function* recordsIn(directory: DataView): Generator<Listed> {
  const short = (at: number): number => directory.getUint16(at, true);
  for (let at = 0; at < directory.byteLength; at += 46 + short(at + 28) + short(at + 30) + short(at + 32)) {
    if (directory.getUint32(at, true) !== ENTRY) throw new RangeError();
    const name = new Uint8Array(directory.buffer, at + 46, short(at + 28));
    const extras = at + 46 + name.length;
    const extra = (id: number): DataView | undefined =>
      extraField(directory, extras, extras + short(at + 30), id);
    let longs = 0;
    const nextLong = (): number => long(extra(ZIP_64_FIELD) ?? new DataView(new ArrayBuffer(0)), 8 * longs++);
    const [size = 0, packedSize = 0, headerAt = 0] = [24, 20, 42]
      .map((field) => directory.getUint32(at + field, true))
      .map((number) => (number === SEE_ZIP_64 ? nextLong() : number));
    const [flags, method] = [short(at + 8), short(at + 10)];
    yield {
      name,
      text: textOf(name, flags, extra(UNICODE_PATH_FIELD)),
      isReadable: !(flags & IS_ENCRYPTED) && [STORED, DEFLATED].includes(method),
      isDeflated: method === DEFLATED,
      size,
      packedSize,
      headerAt,
    };
  }
}

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

async function entriesOf(archive: File, records: Listed[]): Promise<ZipEntry[]> {
  const unsure = records.filter(({ text }) => !text).map(({ name }) => name);
  const legacy = unsure.length > 0 ? await import("./file-names.ts") : undefined;
  const guess = legacy?.nameDecoder(unsure);
  return records.map((record) => {
    const { name, text, size } = record;
    const path = withSlashes(text || (guess?.(name) ?? ""));
    return {
      path,
      size,
      spellings: legacy && !text ? () => legacy.spellingsOf(name).map(withSlashes) : undefined,
      read: () => readStored(archive, record, path),
      readStart: (length) => readStoredStart(archive, record, path, length),
    };
  });
}

/** The files in a zip, by their paths as written. */
export async function listZip(archive: File): Promise<ZipEntry[]> {
  try {
    const entries = await entriesOf(archive, [...recordsIn(await readDirectory(archive))]);
    return entries.filter(({ path }) => !/\/$|(^|\/)(__MACOSX\/|\._)/.test(path));
  } catch (error) {
    // That is how a DataView reports an offset beyond its end.
    throw error instanceof RangeError ? damaged(archive) : error;
  }
}
