import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { tsImport } from "tsx/esm/api";

const { claimedSize } = await tsImport("../../web/tools/assets/image-size.ts", import.meta.url);

const sizeOf = (bytes) => claimedSize(new Blob([Buffer.from(bytes, "latin1")]));

const box = (type, content) => `\0\0\0${String.fromCharCode(8 + content.length)}${type}${content}`;

// 20000 and 10000, in both byte orders.
const [BIG, LITTLE] = ["\0\0\x4e\x20\0\0\x27\x10", "\x20\x4e\0\0\x10\x27\0\0"];
const PNG = `\x89PNG\r\n\x1a\n\0\0\0\rIHDR${BIG}`;
const FRAME = "\xff\xc2\0\x11\x08\x27\x10\x4e\x20";
const SMALL_FRAME = "\xff\xc0\0\0\0\0\x01\0\x02";
const sizeBox = (size) => box("ispe", `\0\0\0\0${size}`);

const HEADERS = {
  PNG,
  "Apple's PNG": PNG.replace("\0\0\0\rIHDR", "\0\0\0\x04CgBI\0\0\0\0\0\0\0\0$&"),
  "JPEG with a thumbnail": `\xff\xd8\xff\xe1\0\x0b${SMALL_FRAME}\xff${FRAME}`,
  "JPEG with a restart marker": `\xff\xd8\xff\xd0${FRAME}${SMALL_FRAME}`,
  "extended WebP": "RIFF\0\0\0\0WEBPVP8X\x0a\0\0\0\0\0\0\0\x1f\x4e\0\x0f\x27\0",
  GIF: "GIF89a\x20\x4e\x10\x27\0\0\0,\0\0\0\0\x01\0\x01\0",
  "GIF with a frame beyond its screen":
    "GIF89a\x01\0\x01\0\x80\0\0,,,,,,!\xfe\x02,,\0,\0\0\0\0\x20\x4e\x10\x27",
  BMP: `BM${"\0".repeat(12)}\x28\0\0\0${LITTLE}`,
  "BMP from the top": `BM${"\0".repeat(12)}\x28\0\0\0\x20\x4e\0\0\xf0\xd8\xff\xff`,
  "icon that holds a PNG": `\0\0\x01\0\x01\0${"\0".repeat(12)}\x16\0\0\0${PNG}`,
  "AVIF with a thumbnail":
    box("ftyp", "avif") +
    box("meta", `\0\0\0\0${box("iprp", box("ipco", sizeBox("\0\0\0\x01\0\0\0\x01") + sizeBox(BIG)))}`),
};

test("each format's header gives its size", async () => {
  for (const [name, header] of Object.entries(HEADERS))
    assert.deepEqual(await sizeOf(header), [20000, 10000], name);
  for (const name of ["grey.png", "grey.jpg", "lossy.webp", "lossless.webp"])
    assert.deepEqual(await sizeOf(readFileSync(`tests/fixtures/panoramas/image/${name}`)), [32, 16], name);
});

test("so does JPEG XL's, bare or in boxes", async () => {
  // The starts of what cjxl wrote.
  for (const [hex, ...size] of [
    ["ff0ac74142e5de2a", 64, 32],
    ["ff0a090448a8dc5b", 24, 40],
    ["ff0a1a1c0509957b", 1600, 900],
    ["ff0a58094f460009", 9000, 300],
  ]) {
    const bare = Buffer.from(hex, "hex").toString("latin1");
    for (const inner of [box("jxlc", bare), box("jxlp", `\0\0\0\0${bare}`)])
      assert.deepEqual(await sizeOf(box("JXL ", "\r\n\x87\n") + inner), size);
    assert.deepEqual(await sizeOf(bare), size);
  }
});

test("a header that is cut short gives no size, and an unknown format nothing", async () => {
  for (const [name, header] of Object.entries(HEADERS)) {
    for (let length = 0; length < header.length; ++length) {
      const [width, height] = (await sizeOf(header.slice(0, length))) ?? [0, 0];
      assert.ok(width * height === 0 || width === 20000, `${name} at ${length}`);
    }
  }
  assert.equal(await sizeOf("DDS |\0\0\0"), undefined);
});
