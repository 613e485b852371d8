// The panel, the HTML controls and the handles, worked with the real mouse and keys.

import assert from "node:assert/strict";
import { test } from "node:test";
import { centreOf, clickPanel, drag, panelItems, pointIn } from "./support/panel.js";
import { settled } from "./support/screen.js";
import { capture, getPreset, useSite } from "./support/site.js";

const site = useSite();
const DESKTOP = { viewport: { width: 800, height: 1100 } };
const LOW = { viewport: { width: 800, height: 560 } };
const glossOf = async (page) => (await getPreset(page)).material.gloss;

async function assertSettles(read, expected) {
  assert.deepEqual(await settled(read, expected), expected);
}

/** How much brighter each pixel of the second picture is, in all its channels. */
const gains = (before, after) =>
  Array.from({ length: before.data.length / 4 }, (_, pixel) =>
    [0, 1, 2].reduce((sum, i) => sum + after.data[4 * pixel + i] - before.data[4 * pixel + i], 0),
  );

test("on the first screen, a light that is added to a spot, and then made one, lights the object", async () => {
  const page = await site.open("index.html", DESKTOP);
  await clickPanel(page, "section=Lighting model", "section=Material", "section=Lights");
  await clickPanel(page, "lights.0.type", "lights.0.type=spot");
  const alone = await capture(page);
  await clickPanel(page, "addLight");
  const added = gains(alone, await capture(page));
  assert.ok(Math.min(...added) >= -3, "nothing gets darker");
  assert.ok(added.filter((gain) => gain > 30).length > 500);

  await clickPanel(page, "removeLight");
  for (const light of [1, 2]) {
    const before = await capture(page);
    await clickPanel(page, "addLight", `lights.${light}.type`, `lights.${light}.type=spot`);
    const lit = gains(before, await capture(page)).filter((gain) => gain > 15).length;
    assert.ok(lit > 100, `spot ${light + 1} lights ${lit} pixels`);
  }
  const handles = await page.locator(".light-handle:visible").all();
  const places = await Promise.all(handles.map(centreOf));
  for (const [i, [x, y]] of places.entries())
    for (const [otherX, otherY] of places.slice(i + 1)) assert.ok(Math.hypot(x - otherX, y - otherY) > 30);
});

test("a handle edits the chosen view or all of them, as the boxes do, and a lesson starts with all", async () => {
  const page = await site.open("index.html#title=Test", DESKTOP);
  const dragLight = async (right) => {
    const [x, y] = await centreOf(page.getByRole("button", { name: /^Light 1/ }));
    await drag(page, [x, y], [x + right, y + 6]);
    return getPreset(page);
  };
  const [{ direction }] = (await getPreset(page)).lights;
  await clickPanel(page, "duplicateView");
  const ofOne = await dragLight(-12);
  assert.deepEqual([ofOne.lights[0].direction, ofOne.compare[0]], [direction, {}]);
  assert.ok(ofOne.compare[1].lights[0].direction[0] < direction[0]);

  await clickPanel(page, "material.gloss/box");
  await page.keyboard.type("64\n");
  await clickPanel(page, "view=all");
  const ofAll = await dragLight(5);
  assert.ok(ofAll.lights[0].direction[0] > direction[0]);
  assert.deepEqual(ofAll.compare, [{}, { material: { gloss: 64 } }]);
  await clickPanel(page, "material.gloss/box");
  await page.keyboard.type("20\n");
  await assertSettles(async () => (await getPreset(page)).compare, [{}, {}]);

  await clickPanel(page, "view=2");
  await page.locator(".view-label.edited").waitFor();
  await page.goto(site.url("index.html#preset=gouraud"));
  await page.locator(".lesson-card").waitFor();
  await assertSettles(() => page.locator(".view-label.edited").count(), 0);
});

test("reset gives the lesson's value, also after a reload", async () => {
  const page = await site.open("index.html#preset=inverse-transpose", DESKTOP);
  assert.ok(!("material.gloss/reset" in (await panelItems(page))));
  await page.mouse.click(...(await pointIn(page, "material.gloss", 0.99)));
  await page.waitForURL((url) => url.hash !== "#preset=inverse-transpose");
  await page.reload();
  assert.equal(await glossOf(page), 1024);
  await page.locator(".lesson-card").waitFor();
  await clickPanel(page, "material.gloss/reset");
  assert.equal(await glossOf(page), 60);
});

test("Tab goes from box to box, scrolling as it must, and a colour may have three digits", async () => {
  const page = await site.open("index.html#title=Test", LOW);
  await clickPanel(page, "lights.0.direction/box0");
  const fill = async (...texts) => {
    for (const text of texts) {
      await page.keyboard.type(text);
      await page.keyboard.press("Tab");
    }
  };
  await fill("1", "2", "-3");
  await page.keyboard.type("50");
  await page.keyboard.press("Shift+Tab");
  assert.equal(await page.locator(".typing").inputValue(), "-3");
  await fill("", "", "", "#f00", "0f0");
  await assertSettles(async () => {
    const { lights, material } = await getPreset(page);
    return [lights[0].direction, material.gloss, material.diffuse, material.specular];
  }, [[1, 2, -3], 50, [1, 0, 0], [0, 1, 0]]);
  const { y, height } = await page.locator(".typing").boundingBox();
  assert.ok(y + height <= LOW.viewport.height);
});

test("an HTML number box shows the real value, and no key undoes behind a dialog", async () => {
  const page = await site.open("index.html#compare.1.material.gloss=64", LOW);
  await page.getByRole("button", { name: "HTML controls" }).click();
  const box = page.getByRole("spinbutton", { name: "Gloss" });
  const enter = async (text, shown) => {
    await box.selectText();
    await page.keyboard.type(`${text}\n`);
    await assertSettles(() => box.inputValue(), shown);
  };
  await enter("20", "20");
  assert.deepEqual((await getPreset(page)).compare, [{}, {}]);
  await enter("5000", "1024");
  await enter("6000", "1024");
  await enter("lots", "1024");
  await enter("7", "7");
  await page.keyboard.press("Control+z");
  await assertSettles(() => box.inputValue(), "1024");

  await page.getByRole("button", { name: "Lessons" }).click();
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Control+z");
  assert.equal(await glossOf(page), 1024);
});

test("a script's value of the wrong type for a property is refused, though a link with it opens", async () => {
  const link = "#preset=write-phong&material.properties._Gloss=abc";
  const page = await site.newPage();
  await page.goto(
    site.article(
      `<script src="${site.url("lambent-view.js")}"></script><lambent-view src="${link}"></lambent-view>`,
    ),
  );
  const set = (name, value) =>
    page.$eval("lambent-view", (view, values) => view.set(values), {
      [`material.properties.${name}`]: value,
    });
  await page.frameLocator("iframe").getByText("_Gloss does not suit").waitFor();
  for (const [name, value] of [
    ["_Gloss", "abc"],
    ["_Diffuse", ""],
    ["_Diffuse", "red"],
  ])
    assert.match((await set(name, value)).errors.join(), new RegExp(`${name}: found "${value}", expected`));
  assert.deepEqual((await getPreset(page.frames()[1])).material.properties._Diffuse, [0.5, 0.2, 0.55]);
});

test("a Chinese exercise has Chinese controls", async () => {
  const page = await site.open("index.html#preset=write-fresnel&lang=zh", LOW);
  const labels = page.locator(".lesson-card .control > span:first-child");
  await assertSettles(() => labels.allTextContents(), ["正面反射率", "漫反射"]);
});
