import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { useSite } from "./support/site.js";
import { openSpied } from "./support/spies.js";

const site = useSite();
const THREE_JS_BYTES = 148_000;
const gzipped = (file) => gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length;

for (const [name, share] of [
  ["embed.html", 0.65],
  ["index.html", 2.3],
]) {
  test(`${name} needs at most ${share} times three.js's bytes, all from its own origin`, async () => {
    const page = await site.newPage();
    const urls = new Set();
    page.on("request", (request) => urls.add(request.url()));
    await page.goto(site.url(name));
    await page.evaluate(() => lambent.ready);
    assert.deepEqual(
      [...urls].filter((url) => !url.startsWith(site.url())),
      [],
    );
    const total = [...urls].reduce((sum, url) => sum + gzipped(url.slice(site.url().length)), 0);
    assert.ok(total <= share * THREE_JS_BYTES, `${total} bytes`);
  });
}

for (const script of ["lambent-view.js", "lambent-run.js"]) {
  test(`${script} is at most 6 KB, uncompressed`, () => {
    const bytes = readFileSync(`dist/${script}`).length;
    assert.ok(bytes <= 6000, `${bytes} bytes`);
  });
}

test("an embed's wasm memory stays under 8 MB, and flat over 10,000 edits", async () => {
  const page = await openSpied(site, "embed.html", { viewport: { width: 64, height: 64 } });
  const [early, late] = await page.evaluate(async () => {
    for (const mesh of ["sphere", "torus", "torus-knot", "capsule"]) {
      await lambent.setPreset({ object: { mesh, detail: 256 }, material: { albedoTexture: "wood" } });
    }
    const sizes = [];
    for (let round = 0; round < 100; ++round) {
      const edit = (_, i) =>
        lambent.setPreset({ title: "x".repeat(i), object: { detail: 3 + round }, material: { gloss: i } });
      await Promise.all(Array.from({ length: 100 }, edit));
      sizes.push(spy.memories[0].buffer.byteLength);
    }
    return [sizes[0], sizes.at(-1)];
  });
  assert.equal(late, early);
  assert.ok(late <= 8 << 20, `${late} bytes`);
});
