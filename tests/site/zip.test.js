import assert from "node:assert/strict";
import { test } from "node:test";
import { tsImport } from "tsx/esm/api";
import { rawZip, unicodePathField } from "../browser/support/archives.js";

const { listZip } = await tsImport("../../web/tools/assets/zip-directory.ts", import.meta.url);

const list = (files) => listZip(new File([rawZip(files)], "a.zip"));
const nameOf = (hex) => Buffer.concat([Buffer.from("art/"), Buffer.from(hex, "hex"), Buffer.from(".png")]);

/** A word, and its bytes from Python's codecs. */
const TELLING = [
  ["砖墙", "d7a9c7bd"], // gbk
  ["木头纹理", "c4becdb7cec6c0ed"], // gbk
  ["表紙のソフト", "955c8e8682cc835c83748367"], // cp932
  ["조명", "c1b6b8ed"], // cp949
  ["漫反射", "baa9a4cfae67"], // cp950
  ["трава", "e2e0a0a2a0"], // cp866
  ["трава", "f2f0e0e2e0"], // cp1251
  ["Größe", "477294e165"], // cp850
  ["café", "63616682"], // cp437
  ["café", "636166e9"], // cp1252
  ["café", "636166c3a9"], // utf-8
  ["砖墙", "e7a096e5a299"], // utf-8
  ["мох", "d0bcd0bed185"], // utf-8
];
const AMBIGUOUS = [
  ["Łódź", "9da264ab"], // cp852
  ["πέτρα", "a7e2aba898"], // cp737
  ["çiğ", "8769a7"], // cp857
  ["หิน", "cbd4b9"], // cp874
  ["אבן", "80818f"], // cp862
  ["石", "a5db"], // cp950
  ["木", "c4be"], // gbk
];

test("a name without an encoding is shown in the likeliest one, and is known by every other", async () => {
  for (const [word, hex] of TELLING)
    assert.equal((await list([{ name: nameOf(hex) }]))[0].path, `art/${word}.png`);
  for (const [word, hex] of [...TELLING, ...AMBIGUOUS])
    assert.ok((await list([{ name: nameOf(hex) }]))[0].spellings().includes(`art/${word}.png`), word);
});

test("the Unicode Path field is taken unless the file has been renamed since", async () => {
  const extra = unicodePathField("?.png", "石.png");
  const entries = await list([
    { name: "?.png", extra },
    { name: "new.png", extra },
  ]);
  assert.deepEqual(
    entries.map(({ path }) => path),
    ["石.png", "new.png"],
  );
});

test("files that are read together each get their own bytes, whole or from their start", async () => {
  const noise = (length) =>
    Buffer.from(Uint8Array.from({ length }, (_, i) => 1e4 * Math.sin(i * i + length)));
  const contents = [0, 1, 700, 200_000, 3, 1_500_000, 40].map(noise);
  const extra = Buffer.concat([Buffer.of(9, 9, 0, 4), Buffer.alloc(1024)]);
  const entries = await list(
    contents.map((content, i) => ({ name: `${i}`, content, ...(i === 2 && { extra }) })),
  );
  const check = async (entry, i) => {
    const [start, whole] = await Promise.all([entry.readStart(1000), entry.read()]);
    assert.ok(contents[i].subarray(0, 1000).equals(start), entry.path);
    assert.ok(contents[i].equals(Buffer.from(await whole.arrayBuffer())), entry.path);
  };
  await Promise.all(entries.map(check));
});
