// Archives and images that a library would refuse to write, or take gigabytes over.

import { constants, crc32, deflateRawSync, deflateSync } from "node:zlib";

const MEGABYTE = 1 << 20;

const shorts = (...numbers) => Buffer.from(new Uint16Array(numbers).buffer);
const longs = (...numbers) => Buffer.from(new Uint32Array(numbers).buffer);

/** Deflated, and followed by more. */
const unfinished = (bytes) => deflateRawSync(bytes, { finishFlush: constants.Z_FULL_FLUSH });

/** Deflates the parts in a row. A number stands for so many megabytes of zeros. */
export function deflated(...parts) {
  const zeros = unfinished(Buffer.alloc(MEGABYTE));
  return Buffer.concat([
    ...parts.flatMap((part) => (typeof part === "number" ? Array(part).fill(zeros) : [unfinished(part)])),
    deflateRawSync(Buffer.alloc(0)),
  ]);
}

/** Without a true checksum, which a reader meets only at the end. */
export const gzipped = (...parts) =>
  Buffer.concat([Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3]), deflated(...parts), Buffer.alloc(8)]);

/** Info-ZIP's field, which spells a name in UTF-8. */
export function unicodePathField(name, text) {
  const path = Buffer.from(text);
  return Buffer.concat([shorts(0x7075, 5 + path.length), Buffer.of(1), longs(crc32(name)), path]);
}

/** Each file has a `name`, as text or bytes, and a `content` or else `packed` bytes and a claimed `size`. */
export function rawZip(files) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const { name, content = "", extra = Buffer.alloc(0), ...claims } of files) {
    const [path, bytes] = [Buffer.from(name), Buffer.from(content)];
    const { packed = deflateRawSync(bytes), size = bytes.length } = claims;
    const shared = Buffer.concat([
      shorts(20, 0, 8, 0, 33),
      longs(crc32(bytes), packed.length, size),
      shorts(path.length, extra.length),
    ]);
    bodies.push(Buffer.concat([longs(0x04034b50), shared, path, extra, packed]));
    directory.push(
      Buffer.concat([longs(0x02014b50), shorts(20), shared, shorts(0, 0, 0), longs(0, offset), path, extra]),
    );
    offset += bodies.at(-1).length;
  }
  const listing = Buffer.concat(directory);
  const end = [
    longs(0x06054b50),
    shorts(0, 0, files.length, files.length),
    longs(listing.length, offset),
    shorts(0),
  ];
  return Buffer.concat([...bodies, listing, ...end]);
}

/** A whole PNG of one colour, at one bit a pixel. */
export function plainPng(width, height, color = [0, 0, 0]) {
  const big = (...numbers) => longs(...numbers).swap32();
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([big(data.length), body, big(crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([big(width, height), Buffer.of(1, 3, 0, 0, 0)])),
    chunk("PLTE", Buffer.from(color)),
    chunk("IDAT", deflateSync(Buffer.alloc(height * (1 + Math.ceil(width / 8))))),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
