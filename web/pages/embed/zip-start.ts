// The first two files of a saved figure, read while the rest is on its way. They are not compressed.

import { claimedSize } from "../../tools/assets/image-size.ts";
import { POSTER, POSTER_LAYOUT, type PosterLayout } from "../../tools/saved/contents.ts";

const HEADER_BYTES = 30;
const DESCRIPTOR_BYTES = 16;
const MAX_BYTES = 8 << 20;
/** A few times the largest poster that is saved. */
const MAX_PIXELS = 4 << 20;

type Bytes = Uint8Array<ArrayBuffer>;

const textOf = (bytes: Bytes): string => new TextDecoder().decode(bytes);

/** Throws if the zip starts in any other way. */
export async function readPoster(zip: Response): Promise<[PosterLayout, ImageBitmap]> {
  const reader = (zip.body as ReadableStream<Bytes>).getReader();
  let unread = new Uint8Array();
  async function take(count: number): Promise<Bytes> {
    if (count > MAX_BYTES) throw new RangeError();
    const bytes = new Uint8Array(count);
    for (let filled = 0; filled < count; ) {
      if (unread.length === 0) unread = (await reader.read()).value as Bytes;
      const piece = unread.subarray(0, count - filled);
      bytes.set(piece, filled);
      filled += piece.length;
      unread = unread.subarray(piece.length);
    }
    return bytes;
  }
  async function nextFile(name: string): Promise<Bytes> {
    const header = new DataView((await take(HEADER_BYTES)).buffer);
    if (!textOf(await take(header.getUint16(26, true))).startsWith(name)) throw new RangeError();
    const content = await take(header.getUint32(18, true));
    await take(DESCRIPTOR_BYTES);
    return content;
  }
  try {
    const layout = JSON.parse(textOf(await nextFile(POSTER_LAYOUT)));
    const poster = new Blob([await nextFile(POSTER)]);
    // A small file can decode to gigabytes.
    const [width, height] = (await claimedSize(poster)) ?? [0, 0];
    if (width * height === 0 || width * height > MAX_PIXELS) throw new RangeError();
    return [layout, await createImageBitmap(poster)];
  } finally {
    reader.cancel().catch(() => undefined);
  }
}
