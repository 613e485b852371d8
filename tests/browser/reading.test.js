// A figure in an article that is swiped through, or printed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { dockSettled } from "./support/inspect.js";
import { centreOf, swipe } from "./support/panel.js";
import { screenshot, settled } from "./support/screen.js";
import { getPreset, useSite } from "./support/site.js";

const site = useSite();
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

async function openArticle(fragment, size, options) {
  const page = await site.newPage(options);
  const frame = `<iframe src="${site.url(`embed.html#${fragment}`)}" style="display:block;border:0;${size}"></iframe>`;
  await page.goto(site.article(`<body style="margin:200px 0 3000px">${frame}`));
  await page.frames()[1].evaluate(() => lambent.ready);
  return [page, page.frames()[1]];
}

async function assertScrolls(page, frame, [x, y], what) {
  const before = await getPreset(frame);
  await swipe(page, [
    [x, y],
    [x + 8, y - 120],
  ]);
  assert.ok(await settled(() => page.evaluate(() => scrollY > 60), true), `${what} scrolls the article`);
  assert.deepEqual(await getPreset(frame), before, what);
  await page.evaluate(() => scrollTo(0, 0));
}

test("an upright swipe on a slider or a divider moves only the article; a sideways one or a tap moves them", async () => {
  const fragment = "compare=2&compareMode=wipe&controls=material.metallic,time";
  const [page, frame] = await openArticle(fragment, "width:360px;height:400px", PHONE);
  const [slider, scrubber, divider] = ['[data-path="material.metallic"]', ".time-bar", ""].map((within) =>
    frame.locator(within ? `${within} [type=range]` : ".wipe"),
  );
  await assertScrolls(page, frame, await centreOf(slider), "the slider");
  assert.equal(await slider.inputValue(), "0");
  await assertScrolls(page, frame, await centreOf(divider), "the divider");

  const metallic = async () => Math.round(10 * (await getPreset(frame)).material.metallic);
  const [x, y] = await centreOf(slider);
  await page.touchscreen.tap(x, y);
  assert.equal(await settled(metallic, 5), 5);
  await swipe(page, [
    [x, y],
    [x + 120, y + 4],
  ]);
  assert.equal(await settled(metallic, 10), 10);
  const [, middle] = await centreOf(divider);
  await swipe(page, [
    [180, middle],
    [90, middle],
  ]);
  assert.equal((await getPreset(frame)).wipe, 0.25);

  await frame.evaluate(() => lambent.setPreset({ playing: true }));
  await assertScrolls(page, frame, await centreOf(scrubber), "the time bar");
});

test("controls that nearly fit let a swipe through, and a long list scrolls itself", async () => {
  const four = "controls=material.metallic,material.gloss,camera.yaw,camera.fov";
  // Four rows of 28 px and 10 px of padding may take 42% of the height.
  const [page, frame] = await openArticle(four, "width:360px;height:288px", PHONE);
  const controls = frame.locator("#controls");
  const onLabels = async () => [30, (await centreOf(controls))[1]];
  await assertScrolls(page, frame, await onLabels(), "1 px too much");

  await page.locator("iframe").evaluate((node) => node.style.setProperty("height", "160px"));
  await settled(() => frame.evaluate(() => innerHeight), 160);
  const [x, y] = await onLabels();
  await swipe(page, [
    [x, y],
    [x, y - 50],
  ]);
  assert.ok((await controls.evaluate((node) => node.scrollTop)) > 10);
});

test("in print at another width, spheres stay round and labels stay under them, without handles or buttons", async () => {
  const glowing = "background=0,0,0&lights.0.intensity=0&ambient=0,0,0";
  const views = "compare.0.material.emissive=1,0,0&compare.1.material.emissive=0,1,0";
  const [page, frame] = await openArticle(`${glowing}&${views}`, "width:800px;height:300px", {
    viewport: { width: 900, height: 600 },
  });
  await dockSettled(frame);
  // A page that is being printed draws no frame.
  await frame.evaluate(() => {
    window.requestAnimationFrame = () => 1;
  });
  await page.emulateMedia({ media: "print" });
  await page.locator("iframe").evaluate((node) => node.style.setProperty("width", "400px"));

  const paper = await screenshot(page.locator("iframe"));
  for (const view of [0, 1]) {
    const [xs, ys] = [[], []];
    for (let y = 0; y < paper.height; ++y) {
      for (let x = 0; x < paper.width; ++x) {
        const pixel = paper.at(x, y);
        if (pixel[view] < 200 || pixel[1 - view] > 50) continue;
        xs.push(x);
        ys.push(y);
      }
    }
    const [left, right, top, bottom] = [xs, ys].flatMap((all) => [Math.min(...all), Math.max(...all)]);
    assert.ok(Math.abs(right - left - (bottom - top)) <= 2, `${right - left} × ${bottom - top} pixels`);
    const [x, y] = await centreOf(frame.locator(".view-label span").nth(view));
    assert.ok(
      Math.abs(x - (left + right) / 2) <= 2 && Math.abs(y - 200 - bottom) < 20,
      `a label at ${x}, ${y}`,
    );
  }
  assert.equal(await frame.locator("button:visible, a:visible").count(), 0);
});
