// A figure saved as one file: its poster, its translation, and links that name it.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { strFromU8, unzipSync } from "fflate";
import { listen } from "../../bin/server.js";
import { plainPng } from "./support/archives.js";
import { assertQuarters, HEAD_ON, OK, QUARTERS_PNG, zipOf } from "./support/assets.js";
import { glowing, middleOf, screenshot, settled } from "./support/screen.js";
import { assertCentre, assertSamePicture, flatShader, shaderFixture } from "./support/shaders.js";
import { capture, getPreset, openFile, serveSite, setPreset, useSite } from "./support/site.js";
import { stored } from "./support/work.js";

const site = useSite();
let shared;
const author = async () => (shared ??= await site.open("embed.html", { keep: true }));

const BLINN_PHONG = {
  title: "Gloss",
  material: { shader: shaderFixture("unity/blinn-phong.shader"), properties: { _Diffuse: [0.2, 0.4, 1] } },
  controls: ["material.properties._Gloss", "lights.0.direction"],
};
const GREEN = { material: { shader: flatShader("return float4(0, 1, 0, 1);") } };

async function save(preset) {
  const page = await author();
  if (preset) await setPreset(page, preset);
  return Buffer.from(
    await page.evaluate(async () => [...new Uint8Array(await (await lambent.saveFigure()).arrayBuffer())]),
  );
}

/** A page on whose site `files` are published, and the paths that it asks for. */
async function reader(files, options) {
  const page = await site.newPage(options);
  const asked = [];
  page.context().on("request", (request) => asked.push(request.url()));
  for (const [name, body] of Object.entries(files))
    await page.context().route(site.url(name), (route) => route.fulfill({ body: Buffer.from(body) }));
  return [page, () => asked.some((url) => /shader_import|translator/.test(url))];
}

async function open(page, path) {
  await page.goto(site.url(path));
  await page.evaluate(() => lambent.ready);
}

test("a saved Unity figure opens whole without the translator, in both pages, with typed values on top", async () => {
  const zip = await save({ ...BLINN_PHONG, lights: [{ shadows: "hard" }] });
  const [preset, picture] = [await getPreset(await author()), await capture(await author(), 64)];
  for (const name of ["embed.html", "index.html"]) {
    const [page, hasTranslated] = await reader({ "figures/My%20Gloss.zip": zip });
    await open(page, `${name}#preset=figures/My%20Gloss.zip&camera.distance=2.2&title=Typed`);
    assert.deepEqual(await getPreset(page), { ...preset, title: "Typed" });
    assertSamePicture(await capture(page, 64), picture, name);
    assert.equal(hasTranslated(), false);
  }
  assert.deepEqual(await openFile(await author(), "gloss.lambent.zip", await save(BLINN_PHONG)), OK);
});

test("a figure that is saved with its trace open is traced without the translator", async () => {
  const shader = flatShader("float level = 2 * 0.125;\nreturn level;");
  const level = (page) => page.locator(".trace-value", { hasText: "level0.25" }).waitFor();
  await setPreset(await author(), { material: { shader }, probe: true });
  await level(await author());
  const [page, hasTranslated] = await reader({ "a.zip": await save() });
  await open(page, "embed.html#preset=a.zip");
  await level(page);
  assert.equal(hasTranslated(), false);

  const closed = Object.keys(unzipSync(await save({ material: { shader } })));
  assert.equal(closed.filter((path) => path.startsWith("cache/translations/")).length, 1);
});

test("a lesson with Unity code needs no translator", async () => {
  const [page, hasTranslated] = await reader({});
  await open(page, "embed.html#preset=write-shadow");
  const [preset, picture] = [await getPreset(page), await capture(page, 64)];
  assert.equal(hasTranslated(), false);
  await setPreset(page, { ...preset, "material.shader": `${preset.material.shader}\n` });
  assert.equal(hasTranslated(), true);
  assertSamePicture(picture, await capture(page, 64), "the lesson");
});

test("the poster shows before the wasm has come, and the live picture takes its place without a jump", async () => {
  const compared = {
    ...BLINN_PHONG,
    compare: [{}, { background: [0.5, 0, 0] }, { camera: { distance: 4 } }],
  };
  for (const preset of [BLINN_PHONG, compared]) {
    const zip = await save(preset);
    for (const viewport of [
      { width: 480, height: 360 },
      { width: 260, height: 520 },
    ]) {
      const [page] = await reader({ "a.zip": zip }, { viewport });
      let sendWasm;
      const allowed = new Promise((resolve) => {
        sendWasm = resolve;
      });
      await page.route(/embed-\w+\.wasm/, (route) => allowed.then(() => route.continue()));
      await page.goto(site.url("embed.html#preset=a.zip"), { waitUntil: "commit" });
      const poster = await screenshot(page.locator("#poster"));
      sendWasm();
      await page.evaluate(() => lambent.ready);
      assert.equal(await page.locator("#poster").count(), 0);
      const box = await page.locator("#stage").boundingBox();
      assert.deepEqual([poster.width, poster.height], [box.width, box.height]);
      const live = await capture(page, box.width, box.height);
      let moved = 0;
      // Below the buttons. A shift of one pixel would change a whole outline.
      for (let y = 40; y < box.height; ++y)
        for (let x = 0; x < box.width; ++x) moved += Math.abs(live.at(x, y)[2] - poster.at(x, y)[2]) > 40;
      assert.ok(moved < 40, `${moved} pixels differ at ${JSON.stringify(viewport)}`);
    }
  }
});

test("the poster shows while the rest of the file is on its way, which is asked for once", async (t) => {
  const zip = await save(GREEN);
  const answers = [];
  const host = await listen((_, response) => {
    answers.push(response.writeHead(200, { "access-control-allow-origin": "*" }));
    response.write(zip.subarray(0, zip.indexOf("preset.json")));
  }, 0);
  const lenient = await serveSite({ csp: "" });
  t.after(() => Promise.all([host.close(), lenient.close()]));
  const page = await site.newPage();
  await page.goto(`${lenient.url}embed.html#preset=${host.url}a.zip`, { waitUntil: "commit" });
  const [red, green] = middleOf(await screenshot(page.locator("#poster")));
  assert.ok(red < 5 && green > 250);
  answers[0].end(zip.subarray(zip.indexOf("preset.json")));
  await page.evaluate(() => lambent.ready);
  assert.deepEqual([answers.length, await page.locator("#poster, .notice").count()], [1, 0]);
});

test("a saved Unity figure is live within 0.85 of three.js's bytes, and twelve requests", async () => {
  const zip = await save(BLINN_PHONG);
  const [page] = await reader({ "a.zip": zip });
  const names = new Set();
  page.on("request", (request) => names.add(request.url().slice(site.url().length)));
  await open(page, "embed.html#preset=a.zip");
  const sizeOf = (name) =>
    (name === "a.zip" ? zip : gzipSync(readFileSync(`dist/${name}`), { level: 9 })).length;
  const total = [...names].reduce((sum, name) => sum + sizeOf(name), 0);
  assert.ok(total <= 0.85 * 148_000 && names.size <= 12, `${total} bytes in ${[...names]}`);
});

test("without WebGL2 the poster stays", async () => {
  const [page] = await reader({ "a.zip": await save(GREEN) });
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (type, ...rest) {
      return type === "webgl2" ? null : getContext.call(this, type, ...rest);
    };
  });
  await page.goto(site.url("embed.html#preset=a.zip"));
  await page.getByText("Lambent needs WebGL2").waitFor();
  const [red, green] = middleOf(await screenshot(page));
  assert.ok(red < 5 && green > 250);
});

test("a poster that claims a huge size is not decoded, and the figure opens without it", async () => {
  const zip = await save(GREEN);
  const huge = plainPng(4000, 4000);
  assert.ok(huge.length <= unzipSync(zip)["cache/poster.webp"].length);
  huge.copy(zip, zip.indexOf("RIFF"));
  const [page] = await reader({ "a.zip": zip });
  await page.addInitScript(() => {
    window.createImageBitmap = () => console.error("the poster was decoded");
  });
  await open(page, "embed.html#preset=a.zip");
  assertCentre(await capture(page, 8), [0, 1, 0], "the live picture");
});

test("a translation that is another release's, stale, damaged or unfit is made again", async () => {
  const files = unzipSync(await save(GREEN));
  const name = Object.keys(files).find((path) => path.startsWith("cache/translations/"));
  const bytes = Buffer.from(files[name]);
  const blue = strFromU8(files["preset.json"]).replace("0, 1, 0, 1", "0, 0, 1, 1");
  const cases = {
    "another release": [{ [name]: Buffer.alloc(0), [name.replace(/\/\w+-/, "/OLDER-")]: bytes }],
    "an edited preset": [{ "preset.json": Buffer.from(blue) }, [0, 0, 1]],
    "cut short": [{ [name]: bytes.subarray(0, 200) }],
    "not GLSL": [
      { [name]: Buffer.from(bytes.toString("latin1").replaceAll("void main", "vain moid"), "latin1") },
    ],
    "a damaged poster too": [
      {
        [name]: Buffer.alloc(64, 255),
        "cache/poster.webp": Buffer.from("?"),
        "cache/layout.json": Buffer.from("["),
      },
    ],
  };
  for (const [what, [changes, color = [0, 1, 0]]] of Object.entries(cases)) {
    const [page, hasTranslated] = await reader({ "a.zip": zipOf({ ...files, ...changes }) });
    await open(page, "embed.html#preset=a.zip");
    assertCentre(await capture(page, 8), color, what);
    assert.equal(await page.locator(".notice").count(), 0, what);
    assert.ok(hasTranslated(), what);
    await page.close();
  }
});

test("<lambent-view> opens a figure with its files, which its link to the playground keeps", async () => {
  await setPreset(await author(), { ...HEAD_ON, object: { mesh: "plane" } });
  await openFile(await author(), "quarters.png", QUARTERS_PNG);
  const [page] = await reader({ "a.zip": await save() });
  await page.goto(
    site.article(
      `<script src="${site.url("lambent-view.js")}"></script><lambent-view src="#preset=a.zip"></lambent-view>`,
    ),
  );
  assert.deepEqual(
    await page.evaluate(() => document.querySelector("lambent-view").set({ title: "A & B" })),
    OK,
  );
  await assertQuarters(page.frames()[1]);
  const [playground] = await Promise.all([
    page.context().waitForEvent("page"),
    page.frames()[1].locator("#open").click(),
  ]);
  await playground.waitForFunction(() => window.lambent);
  assert.equal((await getPreset(playground)).title, "A & B");
  await assertQuarters(playground);
  // The reload comes before the file can be stored, or the address can change.
  await playground.evaluate(() => {
    crypto.subtle.digest = () => new Promise(() => {});
    const replace = history.replaceState.bind(history);
    history.replaceState = (state) => replace(state, "");
  });
  await playground.locator("#stage > canvas").press("+");
  await playground.reload();
  await assertQuarters(playground);
  await playground.waitForURL(/#p=/);
  assert.deepEqual(await settled(() => stored(playground, "files"), [QUARTERS_PNG.length]), [
    QUARTERS_PNG.length,
  ]);
  await playground.reload();
  await assertQuarters(playground);
});

test("the link of a figure with files has any change that was made to it", async () => {
  const lights = [...HEAD_ON.lights, { intensity: 0 }];
  await setPreset(await author(), { ...HEAD_ON, lights, object: { mesh: "plane" }, controls: ["ambient"] });
  await openFile(await author(), "quarters (1).png", QUARTERS_PNG);
  const [page] = await reader({ "my%20figures/a.zip": await save() });
  await open(page, "embed.html#preset=my%20figures/a.zip&title=Typed");
  const saved = await getPreset(page);
  const changes = [
    { lights: [], controls: [], ambient: [0.5, 0.5, 0.5] },
    { lights: HEAD_ON.lights, title: "Ends in a dot." },
    { compare: [{}, {}, {}] },
  ];
  const playground = await page.context().newPage();
  for (const change of changes) {
    await setPreset(page, { ...saved, ...change });
    await playground.goto("about:blank");
    await playground.goto(await page.evaluate(() => lambent.getLink()));
    assert.deepEqual(await getPreset(playground), await getPreset(page));
    assertSamePicture(await capture(playground), await capture(page), JSON.stringify(change));
    if (change.lights?.length) await assertQuarters(playground);
  }
});

test("a context that is lost while saving costs no poster, or leaves none", async () => {
  site.expectError(/CONTEXT_LOST_WEBGL/);
  const page = await site.open("embed.html");
  /** Loses the context at the next draw call, and gives the middle of the poster. */
  async function posterOf(preset) {
    await setPreset(page, preset);
    const zip = await page.evaluate(async () => {
      const { prototype } = WebGL2RenderingContext;
      const { drawElements } = prototype;
      prototype.drawElements = function () {
        prototype.drawElements = drawElements;
        this.getExtension("WEBGL_lose_context").loseContext();
      };
      return [...new Uint8Array(await (await lambent.saveFigure()).arrayBuffer())];
    });
    const { "cache/poster.webp": poster, "preset.json": json } = unzipSync(Buffer.from(zip));
    assert.ok(json);
    return (
      poster &&
      page.evaluate(
        async (bytes) => {
          const pen = new OffscreenCanvas(9, 9).getContext("2d");
          pen.drawImage(await createImageBitmap(new Blob([Uint8Array.from(bytes)])), 0, 0, 9, 9);
          return [...pen.getImageData(4, 4, 1, 1).data].map((byte) => Math.round(byte / 255));
        },
        [...poster],
      )
    );
  }
  const blue = { lights: [], ambient: [0, 0, 0], material: { emissive: [0, 0, 1] } };
  assert.deepEqual(await posterOf(blue), [0, 0, 1, 1]);
  assert.equal(await posterOf(GREEN), undefined, "the shader is a suspect, and is not run again");
});

test("a link may name a JSON preset, and says why a file does not open", async () => {
  site.expectError(/404/);
  const zip = await save(GREEN);
  const [page] = await reader({
    "p/gloss.json": '{"material": {"gloss": 64}}',
    "home.zip": "<!doctype html>",
    "cut.zip": zip.subarray(0, zip.length - 30),
    "other.zip": zipOf({ "notes.txt": Buffer.from("hello") }),
  });
  await open(page, "embed.html#preset=p/gloss.json");
  const causes = {
    "gone.zip": "was not found",
    "home.zip": "is a web page",
    "cut.zip": "damaged or cut-short",
    "other.zip": "has no preset.json",
    "file:///a.zip": "is not a URL that Lambent fetches",
  };
  for (const [url, cause] of Object.entries(causes)) {
    await page.evaluate((fragment) => location.assign(fragment), `#preset=${url}`);
    await page.getByRole("alert").getByText(cause).waitFor();
    assert.equal((await getPreset(page)).material.gloss, 64);
  }
});

test("figures that were never scrolled to have their pictures for printing", async () => {
  const [page] = await reader({ "a.zip": await save(GREEN) });
  const far = (fragment) =>
    `<div style="height:4000px"></div><iframe title="Figure" src="${site.url(`embed.html#${fragment}`)}"></iframe>`;
  await page.goto(site.article(far("preset=a.zip") + far(glowing([0, 0, 255]))));
  const colorIn = (frame) =>
    frame.evaluate(() => {
      const pen = new OffscreenCanvas(1, 1).getContext("2d");
      const canvas = [...document.querySelectorAll("canvas")].at(-1);
      pen.drawImage(canvas, canvas.width / 2, canvas.height / 2, 1, 1, 0, 0, 1, 1);
      return [...pen.getImageData(0, 0, 1, 1).data].map((byte) => Math.round(byte / 255));
    });
  const expected = [
    [0, 1, 0, 1],
    [0, 0, 1, 1],
  ];
  await page.frames()[2].locator("#picture-text").waitFor({ state: "attached" });
  assert.deepEqual(await settled(() => Promise.all(page.frames().slice(1).map(colorIn)), expected), expected);
  const pdf = (await page.pdf()).toString("latin1");
  assert.equal(pdf.match(/\/Subtype \/Image\n\/Width 300\n\/Height 150\n\/ColorSpace \[/g)?.length, 2);
});

test("Share gives the file with its HTML, and an image with its link", async () => {
  const page = await site.open("index.html#title=My%20Figure", { viewport: { width: 900, height: 700 } });
  await page.getByRole("button", { name: "Share" }).click();
  for (const [action, row, file] of [
    ["Save as a single file", "Its HTML", "my-figure.lambent.zip"],
    ["Save as an image", "Its link", "my-figure.png"],
  ]) {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: action }).click(),
    ]);
    assert.equal(download.suggestedFilename(), file);
    assert.ok((await page.getByRole("textbox", { name: row }).inputValue()).includes(file));
  }
});

test("Share says which controls a pasted shader has left idle", async () => {
  const page = await site.open("index.html", { viewport: { width: 900, height: 700 } });
  await setPreset(page, { ...GREEN, controls: ["material.gloss", "lights.0.direction"] });
  await page.getByRole("button", { name: "Share", exact: true }).click();
  assert.equal(await page.locator(".caveats").innerText(), "Gloss does nothing to this shader. Untick it.");
});
