import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { tsImport } from "tsx/esm/api";
import { phrasesInCourse, phrasesInFields, phrasesInSource } from "./phrases.js";

const { readFields } = await tsImport("../../scripts/site/fields.ts", import.meta.url);
const fields = await readFields();
const phrases = new Set([...phrasesInSource(), ...phrasesInFields(fields), ...phrasesInCourse()]);
const entries = readdirSync("locales/zh").flatMap((file) =>
  Object.entries(JSON.parse(readFileSync(`locales/zh/${file}`, "utf8"))),
);
const chinese = new Map(entries);

/** The characters in a TrueType file's format 4 character map. */
function charactersOf(assetName) {
  const font = readFileSync(
    `dist/assets/${readdirSync("dist/assets").find((name) => name.startsWith(assetName))}`,
  );
  const cmap = font.readUInt32BE(font.indexOf("cmap") + 8);
  const tables = Array.from(
    { length: font.readUInt16BE(cmap + 2) },
    (_, i) => cmap + font.readUInt32BE(cmap + 8 + 8 * i),
  );
  const table = tables.find((start) => font.readUInt16BE(start) === 4);
  const size = font.readUInt16BE(table + 6);
  const characters = [];
  for (let i = 0; i < size; i += 2) {
    for (
      let code = font.readUInt16BE(table + 16 + size + i);
      code <= font.readUInt16BE(table + 14 + i);
      ++code
    )
      characters.push(String.fromCharCode(code));
  }
  return characters;
}

test("every text has its Chinese, and no translation is left over", () => {
  assert.ok(phrases.size > 250, "the search for texts is broken");
  assert.deepEqual(
    [...phrases].filter((phrase) => !chinese.get(phrase)),
    [],
  );
  assert.deepEqual(
    [...chinese.keys()].filter((phrase) => !phrases.has(phrase)),
    [],
  );
});

test("a translation has its original's slots, and the files agree", () => {
  const slots = (text) => [...new Set(text.match(/\{\d\}/g))].sort();
  for (const [english, translated] of entries) {
    assert.deepEqual(slots(translated), slots(english), english);
    assert.equal(translated, chinese.get(english), `${english} is translated in two ways`);
  }
});

test("the panel's fonts have every Chinese glyph that it can show", () => {
  const available = new Set([...charactersOf("font-latin"), ...charactersOf("font-chinese")]);
  const titles = readdirSync("presets").map(
    (file) => JSON.parse(readFileSync(`presets/${file}`, "utf8")).title,
  );
  const shown = JSON.stringify([[...chinese.values()], fields, titles]);
  assert.deepEqual(
    [...new Set(shown.match(/[\p{Script=Han}\u3000-\u303f\uff00-\uffef]/gu))].filter(
      (glyph) => !available.has(glyph),
    ),
    [],
  );
});
