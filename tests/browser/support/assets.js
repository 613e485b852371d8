// Small meshes and images whose pictures can be worked out by hand.

import assert from "node:assert/strict";
import { zipSync } from "fflate";
import { PNG } from "pngjs";
import { capture } from "./site.js";

export const OK = { ok: true, errors: [], warnings: [] };
export const [RED, GREEN, BLUE, YELLOW] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 0],
];
export const BLACK = [0, 0, 0];
export const WHITE = [255, 255, 255];

/** A white light straight from the camera and nothing else, so that a facing surface shows its albedo. */
export const HEAD_ON = {
  background: BLACK,
  ambient: BLACK,
  lights: [{ direction: [0, 0, -1], color: [1, 1, 1] }],
  material: { specularModel: "none" },
};

/** `colorAt(x, y)` gives [r, g, b] or [r, g, b, a]; y runs down. */
export function png(width, height, colorAt) {
  const image = new PNG({ width, height });
  for (let y = 0; y < height; ++y) {
    for (let x = 0; x < width; ++x) image.data.set([...colorAt(x, y), 255].slice(0, 4), 4 * (y * width + x));
  }
  return PNG.sync.write(image);
}

/** Top left, top right, bottom left, bottom right. */
export const QUARTERS = [RED, GREEN, BLUE, YELLOW];
export const QUARTERS_PNG = png(32, 32, (x, y) => QUARTERS[2 * (y >> 4) + (x >> 4)]);

/** A square that faces +z, with its texture upright. */
export const SQUARE_OBJ =
  "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n";

/** The same square as glTF: its JSON and its buffer. The image is in the buffer unless it has a URI. */
export function squareGltf({ bufferUri, imageUri, baseColorFactor } = {}) {
  const floats = new Float32Array([0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 1, 0, 0, 1, 0]);
  const buffer = Buffer.concat([Buffer.from(floats.buffer), imageUri ? Buffer.alloc(0) : QUARTERS_PNG]);
  const json = JSON.stringify({
    asset: { version: "2.0" },
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, mode: 5, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { baseColorFactor, baseColorTexture: { index: 0 } } }],
    textures: [{ source: 0 }],
    images: [imageUri ? { uri: imageUri } : { bufferView: 1, mimeType: "image/png" }],
    accessors: [
      { bufferView: 0, componentType: 5126, type: "VEC3", count: 4 },
      { bufferView: 0, componentType: 5126, type: "VEC2", count: 4, byteOffset: 48 },
    ],
    bufferViews: [
      { buffer: 0, byteLength: 80 },
      { buffer: 0, byteOffset: 80, byteLength: buffer.length - 80 },
    ],
    buffers: [{ uri: bufferUri, byteLength: buffer.length }],
  });
  return { json, buffer };
}

export function squareGlb(options) {
  const { json, buffer } = squareGltf(options);
  const words = (...numbers) => Buffer.from(new Uint32Array(numbers).buffer);
  const chunk = (type, bytes, filler) => {
    const padding = Buffer.alloc(-bytes.length & 3, filler);
    return Buffer.concat([words(bytes.length + padding.length), Buffer.from(type), bytes, padding]);
  };
  const chunks = Buffer.concat([chunk("JSON", Buffer.from(json), " "), chunk("BIN\0", buffer, 0)]);
  return Buffer.concat([Buffer.from("glTF"), words(2, 12 + chunks.length), chunks]);
}

export function assertColor(actual, expected, tolerance = 2) {
  assert.ok(
    actual.every((channel, i) => Math.abs(channel - expected[i]) <= tolerance),
    `found ${actual}, expected ${expected}`,
  );
}

/** Checks a pixel in each quarter of a fitted square, which at 96 pixels is 59 wide. */
export async function assertQuarters(page, expected = QUARTERS, tolerance = 2) {
  const image = await capture(page);
  for (const [i, color] of expected.entries())
    assertColor(image.at(36 + 24 * (i % 2), 36 + 24 * (i >> 1)), color, tolerance);
}

/** Drops `{name: content}` on the playground, and waits until the preset has changed. */
export async function dropFiles(page, files) {
  const encoded = Object.entries(files).map(([name, content]) => [
    name,
    Buffer.from(content).toString("base64"),
  ]);
  await page.evaluate(async (entries) => {
    const state = async () => JSON.stringify(await lambent.getPreset());
    const before = await state();
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of entries) {
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
    }
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    while ((await state()) === before && !document.querySelector(".notice.error")) {
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }, encoded);
}

/** Drops `{name: content}` on the playground, and gives the lines of the note that this must leave. */
export async function dropForNotes(page, files) {
  await page.evaluate(() => document.querySelector(".notice.outcome")?.remove());
  await dropFiles(page, files);
  await page.locator(".notice.outcome").waitFor();
  return page.locator(".notice.outcome p").allTextContents();
}

export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)])));

export const noticeText = (page) => page.locator("#notices").innerText();

export const loseContext = (page) =>
  page.evaluate(() =>
    document
      .querySelector("#stage > canvas")
      .getContext("webgl2")
      .getExtension("WEBGL_lose_context")
      .loseContext(),
  );
