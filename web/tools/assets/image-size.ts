// The size that an image's header claims. A browser takes the memory for it before it says anything, so only
// the formats that are known here are given to it.

export type Size = [width: number, height: number];

const textAt = (view: DataView, start: number, length: number): string =>
  String.fromCharCode(...new Uint8Array(view.buffer, view.byteOffset + start, length));

const from = (view: DataView, start: number): DataView => new DataView(view.buffer, view.byteOffset + start);

const area = ([width, height]: Size): number => width * height;

const largest = (sizes: Size[]): Size => sizes.reduce((a, b) => (area(b) > area(a) ? b : a), [0, 0]);

/** Apple's PNGs have a chunk before the header. */
function pngSize(view: DataView): Size {
  let chunk = 8;
  while (textAt(view, chunk + 4, 4) !== "IHDR") chunk += 12 + view.getUint32(chunk);
  return [view.getUint32(chunk + 8), view.getUint32(chunk + 12)];
}

/** Walks the segments to the frame's, since a thumbnail within an earlier one has a frame of its own. */
function jpegSize(view: DataView): Size {
  for (let at = 2; ; ) {
    const marker = view.getUint8(at) === 0xff ? view.getUint8(at + 1) : 0;
    if (marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker))
      return [view.getUint16(at + 7), view.getUint16(at + 5)];
    const hasNoLength = marker <= 1 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd9);
    at += hasNoLength ? 1 : 2 + view.getUint16(at + 2);
  }
}

/** By the first chunk, which is lossy, lossless or extended. */
function webpSize(view: DataView): Size {
  const bits = (at: number, skipped: number, count: number): number =>
    (view.getUint32(at, true) >>> skipped) % 2 ** count;
  const chunk = textAt(view, 12, 4);
  if (chunk === "VP8X") return [bits(23, 8, 24) + 1, bits(26, 8, 24) + 1];
  if (chunk === "VP8L") return [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1];
  return [bits(26, 0, 14), bits(26, 16, 14)];
}

/** Browsers widen the picture to hold its first frame. */
function gifSize(view: DataView): Size {
  const short = (at: number): number => view.getUint16(at, true);
  const flags = view.getUint8(10);
  let at = 13 + (flags & 0x80 ? 6 << (flags & 7) : 0);
  while (view.getUint8(at) !== 0x2c) {
    const isExtension = view.getUint8(at) === 0x21;
    if (isExtension) for (at += 2; view.getUint8(at) > 0; ) at += 1 + view.getUint8(at);
    at += 1;
  }
  return [
    Math.max(short(6), short(at + 1) + short(at + 5)),
    Math.max(short(8), short(at + 3) + short(at + 7)),
  ];
}

/** From the header that follows a BMP file's own. The height is negative if the top row comes first. */
const bitmapSize = (view: DataView): Size =>
  view.getUint32(0, true) === 12
    ? [view.getUint16(4, true), view.getUint16(6, true)]
    : [Math.abs(view.getInt32(4, true)), Math.abs(view.getInt32(8, true))];

function iconSize(view: DataView): Size {
  const sizeOf = (image: DataView): Size =>
    textAt(image, 1, 3) === "PNG" ? pngSize(image) : bitmapSize(image);
  return largest(
    Array.from({ length: view.getUint16(4, true) }, (_, i) =>
      sizeOf(from(view, view.getUint32(18 + 16 * i, true))),
    ),
  );
}

/** Width over height, for each code but 0. */
const JPEG_XL_RATIOS = [1, 12 / 10, 4 / 3, 3 / 2, 16 / 9, 5 / 4, 2];

/** After the signature come bit fields, each from its lowest bit. */
function jpegXlSize(view: DataView): Size {
  let at = 16;
  const bits = (count: number): number => {
    let number = 0;
    for (let i = 0; i < count; ++i, ++at) number += ((view.getUint8(at >> 3) >> (at & 7)) & 1) * 2 ** i;
    return number;
  };
  const isSmall = bits(1) === 1;
  const side = (): number => (isSmall ? 8 * (1 + bits(5)) : 1 + bits([9, 13, 18, 30][bits(2)] as number));
  const height = side();
  const ratio = JPEG_XL_RATIOS[bits(3) - 1];
  return [ratio ? Math.floor(height * ratio) : side(), height];
}

/** The boxes on the way to an AVIF's or a HEIC's sizes, and how far into each its own boxes start. */
const BOX_STARTS = new Map(Object.entries({ meta: 12, iprp: 8, ipco: 8, moov: 8, trak: 8 }));

/** There is one for each thumbnail, tile and track, and for the whole. */
function* boxedSizes(view: DataView, start: number, end: number): Generator<Size> {
  for (let at = start; at + 8 <= end; ) {
    const length = view.getUint32(at) === 1 ? Number(view.getBigUint64(at + 8)) : view.getUint32(at);
    const [type, next] = [textAt(view, at + 4, 4), length < 8 ? end : Math.min(end, at + length)];
    if (type === "ispe") yield [view.getUint32(at + 12), view.getUint32(at + 16)];
    if (type === "tkhd") yield [view.getUint16(next - 8), view.getUint16(next - 4)];
    if (type === "jxlc") yield jpegXlSize(from(view, at + 8));
    if (type === "jxlp" && view.getUint32(at + 8) % 2 ** 31 === 0) yield jpegXlSize(from(view, at + 12));
    const inner = BOX_STARTS.get(type);
    if (inner && at + length > end) throw new RangeError();
    if (inner) yield* boxedSizes(view, at + inner, next);
    at = next;
  }
}

const READERS: [signature: RegExp, read: (view: DataView) => Size][] = [
  [/^\x89PNG/, pngSize],
  [/^\xff\xd8/, jpegSize],
  [/^RIFF....WEBP/s, webpSize],
  [/^GIF8/, gifSize],
  [/^BM/, (view) => bitmapSize(from(view, 14))],
  [/^\xff\n/, jpegXlSize],
  [/^....(ftyp|JXL )/s, (view) => largest([...boxedSizes(view, 0, view.byteLength)])],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: an icon has no other signature
  [/^\0\0[\x01\x02]\0/, iconSize],
];

/** Zeros if the header is damaged, and nothing for any other format. */
export async function claimedSize(image: Blob): Promise<Size | undefined> {
  const start = String.fromCharCode(...new Uint8Array(await image.slice(0, 12).arrayBuffer()));
  const read = READERS.find(([signature]) => signature.test(start))?.[1];
  if (!read) return undefined;
  const view = new DataView(await image.arrayBuffer());
  try {
    return read(view);
  } catch {
    return [0, 0];
  }
}
