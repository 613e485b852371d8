import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, before, describe, test } from "node:test";
import { inflateSync } from "node:zlib";
import { models } from "../reference/models.js";
import { BLUE, HEAD_ON, png } from "./support/assets.js";
import { assertClose, show } from "./support/inspect.js";
import { assertMatchesReference } from "./support/match-reference.js";
import { OTHER_BROWSERS, openInOtherBrowser } from "./support/other-browsers.js";
import { glowing, middleOf, settled } from "./support/screen.js";
import { flatShader } from "./support/shaders.js";
import { capture, getPreset, openFile, setPreset } from "./support/site.js";
import { assertShadowsMatch, standard } from "./support/surroundings.js";
import { spelt, traceOf } from "./support/trace.js";

const scene = {
  camera: { yaw: 35, pitch: 20, distance: 2.6, fov: 28 },
  lights: [
    { direction: [2.5, 2, 0.3], intensity: 0.6 },
    { direction: [-1, -0.5, -0.4], color: [0.6, 0.8, 1], intensity: 0.4 },
  ],
  object: { detail: 112, rotation: [25, -40, 15], scale: [1.3, 0.8, 1] },
};
const colors = { diffuse: [0.75, 0.5, 0.3], specular: [0.4, 0.55, 0.7] };

/** Runs in the page, where no real keys can be sent. Text goes through the browser's own editing. */
async function useEditor() {
  const pause = (ms) => new Promise((done) => setTimeout(done, ms));
  async function found(root, selector) {
    for (let tries = 0; tries < 600 && !root.querySelector(selector); ++tries) await pause(50);
    if (!root.querySelector(selector))
      throw new Error(`no ${selector} beside: ${root.querySelector(".cm-content")?.textContent}`);
    return root.querySelector(selector);
  }
  document.getElementById("editCode").click();
  (await found(document, "[role=tab][title='Tint.cginc']")).click();
  const root = document.querySelector(".editor-code").shadowRoot;
  const box = root.querySelector(".cm-content");
  const press = (key, more) =>
    box.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true, ...more }));
  async function type(text, replacesAll) {
    box.focus();
    // In a shadow root, Firefox's insertText keeps the selected text, though a real key replaces it.
    if (replacesAll) {
      press("a", { ctrlKey: true });
      press("Backspace");
    }
    document.execCommand("insertText", false, text);
    await pause(100);
  }

  await type("half4 Tint() { return missing; }", true);
  const seen = { error: (await found(document, ".editor-status .error")).textContent };
  seen.marked = (await found(root, ".cm-line:has(.cm-lintRange-error)")).textContent;
  await type("half4 Tint() { return satu", true);
  await type("r");
  seen.offered = (await found(root, ".cm-completionLabel")).textContent;
  // A list that has just opened ignores keys.
  await found(root, ".cm-completionInfo");
  await pause(200);
  press("Enter");
  seen.completed = box.textContent;
  press("F1");
  seen.explained = (await found(root, ".cm-tooltip-hover")).textContent;
  await type("(half4(2, 0.2, 0, 1)); }");
  for (
    let tries = 0;
    tries < 600 && !/running/.test(document.querySelector(".editor-status").textContent);
    ++tries
  )
    await pause(50);

  press("f", { ctrlKey: true });
  const field = await found(root, "[name=search]");
  field.value = "half4";
  field.dispatchEvent(new Event("change"));
  seen.matches = root.querySelectorAll(".cm-searchMatch").length;
  document.querySelector(".editor-tabs > .dismiss").click();
  return seen;
}

for (const name of OTHER_BROWSERS) {
  describe(name, () => {
    let page;
    before(async () => {
      page = await openInOtherBrowser(name);
      await page.evaluate(() => lambent.ready);
    });
    after(() => page?.close());

    test("every model matches the reference in both colour spaces", async () => {
      for (const [kind, family] of Object.entries(models)) {
        for (const id of Object.keys(family)) {
          const material = { ...colors, diffuseModel: "none", specularModel: "none", [`${kind}Model`]: id };
          for (const colorSpace of ["gamma", "linear"])
            await assertMatchesReference(page, { ...scene, colorSpace, material });
        }
      }
    });

    test("so do per-vertex and flat shading", async () => {
      for (const shading of ["vertex", "flat"]) {
        const preset = { object: { detail: 12 }, material: { ...colors, shading } };
        await assertMatchesReference(page, preset, { tessellated: true, size: { width: 160, height: 160 } });
      }
    });

    test("a difference of two views", async () => {
      const compare = [100, 110].map((red) => ({ material: { emissive: [red / 255, 0, 0] } }));
      await setPreset(page, {
        lights: [],
        ambient: [0, 0, 0],
        compare,
        compareMode: "difference",
        differenceGain: 5,
      });
      assert.deepEqual(middleOf(await capture(page)), [50, 0, 0]);
    });

    test("shadows, reflections and the integral", async () => {
      const shadowed = {
        ground: true,
        caster: "sphere",
        camera: { pitch: 30, distance: 3.4 },
        lights: [{ shadows: "soft" }],
        material: { specularModel: "none" },
      };
      await setPreset(page, shadowed);
      assert.ok(assertShadowsMatch(await capture(page, 160), shadowed, 4).has("2 true"));

      // A smooth white metal mirrors all that it gets, and so does the integral of white Lambert.
      const furnace = { environment: "uniform", ambient: [0.6, 0.4, 0.2], lights: [] };
      for (const more of [
        { material: standard([1, 1, 1], 1, 0.9) },
        { environmentMethod: "integrated", material: { specularModel: "none" } },
      ]) {
        await setPreset(page, { ...furnace, ...more });
        assertClose(middleOf(await capture(page)), [153, 102, 51], 1);
      }
    });

    test("the probe and a plot read the shader, and a formula stays on its line", async () => {
      const material = { diffuseModel: "eon", specularModel: "none" };
      await show(page, { probe: true, plot: "energy", material, camera: { distance: 3 } });
      const { bytes, total, x, y, width, height, formulaHeight } = await page.evaluate(() => ({
        bytes: document.querySelector(".screen-color").textContent.split(", ").map(Number),
        total: Number(document.querySelector(".legend b").textContent),
        x: Number.parseInt(document.querySelector(".probe-handle").style.left, 10),
        y: Number.parseInt(document.querySelector(".probe-handle").style.top, 10),
        width: document.querySelector("#stage > canvas").width,
        height: document.querySelector("#stage > canvas").height,
        formulaHeight: document.querySelector(".formula").offsetHeight,
      }));
      assertClose(bytes, (await capture(page, width, height)).at(x, y), 1);
      assertClose(total, 1, 0.005);
      assert.ok(formulaHeight < 36, `${formulaHeight} px`);
    });

    test("a trace gives each round of a loop, and a painted variable is drawn", async () => {
      const shader = flatShader(`float sum = 0;
        for (int k = 1; k < 3; k++) sum += 0.2 * k;
        return float4(0, sum, 0, 1);`);
      assert.deepEqual(spelt(await traceOf(page, { material: { shader } })), [
        "8 sum = 0",
        "9 k = 1",
        "9 sum = 0.2",
        "9 k = 2",
        "9 sum = 0.6",
        "9 k = 3",
        "10 return = 0 0.6 0 1",
      ]);
      await setPreset(page, { material: { shader }, traceVariable: "sum", traceRange: [0, 3] });
      assertClose(middleOf(await capture(page)), [51, 51, 51], 1);
    });

    test("links are read and written exactly, and damage is noticed", async () => {
      const fragment = readFileSync("tests/fixtures/links/scene.txt", "utf8");
      const unpack = (link) => JSON.parse(inflateSync(Buffer.from(link.match(/p=([\w-]+)/)[1], "base64url")));
      const follow = (hash) => page.evaluate((next) => location.assign(next), hash);
      await follow(fragment);
      assert.equal(await settled(async () => (await getPreset(page)).object.detail, 17), 17);
      assert.deepEqual(unpack(await page.evaluate(() => lambent.getLink())), unpack(fragment));

      // The second has lost only the end of its checksum.
      for (const [bad, message] of [
        [fragment.slice(0, 99), "cut short"],
        [`${fragment.slice(0, -8)}&v=1`, "damaged"],
      ]) {
        await follow(bad);
        assert.ok(
          await settled(
            () =>
              page.evaluate((text) => document.getElementById("notices").textContent.includes(text), message),
            true,
          ),
          message,
        );
      }
    });

    test("the editor takes typing, completes and explains a name, searches, and runs an include", async () => {
      const shader = flatShader("return Tint();", { globals: '\n#include "Tint.cginc"\n' });
      await setPreset(page, {
        material: { shader, includes: { "Tint.cginc": "half4 Tint() { return 1; }" } },
      });
      const seen = await page.evaluate(useEditor);
      assert.match(seen.error, /^Tint.cginc, line 1: .*missing/);
      assert.equal(seen.marked, "half4 Tint() { return missing; }");
      assert.equal(seen.offered, "saturate");
      assert.equal(seen.completed, "half4 Tint() { return saturate");
      assert.match(seen.explained, /kept between 0 and 1/);
      assert.equal(seen.matches, 2);
      assert.deepEqual(middleOf(await capture(page)), [255, 51, 0]);
    });

    test("work is stored with its file, and the next visit finds it", async () => {
      await setPreset(page, { ...HEAD_ON, object: { mesh: "plane" } });
      await openFile(
        page,
        "blue.png",
        png(4, 4, () => BLUE),
      );
      const nextVisit = async () => {
        const frame = Object.assign(document.createElement("iframe"), { src: "index.html?again" });
        document.body.append(frame);
        await new Promise((done) => frame.addEventListener("load", done));
        const { data } = await frame.contentWindow.lambent.capture({ width: 16, height: 16 });
        frame.remove();
        return [...data.slice(4 * (16 * 8 + 8)).slice(0, 3)];
      };
      assert.deepEqual(await settled(() => page.evaluate(nextVisit), BLUE), BLUE);
    });

    test("twenty framed figures each have their picture", async () => {
      const greens = Array.from({ length: 20 }, (_, i) => 10 * i);
      const shown = await page.evaluate(
        async (fragments) => {
          const frames = fragments.map((fragment) =>
            Object.assign(document.createElement("iframe"), {
              src: `embed.html#${fragment}`,
              width: 80,
              height: 80,
            }),
          );
          document.body.append(...frames);
          await Promise.all(
            frames.map((frame) => new Promise((done) => frame.addEventListener("load", done))),
          );
          await Promise.all(frames.map((frame) => frame.contentWindow.lambent.ready));
          await new Promise((done) => setTimeout(done, 300));
          const pen = document.createElement("canvas").getContext("2d");
          return frames.map((frame) => {
            pen.drawImage(frame.contentDocument.querySelector("canvas"), 0, 0);
            return pen.getImageData(40, 40, 1, 1).data[1];
          });
        },
        greens.map((green) => glowing([0, green, 0])),
      );
      assert.deepEqual(shown, greens);
    });
  });
}
