// A figure that cannot load says why, to its reader and to scripts, and shows no other picture.

import assert from "node:assert/strict";
import { test } from "node:test";
import { OK } from "./support/assets.js";
import { glowing, middleOf, screenshot, settled } from "./support/screen.js";
import { setPreset, useSite } from "./support/site.js";

const site = useSite();

/** What a call gives, or the message that it rejects with. */
const resultOf = (page, call) =>
  page.evaluate(`Promise.resolve().then(() => ${call}).catch((error) => ({ thrown: error.message }))`);

async function articleWith(src) {
  const page = await site.newPage();
  await page.goto(
    site.article(
      `<script src="${site.url("lambent-view.js")}"></script><lambent-view id="view" src="${src}"></lambent-view>`,
    ),
  );
  return page;
}

test("set() and getPreset() give the error of a missing preset, zip or page, until another opens", async () => {
  site.expectError(/404/);
  const page = await articleWith("#preset=lambret");
  const good = `#${glowing([0, 255, 0])}`;
  const cases = [
    ["#preset=lambret", /no preset named "lambret"/],
    ["#preset=figures/gone.zip", /gone\.zip.* was not found/],
    [site.url("gone/embed.html#preset=phong"), /gone\/embed\.html is not a figure/],
  ];
  for (const [src, cause] of cases) {
    await page.evaluate(`view.src = "${src}"`);
    const { ok, errors } = await resultOf(page, 'view.set({ "material.gloss": 5 })');
    assert.equal(ok, false, src);
    assert.match(errors.join(), cause);
    assert.match((await resultOf(page, "view.getPreset()")).thrown, cause);

    await page.evaluate(`view.src = "${good}"`);
    assert.deepEqual(await resultOf(page, 'view.set({ "material.gloss": 5 })'), OK);
    const middle = async () => middleOf(await screenshot(page.locator("#view")));
    assert.deepEqual(await settled(middle, [0, 255, 0]), [0, 255, 0]);
  }
  const { ok, errors } = await resultOf(page, "view.set(window)");
  assert.equal(ok, false);
  assert.match(errors.join(), /cannot be written as JSON/);
});

test("an embed whose first link fails has no picture to show, trace or save", async () => {
  site.expectError(/404/);
  const page = await site.open("embed.html#preset=lambret");
  const stage = await screenshot(page.locator("#stage"));
  assert.deepEqual(middleOf(stage), stage.at(2, stage.height - 3), "only the backdrop");
  const cause = 'There is no preset named "lambret".';
  assert.deepEqual(await resultOf(page, "lambent.trace({ x: 1, y: 1 })"), {
    ok: false,
    errors: [cause],
    steps: [],
  });
  for (const call of ["lambent.saveFigure()", "lambent.capture()"])
    assert.deepEqual(await resultOf(page, call), { thrown: cause });
  assert.equal(await resultOf(page, "lambent.getLink()"), site.url("index.html#preset=lambret"));

  await setPreset(page, { lights: [], ambient: [0, 0, 0], material: { emissive: [0, 1, 0] } });
  assert.deepEqual(middleOf(await screenshot(page.locator("#stage"))), [0, 255, 0]);
});

test("trace() and saveFigure() ask for a reload when their code is gone", async () => {
  site.expectError(/404/);
  const page = await site.open("embed.html");
  await page.route(/\/assets\//, (route) => route.fulfill({ status: 404 }));
  const reload = /^Part of Lambent could not be loaded.* reload the page\.$/;
  assert.match((await resultOf(page, "lambent.trace({ x: 1, y: 1 })")).errors[0], reload);
  assert.match((await resultOf(page, "lambent.saveFigure()")).thrown, reload);
});

test("a cached page says to reload when all of its assets are gone, or all but its styles", async () => {
  site.expectError(/404|preload/);
  for (const name of ["embed.html", "index.html"]) {
    const pages = [];
    for (const gone of [/\/assets\//, /\/assets\/.*\.(js|wasm)/]) {
      const page = await site.newPage({ viewport: { width: 300, height: 200 } });
      await page.route(gone, (route) => route.fulfill({ status: 404 }));
      await page.goto(site.url(name));
      pages.push(page);
    }
    for (const page of pages) {
      const line = page.getByRole("alert").filter({ hasText: /Reload the page.*请刷新页面/s });
      await line.waitFor();
      const { y, height } = await line.boundingBox();
      assert.ok(y >= 0 && y + height <= 200, `${name}: it is at ${y}`);
    }
  }
});

test("a page that is only slow never says so", async () => {
  const page = await site.newPage();
  await page.route(/\/assets\/embed-\w+\.js/, () => undefined);
  await page.goto(site.url("embed.html"), { waitUntil: "commit" });
  await page.locator("#stage").waitFor({ state: "attached" });
  await page.getByText("Reload the page").waitFor({ state: "detached" });
});
