import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";

test("the translator and its worker stay under 800 KB gzipped", () => {
  const files = readdirSync("dist/assets").filter((name) =>
    /^(shader_import-.*\.wasm|translator\.worker-.*\.js)$/.test(name),
  );
  assert.equal(files.length, 2);
  const bytes = files.reduce(
    (sum, name) => sum + gzipSync(readFileSync(`dist/assets/${name}`), { level: 9 }).length,
    0,
  );
  assert.ok(bytes < 800_000, `${bytes} bytes`);
});
