// Whatever failed to load once says so, changes nothing, and loads at the next try.

import assert from "node:assert/strict";
import { test } from "node:test";
import { RED_SHADER } from "./support/inspect.js";
import { clickPanel } from "./support/panel.js";
import { settled } from "./support/screen.js";
import { capture, getPreset, trySetPreset, useSite } from "./support/site.js";

const site = useSite();
const SIZE = { viewport: { width: 800, height: 1000 } };

/** Runs `act` while the host answers `files` with a 503, and again once it has recovered. */
async function tryTwice(page, files, act, between = () => {}) {
  site.expectError(/503/);
  const refused = new Set();
  let isDown = true;
  // As in the browsers that remember a failed module, its URL fails for good.
  await page.context().route(files, (route) => {
    const url = route.request().url();
    if (isDown && route.request().resourceType() === "script" && !/worker/.test(url)) refused.add(url);
    return isDown || refused.has(url) ? route.fulfill({ status: 503, body: "Busy" }) : route.fallback();
  });
  await act();
  await page.getByRole("alert").getByText("could not be loaded").first().waitFor();
  await between();
  isDown = false;
  await act();
  assert.equal(await settled(() => page.getByRole("alert").count(), 0), 0);
}

const click = (page, name) => () => page.getByRole("button", { name }).first().click();

test("the surroundings, and then a panorama, which the panel does not name until it is drawn", async () => {
  const page = await site.open("index.html#title=Test", SIZE);
  await clickPanel(page, "section=Lighting model", "section=Material", "section=Surroundings");
  for (const [files, present, chosen] of [
    [/\/assets\//, "none", "sky"],
    [/forest/, "sky", "forest"],
  ]) {
    const before = (await capture(page)).data;
    await tryTwice(
      page,
      files,
      () => clickPanel(page, "environment", `environment=${chosen}`),
      async () => assert.equal((await getPreset(page)).environment, present),
    );
    assert.notDeepEqual((await capture(page)).data, before);
    assert.equal((await getPreset(page)).environment, chosen);
  }
});

test("a panorama that never arrives gives way to the next choice", async () => {
  const page = await site.open("index.html#environment=sky", SIZE);
  await page.route(/forest/, () => {});
  await clickPanel(page, "section=Lighting model", "section=Material", "section=Surroundings");
  await clickPanel(page, "environment", "environment=forest", "environment", "environment=uniform");
  assert.equal(await settled(async () => (await getPreset(page)).environment, "uniform"), "uniform");
});

test("a tool's script or wasm, the translator's worker, and the Chinese texts", async () => {
  const page = await site.open("index.html#title=Test", SIZE);
  await tryTwice(page, /\/dialog-/, click(page, "Share"));
  await page.getByRole("dialog").press("Escape");
  await tryTwice(page, /inspect-\w+\.wasm/, () => trySetPreset(page, { plot: "polar" }));
  await page.locator(".chart").waitFor();
  await tryTwice(page, /worker/, () => trySetPreset(page, { material: { shader: RED_SHADER } }));
  assert.deepEqual((await capture(page)).at(48, 48), [255, 0, 0]);
  await tryTwice(page, /locale-zh/, click(page, "中文"));
  await page.getByRole("button", { name: "分享" }).waitFor();
});

test("a preset, and the check of a lesson's translation", async () => {
  const page = await site.open("index.html#title=Test", SIZE);
  await tryTwice(
    page,
    /presets\//,
    () => clickPanel(page, "presets", "preset=phong"),
    () => page.getByText("the server answered 503").waitFor(),
  );
  assert.equal((await getPreset(page)).material.specularModel, "phong");
  const exercise = await (await page.request.get(site.url("presets/write-phong.json"))).text();
  await tryTwice(page, /saved_translation/, () => trySetPreset(page, exercise));
});
