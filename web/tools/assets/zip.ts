// fflate's own asynchronous calls start blob: workers, which a strict CSP forbids. This does the work in
// pieces instead.

import { Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { msg } from "../../base/language.ts";
import { type Entry, MAX_UNPACKED_BYTES, readAll, unpackedSize } from "./entry.ts";
import { isSavedPreset, READABLE_MESH } from "./file-kinds.ts";
import { checkSize, Problem } from "./problem.ts";
import type { Task } from "./task.ts";
import { listZip } from "./zip-directory.ts";

const MAX_FILES = 2000;
const PIECE_BYTES = 1 << 19;

/** Images are compressed already, and a poster's layout must be readable as it arrives. */
const LEFT_AS_IT_IS = /\.(png|jpe?g|webp)$|^cache\/layout/i;

const hasMesh = (entries: Entry[]): boolean => entries.some(({ path }) => READABLE_MESH.test(path));

/** Some sites zip a mesh, and then zip that with its textures. */
async function withInnerMesh(entries: Entry[]): Promise<Entry[]> {
  const inner = entries.find(({ path }) => /\.zip$/i.test(path));
  if (!inner || hasMesh(entries) || entries.some(({ path }) => isSavedPreset(path))) return entries;
  const contents = await inner
    .read()
    .then(listZip)
    .catch(() => []);
  return hasMesh(contents) ? [...contents, ...entries.filter((entry) => entry !== inner)] : entries;
}

function withPlainPath(entry: Entry): Entry {
  const parts = entry.path.split("/").filter((part) => !/^\.*$/.test(part));
  return { ...entry, read: async () => new File([await entry.read()], parts.join("/")) };
}

/** Every file in a zip, each named by its path. */
export async function unzip(archive: File, task: Task): Promise<File[]> {
  const entries = await withInnerMesh(await listZip(archive));
  for (const { path, size = 0 } of entries) checkSize(path, size);
  if (entries.length > MAX_FILES || unpackedSize(entries) > MAX_UNPACKED_BYTES)
    throw new Problem(
      msg("{0} holds more than 1,000 MB or 2,000 files, which is the limit for a zip.", archive.name),
    );
  return readAll(entries.map(withPlainPath), task);
}

/** fflate states a file's size only after it, which is too late for a reader of the stream. */
function stateSize(header: Uint8Array, size: number): void {
  for (const at of [18, 22]) new DataView(header.buffer, header.byteOffset).setUint32(at, size, true);
}

export async function zip(files: Map<string, Blob>): Promise<Blob> {
  const parts: Uint8Array<ArrayBuffer>[] = [];
  const archive = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part as Uint8Array<ArrayBuffer>);
  });
  for (const [path, content] of files) {
    const [isStored, firstPart] = [LEFT_AS_IT_IS.test(path), parts.length];
    const entry = isStored
      ? new ZipPassThrough(path)
      : new ZipDeflate(path, { level: content.size < PIECE_BYTES ? 9 : 1 });
    archive.add(entry);
    for (let start = 0; start < content.size; start += PIECE_BYTES) {
      entry.push(new Uint8Array(await content.slice(start, start + PIECE_BYTES).arrayBuffer()));
    }
    entry.push(new Uint8Array(), true);
    if (isStored) stateSize(parts[firstPart] as Uint8Array, content.size);
  }
  archive.end();
  return new Blob(parts, { type: "application/zip" });
}
