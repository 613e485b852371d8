import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import axe from "axe-core";
import {
  code,
  codeBox,
  eventually,
  markedLines,
  openEditor,
  paste,
  replaceCode,
  status,
  statusSays,
} from "./support/editor.js";
import { capture, getPreset, openFile, setPreset, useSite } from "./support/site.js";
import { listedWork, openWork } from "./support/work.js";

const site = useSite();

const WIDE = { viewport: { width: 1000, height: 460 } };

/** No highlight and no ambient, and a white light: the sphere's centre shows the diffuse term as it is. */
const PLAIN = "index.html#material.specularModel=none&ambient=0,0,0&lights.0.color=1,1,1&object.detail=16";

const model = (color, header = "") => `${header}vec3 diffuseTerm(Surface s) {\n  return ${color};\n}`;
const RED = model("vec3(0.8, 0.2, 0.0)");
const BROKEN = model("s.Cd * missing");

const SHADER = readFileSync("tests/fixtures/pasted/blinn-phong.shader", "utf8");
const BRDF =
  "analytic\n::begin shader\nvec3 BRDF(vec3 L, vec3 V, vec3 N, vec3 X, vec3 Y) { return vec3(0.1); }\n::end shader";

const centre = async (page) => (await capture(page, 16)).at(8, 8);
const click = (page, name) => page.getByRole("button", { name }).click();

const until = (page, holds) => eventually(async () => holds(await getPreset(page)), true);
const shows = (page, color) => eventually(() => centre(page), color);

async function editing(text, options = WIDE) {
  const page = await site.open(PLAIN, options);
  await openEditor(page);
  await replaceCode(page, text);
  return page;
}

test("loads on first use, shows the model with its comments, and draws what is typed", async () => {
  const page = await site.open(PLAIN, WIDE);
  const fetched = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType("resource")
        .map(({ name }) => name)
        .join(),
    );
  assert.doesNotMatch(await fetched(), /editor-|export|translat/);
  await openEditor(page);
  assert.match(await fetched(), /editor-/);
  assert.match(await code(page), /A slanted beam spreads/);
  assert.equal((await getPreset(page)).material.diffuseModel, "lambert");

  await page.keyboard.type(" return vec3(0.8, 0.2, 0.0);");
  await shows(page, [204, 51, 0]);
  const embed = await site.open(
    (await page.evaluate(() => lambent.getLink())).replace("index.html", "embed.html"),
  );
  assert.deepEqual(await centre(embed), [204, 51, 0]);
});

test("marks an error on its own line and keeps the last good picture", async () => {
  const page = await editing(RED);
  await shows(page, [204, 51, 0]);
  await replaceCode(page, `// one\n\n${BROKEN}`);
  await statusSays(page, /Diffuse model, line 4: .*missing/);
  assert.deepEqual(await markedLines(page), ["  return s.Cd * missing;"]);
  assert.deepEqual(await centre(page), [204, 51, 0]);

  for (const [text, message, line] of [
    [`// @param float k = 2 in 0..1\n${RED}`, /line 1: found float k/, "// @param float k = 2 in 0..1"],
    [RED.slice(0, -1), /closing brace is missing/, "  return vec3(0.8, 0.2, 0.0);"],
    [RED.replace("diffuseTerm", "term"), /must define vec3 diffuseTerm/, "}"],
  ]) {
    await replaceCode(page, text);
    await statusSays(page, message);
    assert.deepEqual(await markedLines(page), [line]);
  }
  await click(page, "Revert");
  assert.equal(await code(page), RED);
  assert.deepEqual(await markedLines(page), []);
});

test("a parameter in the header becomes a slider", async () => {
  const page = await editing(
    model("vec3(level)", "// @param float level = 0.2 in 0..1\n// @label <b>Level\n"),
  );
  await shows(page, [51, 51, 51]);
  await page.locator("#html-toggle").click();
  await page.getByRole("slider", { name: "<b>Level" }).press("End");
  await shows(page, [255, 255, 255]);
});

test("NaN and infinite pixels get a hint, which goes when they do", async () => {
  const page = await editing(model("vec3(sqrt(-s.nv - 1.0) + 1.0 / (s.nl - s.nl))"));
  await statusSays(page, /NaN or infinite/);
  assert.deepEqual(await centre(page), [255, 0, 255]);
  await replaceCode(page, RED);
  await status(page).getByText("NaN").waitFor({ state: "detached" });
});

test("code survives a reload, whether it compiles or not", async () => {
  const page = await editing(RED);
  await page.reload();
  await page.evaluate(() => lambent.ready);
  await shows(page, [204, 51, 0]);

  await replaceCode(page, BROKEN);
  await page.waitForURL(/#p=/);
  await page.reload();
  await statusSays(page, /line 2/);
  assert.equal(await code(page), BROKEN);
  assert.deepEqual(await centre(page), [204, 51, 0]);
});

test("opening a preset leaves unfinished code in My work, and later code does not replace it", async () => {
  const page = await editing(BROKEN);
  await statusSays(page, /line 2/);
  await setPreset(page, { title: "Later", material: { diffuseModel: "wrap" } });
  assert.match(await code(page), /wrapCosine/);

  await replaceCode(page, RED);
  await until(page, (p) => p.material.diffuseModel === "custom");
  assert.deepEqual(await listedWork(page), ["Later", "Sphere"]);
  await openWork(page, "Sphere");
  await statusSays(page, /line 2/);
  assert.equal(await code(page), BROKEN);
  await openWork(page, "Later");
  assert.equal(await code(page), RED);
});

test("follows undo, and the compared view that is being edited", async () => {
  const page = await editing(RED);
  await shows(page, [204, 51, 0]);
  await page.keyboard.press("Escape");
  await page.keyboard.press("ControlOrMeta+z");
  assert.match(await code(page), /A slanted beam/);
  await page.keyboard.press("ControlOrMeta+y");
  assert.equal(await code(page), RED);
  assert.equal(await page.locator(".notice").count(), 0);

  await setPreset(page, { compare: [{}, { material: { diffuseModel: "wrap" } }] });
  await page.locator("#html-toggle").click();
  await page.getByLabel("Edits apply to").selectOption("1");
  await statusSays(page, "View 2");
  assert.match(await code(page), /wrapCosine/);
  await replaceCode(page, RED);
  await until(page, (p) => p.compare[1].material.diffuseModel === "custom");
  assert.equal((await getPreset(page)).material.diffuseModel, "lambert");

  await page.getByLabel("Edits apply to").selectOption("-1");
  await replaceCode(page, model("s.Cd"));
  await eventually(async () => (await getPreset(page)).compare, [{}, {}]);
  assert.equal((await getPreset(page)).material.diffuseSource, model("s.Cd"));
});

test("a pasted shader just runs, and one click compares it with the built-in model", async () => {
  const page = await site.open("index.html#object.detail=32", WIDE);
  await paste(page, SHADER);
  await click(page, "Compare with the built-in model");
  await until(page, (p) => p.compare.length === 2);
  const preset = await getPreset(page);
  assert.equal(preset.material.shader, SHADER);
  assert.deepEqual(preset.compare[1].material, { diffuse: [0.8, 0.3, 0.2], gloss: 48, shader: "" });
  assert.equal(await codeBox(page).count(), 0);

  await setPreset(page, { ...preset, compareMode: "difference", differenceGain: 1 });
  assert.ok((await capture(page, 64)).data.every((byte, i) => i % 4 === 3 || byte <= 2));

  // Editing the shader leaves the comparison standing.
  await openEditor(page);
  await replaceCode(page, SHADER.replace("= 48", "= 9"));
  await until(page, (p) => p.material.shader.includes("= 9"));
  assert.equal((await getPreset(page)).compare[1].material.shader, "");
});

test("a shader pasted into a model's tab runs as a shader, but other text is only inserted", async () => {
  const page = await editing(RED);
  await shows(page, [204, 51, 0]);
  await paste(page, '// Shader "x" has Properties');
  assert.equal(await code(page), `${RED}// Shader "x" has Properties`);
  await paste(page, BRDF);
  await statusSays(page, "Your shader is running");
  assert.equal(await code(page), BRDF);
  assert.equal((await getPreset(page)).material.shader, BRDF);

  // An edit of the model that is still waiting to compile does not put the next shader away.
  await page.getByRole("tab", { name: "Diffuse model" }).click();
  await codeBox(page).evaluate(
    async (box, texts) => {
      for (const text of texts) {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, composed: true }));
        await Promise.resolve();
      }
    },
    [" ", SHADER],
  );
  await statusSays(page, "Your shader is running");
  assert.equal((await getPreset(page)).material.shader, SHADER);
});

test("a pasted or dropped shader that fails opens with its error marked", async () => {
  const page = await site.open(PLAIN, WIDE);
  const before = await getPreset(page);
  await paste(page, SHADER.replace("_Gloss);", "_Glos);"));
  await statusSays(page, /Imported shader, line \d+: .*_Glos/);
  assert.match((await markedLines(page)).join(), /^[^,]*pow\(.*_Glos\);$/);

  await click(page, "Close the editor");
  assert.equal((await openFile(page, "mine.glsl", BROKEN)).ok, false);
  await statusSays(page, /Diffuse model, line 2/);
  assert.equal((await openFile(page, "mine.shader", SHADER.replace("i.normal)", "i.nrml)"))).ok, false);
  await statusSays(page, /Imported shader, line \d+: .*nrml/);
  assert.match((await markedLines(page)).join(), /i\.nrml/);
  assert.deepEqual(await getPreset(page), before);
});

/** From then on, `objectDraws` counts the picture's draw calls. */
async function loseContext(page) {
  site.expectError(/CONTEXT_LOST_WEBGL/);
  await page.evaluate(() => {
    const { drawElements } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.drawElements = function (...values) {
      window.objectDraws += this.canvas.closest("#stage") ? 1 : 0;
      drawElements.apply(this, values);
    };
    window.objectDraws = 0;
    document
      .querySelector("#stage > canvas")
      .getContext("webgl2")
      .getExtension("WEBGL_lose_context")
      .loseContext();
  });
}

test("a shader that loses the context waits until the reader asks for it", async () => {
  const page = await editing(RED);
  await shows(page, [204, 51, 0]);
  await loseContext(page);
  await page.getByText("so it is paused").waitFor();
  await setPreset(page, { ...(await getPreset(page)), camera: { yaw: 10 } });
  await assert.rejects(centre(page), /paused/);
  assert.equal(await page.evaluate(() => window.objectDraws), 0);

  await click(page, "Run it again");
  await shows(page, [204, 51, 0]);
});

test("so does one whose next frame is due before the browser tells of the loss", async () => {
  const page = await editing(RED);
  await shows(page, [204, 51, 0]);
  await page.evaluate(() => addEventListener("webglcontextlost", (event) => event.stopPropagation(), true));
  await loseContext(page);
  await page.locator("#stage > canvas").press("ArrowLeft");
  await page.getByText("so it is paused").waitFor();
  assert.equal(await page.evaluate(() => window.objectDraws), 0);
});

test("an error follows a change of language", async () => {
  const page = await site.open(PLAIN, WIDE);
  await paste(page, SHADER.replace("return o;", "return missing;"));
  await statusSays(page, "missing is not declared");
  await page.locator("#language").click();
  await statusSays(page, /第 \d+ 行：(?!missing is)/);
});

test("the keyboard can enter and leave it", async () => {
  const page = await site.open(PLAIN, WIDE);
  const focused = () => page.evaluate(() => document.activeElement.className || document.activeElement.id);
  await page.locator("#editCode").press("Enter");
  await eventually(focused, "editor-code");
  for (const [key, expected] of [
    ["Tab", "editor-status"],
    ["Shift+Tab", "editor-code"],
    ["Escape", "editor-tab-diffuse"],
    ["ArrowRight", "editor-tab-specular"],
    ["Tab", "dismiss"],
    ["Enter", "editCode"],
  ]) {
    await page.keyboard.press(key);
    assert.equal(await focused(), expected, key);
  }
});

for (const viewport of [
  { width: 1280, height: 800 },
  { width: 360, height: 640 },
]) {
  test(`at ${viewport.width} px it leaves room for the picture and has no axe violations`, async () => {
    const page = await editing(BROKEN, { viewport });
    await statusSays(page, /line 2/);
    for (const part of ["#stage", ".editor-code"]) {
      const { x, width, height } = await page.locator(part).boundingBox();
      assert.ok(
        width >= 340 && height >= 160 && x + width <= viewport.width,
        `${part}: ${width} × ${height}`,
      );
    }
    await page.evaluate(axe.source);
    for (const dialog of [undefined, "Export…", "My work", "Help"]) {
      if (dialog) await click(page, dialog).then(() => page.getByRole("dialog").waitFor());
      const { violations } = await page.evaluate(() => axe.run({ preload: false }));
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
        dialog,
      );
      if (dialog) await page.keyboard.press("Escape");
    }
  });
}
