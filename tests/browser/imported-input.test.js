// Opening shaders: files as people save them, mistakes, and code that would hang a compiler.

import assert from "node:assert/strict";
import { test } from "node:test";
import { material, openFiles } from "./support/projects.js";
import { assertCentre, flatShader, shaderFixture } from "./support/shaders.js";
import { capture, getPreset, openFile, setPreset, trySetPreset, useSite } from "./support/site.js";

const site = useSite();
let shared;
const embed = async () => (shared ??= await site.open("embed.html", { keep: true }));

const BLINN_PHONG = shaderFixture("unity/blinn-phong.shader");
const OPENED = { ok: true, errors: [], warnings: [] };

test("the translator is fetched only for a shader", async () => {
  const page = await site.newPage();
  const fetched = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await page.goto(site.url("embed.html"));
  await page.evaluate(() => lambent.ready);
  assert.doesNotMatch(fetched.join(" "), /shader.import/);
  await openFile(page, "a.shader", BLINN_PHONG);
  assert.match(fetched.join(" "), /shader_import-\w+\.wasm/);
});

test("a file opens in any encoding, and its comments stay readable", async () => {
  const page = await embed();
  const [before, after] = BLINN_PHONG.replaceAll("\n", "\r\n").split("fixed4 _Diffuse;");
  const text = (comment) => `${before}// ${comment}\r\nfixed4 _Diffuse;${after}`;
  const withBytes = (hex) => Buffer.from(text(Buffer.from(hex, "hex").toString("latin1")), "latin1");
  const files = [
    ["漫反射", Buffer.from(`\uFEFF${text("漫反射")}`)],
    ["漫反射", Buffer.from(`\uFEFF${text("漫反射")}`, "utf16le")],
    ["漫反射", Buffer.from(text("漫反射"), "utf16le").swap16()],
    ["漫反射", withBytes("c2feb7b4c9e4")], // GBK
    ["色の表", withBytes("904682cc955c")], // Shift-JIS; the last byte is a backslash
    ["拡散反射光", withBytes("8a678e5594bd8ecb8cf5")], // Shift-JIS without kana
  ];
  for (const [comment, bytes] of files) {
    assert.deepEqual(await openFile(page, "A.SHADER", bytes), OPENED);
    assert.equal((await getPreset(page)).material.shader, text(comment));
  }
});

test("an opened shader starts at its defaults, and its values survive a link", async () => {
  const page = await embed();
  await setPreset(page, {
    ambient: [0, 0, 0.5],
    material: { shader: BLINN_PHONG, properties: { _Gloss: 99 } },
  });
  const picture = await capture(page);
  const reopened = await site.open(`embed.html${new URL(await page.evaluate(() => lambent.getLink())).hash}`);
  assert.deepEqual((await capture(reopened)).data, picture.data);

  assert.deepEqual(await openFile(page, "again.shader", BLINN_PHONG), OPENED);
  assert.equal((await getPreset(page)).material.properties._Gloss, 99, "the same shader keeps its values");
  assert.deepEqual(
    await openFile(page, "other.shader", BLINN_PHONG.replace('Shader "', 'Shader "Other/')),
    OPENED,
  );
  const { ambient, material } = await getPreset(page);
  assert.deepEqual(
    [ambient, material.properties._Gloss, material.properties._Diffuse],
    [[0, 0, 0.5], 20, [1, 1, 1]],
  );
});

test("a property is a control, and its label is only text", async () => {
  const page = await embed();
  const label = "<img src=x onerror=alert(1)>";
  const shader = flatShader("return _Level;", {
    properties: `_Level ("${label}", Range(0, 1)) = 0`,
    globals: "float _Level;",
  });
  await setPreset(page, { material: { shader }, controls: ["material.properties._Level"] });
  await page.getByRole("slider", { name: label }).press("End");
  assert.deepEqual((await capture(page)).at(48, 48), [255, 255, 255]);
  assert.equal(await page.locator("img").count(), 0);
});

test("a misspelt or ill-suited property is a warning", async () => {
  const properties = { _Glos: 3, _Diffuse: 0.5 };
  const { ok, warnings } = await trySetPreset(await embed(), {
    material: { shader: BLINN_PHONG, properties },
  });
  assert.ok(ok);
  assert.match(warnings.join("\n"), /_Diffuse does not suit.*\n.*_Glos is not a property/);
});

test("a light that cannot reach the shader is explained", async () => {
  const page = await site.open("index.html#title=Notes");
  const notice = page.getByText("only the brightest directional light");
  await setPreset(page, { material: { shader: BLINN_PHONG }, lights: [{ type: "point" }] });
  assert.equal(await notice.count(), 1);
  await setPreset(page, { material: { shader: BLINN_PHONG } });
  assert.equal(await notice.count(), 0);
});

test("bad source is refused with its cause, and the picture stays", async () => {
  const page = await embed();
  await setPreset(page, { material: { shader: BLINN_PHONG } });
  const kept = await getPreset(page);
  const cases = [
    [BLINN_PHONG.replace("dot(N, H)", "dot(N, halfway)"), /line 38: halfway is not declared/],
    [BLINN_PHONG.padEnd(256 * 1024 + 1), /256 KB/],
    [
      flatShader(`return ${"(".repeat(50_000)}1${")".repeat(50_000)};`),
      /line 8: Brackets can be nested at most 100 deep/,
    ],
    [
      flatShader(`return ${"- ".repeat(100_000)}1;`),
      /^The translator stopped on this shader\. An expression/,
    ],
  ];
  for (const [source, cause] of cases) {
    const { ok, errors } = await openFile(page, "bad.shader", source);
    assert.equal(ok, false);
    assert.match(errors[0], cause);
    assert.deepEqual(await getPreset(page), kept);
  }
  assert.deepEqual(await openFile(page, "good.shader", flatShader("return 0.5;")), OPENED);
});

const MACROS = Array.from({ length: 40 }, (_, i) => `#define M${i + 1} M${i} M${i}\n`).join("");
const ENDLESS = flatShader("M40 return 1;", { globals: `#define M0\n${MACROS}` });

/** An embed whose clock the test moves, and whose workers get no job until `release()` is called in it. */
async function openSlowDevice() {
  const page = await site.newPage();
  await page.clock.install();
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    const released = new Promise((resolve) => Object.assign(window, { release: resolve }));
    Worker.prototype.postMessage = function (job) {
      released.then(() => postMessage.call(this, job));
    };
  });
  await page.goto(site.url("embed.html"));
  await page.evaluate(() => lambent.ready);
  return page;
}

test("a slow device takes its time over a large shader, and shows that it is at work", async () => {
  const page = await openSlowDevice();
  const opening = openFile(page, "large.shader", flatShader("return 0.5;").padEnd(140_000));
  await page.getByRole("progressbar", { name: "Translating the shader…" }).waitFor();
  await page.clock.fastForward(120_000);
  await page.clock.runFor(100);
  await page.evaluate(() => release());
  assert.deepEqual(await opening, OPENED);
  assertCentre(await capture(page, 32), [0.5, 0.5, 0.5], "the shader");
  assert.equal(await page.getByRole("progressbar").count(), 0);
});

test("a translation that would never end is stopped, and the next one works", async () => {
  const page = await openSlowDevice();
  await page.evaluate(() => release());
  const opening = openFile(page, "endless.shader", ENDLESS);
  await page.getByRole("progressbar").waitFor();
  await page.clock.fastForward(31_000);
  assert.match((await opening).errors[0], /had not ended after 31 seconds/);
  assert.deepEqual(await openFile(page, "good.shader", flatShader("return 0.25;")), OPENED);
});

test("Cancel ends a translation, of a file and of a project's material", async () => {
  const page = await site.open("index.html#preset=phong");
  const before = await getPreset(page);
  for (const files of [{ "A.shader": ENDLESS }, { "A.shader": ENDLESS, "A.mat": material(1) }]) {
    const opening = openFiles(page, files);
    await page.getByRole("button", { name: "Cancel" }).click();
    assert.match((await opening).errors[0], /was cancelled/);
    assert.deepEqual(await getPreset(page), before);
  }
  assert.deepEqual(await openFile(page, "good.shader", flatShader("return 0.25;")), OPENED);
});
