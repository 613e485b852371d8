// Work is never lost: reloads, second tabs, the browser's history, and My work.

import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { BLUE, GREEN, png, QUARTERS_PNG, RED, SQUARE_OBJ, zipOf } from "./support/assets.js";
import { cardButton, presetOf } from "./support/course.js";
import { code, codeBox, eventually, openEditor, paste, replaceCode, statusSays } from "./support/editor.js";
import { centreOf, clickPanel, drag } from "./support/panel.js";
import { dropFromDisk, folderOf, material, meta } from "./support/projects.js";
import { flatShader } from "./support/shaders.js";
import { capture, getPreset, useSite } from "./support/site.js";
import {
  listedWork,
  openMyWork,
  openWork,
  reload,
  stored,
  tabBeside,
  tile,
  tileNames,
  tiles,
} from "./support/work.js";

const site = useSite();
const WIDE = { viewport: { width: 1000, height: 460 } };
const PLAIN = "index.html#object.detail=16";

const named = (name, shader) => shader.replace('"Flat"', `"Mine/${name}"`);
const flat = (name, color) =>
  named(name, flatShader(`return float4(${color.map((byte) => byte / 255)}, 1);`));
const TINTED = named(
  "Tinted",
  flatShader("return _Tint * tex2D(_MainTex, i.uv);", {
    properties: '_Tint ("Tint", Color) = (1, 1, 1, 1) _MainTex ("Picture", 2D) = "white" {}',
    globals: "float4 _Tint; sampler2D _MainTex;",
  }),
);
const plain = (color) => png(4, 4, () => color);

const click = (within, name) => within.getByRole("button", { name, exact: true }).click();
const shows = (page, color) => eventually(async () => (await capture(page, 16)).at(8, 8), color);
const picture = async (page) => (await capture(page, 48)).data;
const says = (page, text) => page.locator("#notices").getByText(text).waitFor();

async function drop(t, page, files) {
  const folder = await folderOf(t, files);
  const [first, second] = Object.keys(files);
  await dropFromDisk(page, second ? folder : `${folder}/${first}`);
}

async function running(shader, color) {
  const page = await site.open(PLAIN, WIDE);
  await paste(page, shader);
  await shows(page, color);
  return page;
}

/** A white shader with a yellow texture and a cyan tint, which make green. */
async function tuned(t) {
  const page = await running(TINTED, [255, 255, 255]);
  await drop(t, page, { "yellow.png": plain([255, 255, 0]) });
  await shows(page, [255, 255, 0]);
  await page.locator("#html-toggle").click();
  await page.locator('#html-panel [data-path$="_Tint"] input[type=color]').fill("#00ffff");
  await shows(page, GREEN);
  return page;
}

test("a project that is dropped on the first screen is there after a reload, tomorrow, and in an embed", async (t) => {
  const page = await site.open("index.html", WIDE);
  const project = {
    "Assets/Crate.mat": material(1, { textures: { _MainTex: 2 }, colors: { _Tint: [1, 1, 1] } }),
    "Assets/Other.mat": material(1),
    "Assets/Tinted.shader": TINTED,
    "Assets/Tinted.shader.meta": meta(1),
    "Assets/Quarters.png": QUARTERS_PNG,
    "Assets/Quarters.png.meta": meta(2),
    "Assets/square.obj": SQUARE_OBJ,
  };
  await drop(t, page, project);
  await page.getByRole("dialog").getByRole("button", { name: "Crate.mat" }).click();
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await click(page, "Unity project");
  await page.getByRole("dialog").getByRole("button", { name: "square.obj" }).click();
  await eventually(async () => (await getPreset(page)).object.mesh, "local:square.obj");
  assert.equal((await getPreset(page)).material.properties._MainTex, "local:Quarters.png");
  await openEditor(page);
  await page.keyboard.type(" unfinished");
  const [before, text] = [await picture(page), await code(page)];
  await eventually(async () => (await stored(page, "files")).length, 2);

  await reload(page);
  assert.deepEqual([await picture(page), await code(page)], [before, text]);
  assert.doesNotMatch(await page.locator("#notices").textContent(), /Quarters|square/);

  const stranger = await site.open(page.url(), WIDE);
  await says(stranger, "square.obj");
  await drop(t, stranger, { "project.zip": zipOf(project) });
  await eventually(() => picture(stranger), before);

  const context = page.context();
  await page.close();
  const tomorrow = await context.newPage();
  await tomorrow.goto(site.url("index.html"));
  await statusSays(tomorrow, /line \d+/);
  assert.deepEqual([await picture(tomorrow), await code(tomorrow)], [before, text]);

  await openMyWork(tomorrow);
  const download = tomorrow.waitForEvent("download");
  await click(tile(tomorrow, "Tinted"), "Download");
  assert.equal((await download).suggestedFilename(), "tinted.lambent.zip");
  const zip = readFileSync(await (await download).path());
  const reader = await site.newPage();
  await reader.route(site.url("a.zip"), (route) => route.fulfill({ body: zip }));
  await reader.goto(site.url("embed.html#preset=a.zip"));
  assert.deepEqual(await picture(reader), before);
  await drag(reader, [200, 150], [260, 170]);
  const storage = async () => [await indexedDB.databases(), localStorage.length, sessionStorage.length];
  assert.deepEqual(await reader.evaluate(storage), [[], 0, 0], "embeds store nothing");

  const elsewhere = await site.open("index.html#object.detail=16", WIDE);
  await drop(t, elsewhere, { "tinted.lambent.zip": zip });
  await statusSays(elsewhere, /line \d+/);
  await eventually(async () => (await stored(elsewhere, "files")).length, 2);
  await reload(elsewhere);
  assert.deepEqual([await picture(elsewhere), await code(elsewhere)], [before, text]);
});

test("files that a link lacks come back when their zip is dropped", async (t) => {
  const zip = zipOf({
    "square.obj": `mtllib square.mtl\nusemtl paint\n${SQUARE_OBJ}`,
    "square.mtl": "newmtl paint\nmap_Kd quarters.png\n",
    "quarters.png": QUARTERS_PNG,
  });
  const author = await site.open(PLAIN, WIDE);
  await drop(t, author, { "square.zip": zip });
  await author.waitForURL(/#p=/);
  const whole = await picture(author);
  await eventually(async () => (await stored(author, "files")).length, 3);
  assert.deepEqual(await picture(await tabBeside(author, author.url())), whole, "the author's own address");

  const reader = await site.open(author.url(), WIDE);
  await says(reader, "square.obj");
  // As on a site without HTTPS.
  await reader.evaluate(() => Object.defineProperty(crypto, "subtle", { value: undefined }));
  await drop(t, reader, { "square.zip": zip });
  await eventually(() => picture(reader), whole);
  await eventually(async () => (await stored(reader, "files")).length, 3);
  await reload(reader);
  assert.deepEqual(await picture(reader), whole);
  const digests = async (page) => (await stored(page, "pieces"))[0].digests;
  assert.ok((await digests(author)).includes(createHash("sha256").update(QUARTERS_PNG).digest("hex")));
  assert.deepEqual(await digests(reader), await digests(author));
});

test("a reload at once keeps an edit, and a turn of the camera, which alone makes no piece", async () => {
  const page = await site.open("index.html#preset=lambert", WIDE);
  const [x, y] = await centreOf(page.locator("#stage"));
  await drag(page, [x - 200, y], [x - 150, y + 20], 1);
  const { camera } = await getPreset(page);
  await reload(page);
  assert.deepEqual((await getPreset(page)).camera, camera);
  assert.notEqual(camera.yaw, presetOf("lambert").camera?.yaw ?? 0);
  assert.deepEqual(await listedWork(page), []);

  await page.locator(".light-handle").first().press("ArrowLeft");
  await page.keyboard.press("ArrowUp");
  const { lights } = await getPreset(page);
  await reload(page);
  assert.deepEqual((await getPreset(page)).lights, lights);
  assert.deepEqual(await listedWork(page), [presetOf("lambert").title.en]);
});

test("two tabs on one address both keep what is typed in them", async () => {
  const first = await running(flat("Shared", RED), RED);
  await first.waitForURL(/#p=/);
  const second = await tabBeside(first, first.url());
  const typeIn = async (page, text) => {
    await page.bringToFront();
    await codeBox(page).press("ControlOrMeta+End");
    await page.keyboard.type(text);
  };
  for (const page of [first, second]) await openEditor(page);
  await typeIn(first, "// one");
  await eventually(async () => /one/.test((await stored(first, "pieces"))[0].preset), true);
  await typeIn(second, "// two");
  await says(second, "Another tab has changed this work too");
  await typeIn(first, " more");
  for (const [page, end] of [
    [first, "}// one more"],
    [second, "}// two"],
  ]) {
    await reload(page);
    await codeBox(page).press("ControlOrMeta+End");
    assert.equal((await code(page)).split("\n").at(-1), end);
  }
  assert.deepEqual(await listedWork(second), ["Shared", "Shared"]);
});

test("code that is cleared or pasted over is kept, and Ctrl+Z in the code brings it back with its values", async (t) => {
  const page = await tuned(t);
  await paste(page, flat("Other", BLUE));
  await shows(page, BLUE);
  await openEditor(page);
  await page.keyboard.press("ControlOrMeta+z");
  assert.equal(await code(page), TINTED);
  await shows(page, GREEN);

  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Delete");
  await statusSays(page, "No shader is imported");
  await paste(page, flat("Third", RED));
  await shows(page, RED);
  await page.keyboard.press("Escape");
  await paste(page, "float4 frag(v2f_img i) : SV_Target { return float4(0, 0, 1, 1); }");
  await shows(page, BLUE);
  await codeBox(page).press("ControlOrMeta+z");
  await shows(page, RED);

  await reload(page);
  assert.deepEqual((await listedWork(page)).sort(), ["Other", "Third", "Tinted"]);
  await openWork(page, "Tinted");
  await shows(page, GREEN);
  assert.deepEqual(await stored(page, "files"), [plain([255, 255, 0]).length]);
});

test("typing makes no earlier versions, in a comparison too", async () => {
  const page = await site.open("index.html#preset=gloss&object.detail=16", WIDE);
  await openEditor(page);
  await page.keyboard.press("ControlOrMeta+End");
  for (const word of ["// one", " two", " three"]) {
    await page.keyboard.type(word);
    await eventually(async () => (await getPreset(page)).material.specularSource.endsWith(word), true);
  }
  await openMyWork(page);
  assert.deepEqual([await tiles(page).count(), await page.getByText("Earlier versions").count()], [1, 0]);
});

test("a shader of the same name keeps its values and textures, however it arrives", async (t) => {
  const page = await tuned(t);
  const swizzled = (order) =>
    TINTED.replace("i.uv);", `i.uv).${order};`).replace("_Tint *", `_Tint.${order} *`);
  await drop(t, page, { "Tinted.shader": swizzled("grba") });
  await shows(page, RED);
  await paste(page, swizzled("rbga"));
  await shows(page, BLUE);
  await paste(page, TINTED.replace("Mine/Tinted", "Mine/Another"));
  await shows(page, [255, 255, 255]);
  await drop(t, page, {
    "Tinted.shader": TINTED.replace("float4 _Tint;", '\n#include "Tint.cginc"\n'),
    "Tint.cginc": "float4 _Tint;",
  });
  await shows(page, GREEN);
});

test("each exercise keeps its own answer, and the gallery shows what was seen", async () => {
  const page = await site.open("index.html#preset=write-half-lambert", WIDE);
  const shader = async () => (await getPreset(page)).material.shader;
  const start = await shader();
  const answer = presetOf("write-half-lambert").solution;
  await cardButton(page, "Edit the code").click();
  await replaceCode(page, answer);
  await cardButton(page, "Next").click();
  await eventually(async () => (await getPreset(page)).solution !== answer, true);
  const nextStart = await shader();
  await codeBox(page).press("Enter");
  await page.keyboard.type("oops ");
  await cardButton(page, "Previous").click();
  await eventually(shader, answer);
  await page.goBack();
  await statusSays(page, /line \d+/);
  assert.equal(await shader(), nextStart);
  assert.match(await code(page), /oops /);

  const later = await tabBeside(page, site.url("index.html#preset=write-half-lambert"));
  assert.equal((await getPreset(later)).material.shader, answer);
  await cardButton(later, "Start again").click();
  await eventually(async () => (await getPreset(later)).material.shader, start);
  await openWork(later, 1);
  assert.equal((await getPreset(later)).material.shader, answer);
  await click(later, "Lessons");
  await eventually(() => later.locator(".gallery .seen").count(), 2);
});

test("Back, and undo, return from the picker's preset to the work before it", async (t) => {
  const page = await tuned(t);
  await page.locator("#html-toggle").click();
  for (const goBack of [() => page.goBack(), () => page.keyboard.press("ControlOrMeta+z")]) {
    await clickPanel(page, "presets", "preset=half-lambert");
    await eventually(async () => (await getPreset(page)).material.diffuseModel, "half-lambert");
    assert.equal(await page.getByText("Your shader is running").count(), 0);
    await goBack();
    await shows(page, GREEN);
    assert.deepEqual(await listedWork(page), ["Tinted"]);
  }
  await reload(page);
  await shows(page, GREEN);
});

test("undo from one stored piece into another overwrites neither", async (t) => {
  const page = await tuned(t);
  // The tint's value stays in the preset, though no property has its name now.
  await paste(page, TINTED.replaceAll("_Tint", "_Renamed"));
  await shows(page, [255, 255, 0]);
  await page.goto(site.url("index.html#preset=lambert"));
  await eventually(async () => (await getPreset(page)).material.shader, "");
  await page.locator(".light-handle").first().press("ArrowLeft");
  for (let step = 0; step < 2; ++step) await page.keyboard.press("ControlOrMeta+z");
  await shows(page, [255, 255, 0]);
  assert.deepEqual((await listedWork(page)).sort(), [presetOf("lambert").title.en, "Tinted"]);
});

test("My work renames, duplicates, downloads, and deletes with undo", async (t) => {
  const page = await tuned(t);
  await openMyWork(page);
  await click(tiles(page), "Rename");
  await page.keyboard.type("<b>绿</b>\n");
  await click(tiles(page), "Duplicate");
  await eventually(() => tileNames(page), ["<b>绿</b> (copy)", "<b>绿</b>"]);
  assert.equal((await stored(page, "files")).length, 1);

  const download = page.waitForEvent("download");
  await click(tiles(page).first(), "Download");
  const files = unzipSync(readFileSync(await (await download).path()));
  assert.equal(JSON.parse(strFromU8(files["preset.json"])).material.shader, TINTED);
  assert.ok(files["files/yellow.png/yellow.png"] && files["cache/poster.webp"], String(Object.keys(files)));

  for (const left of [1, 0]) {
    await click(tiles(page).last(), "Delete");
    await eventually(() => tiles(page).count(), left);
  }
  assert.deepEqual(await stored(page, "files"), []);
  await page.keyboard.press("Enter");
  await eventually(() => tileNames(page), ["<b>绿</b> (copy)"]);
  await click(page, "New");
  await eventually(async () => (await getPreset(page)).material.shader, "");
  await eventually(async () => (await stored(page, "files")).length, 1);
  await reload(page);
  await openWork(page, 0);
  await shows(page, GREEN);

  const middle = (canvas) => {
    const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    pen.drawImage(canvas, 0, 0);
    return [...pen.getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data.slice(0, 3)];
  };
  const isGreen = async () => {
    const [red, green, blue] = await tiles(page).locator("canvas").evaluate(middle);
    return red < 9 && green > 246 && blue < 9;
  };
  await openMyWork(page);
  await eventually(isGreen, true);
});

test("a stored shader that no longer compiles opens in the editor, and has its values once it is mended", async (t) => {
  const page = await tuned(t);
  await eventually(async () => /0,1,1/.test((await stored(page, "pieces"))[0]?.preset), true);
  await page.goto(site.url("embed.html"));
  // As if an earlier release had let this through.
  await page.evaluate(async () => {
    const answer = (request) =>
      new Promise((done) => request.addEventListener("success", () => done(request.result)));
    const pieces = (await answer(indexedDB.open("lambent")))
      .transaction("pieces", "readwrite")
      .objectStore("pieces");
    const [row] = await answer(pieces.getAll());
    await answer(pieces.put({ ...row, preset: row.preset.replace("i.uv", "i.missing") }));
    await new Promise((done) => pieces.transaction.addEventListener("complete", done));
  });
  await page.goto(site.url("index.html"));
  await statusSays(page, /line \d+/);
  await replaceCode(page, TINTED);
  await shows(page, GREEN);
});

async function assertAsksBeforeLeaving(page) {
  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  assert.equal((await asked).type(), "beforeunload");
  await (await asked).dismiss();
}

test("with storage blocked it says so, asks before leaving, and keeps the work for as long as the page", async () => {
  const page = await site.newPage(WIDE);
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"])
      Object.defineProperty(window, name, { get });
  });
  await page.goto(site.url(PLAIN));
  await openEditor(page);
  await replaceCode(page, "not a model");
  await says(page, "does not let Lambent save your work");
  await assertAsksBeforeLeaving(page);

  await clickPanel(page, "presets", "preset=half-lambert");
  await statusSays(page, "This code is running");
  await openWork(page, 0);
  await eventually(() => code(page), "not a model");
});

test("with storage full the text is still saved, and the file that was not is named", async (t) => {
  const page = await site.newPage(WIDE);
  const browser = await page.context().newCDPSession(page);
  await browser.send("Storage.overrideQuotaForOrigin", {
    origin: new URL(site.url()).origin,
    quotaSize: 500_000,
  });
  await page.goto(site.url(PLAIN));
  await page.evaluate(() => lambent.ready);
  await paste(page, TINTED);
  await shows(page, [255, 255, 255]);
  await drop(t, page, { "large.png": Buffer.concat([plain(BLUE), Buffer.alloc(2 << 20)]) });
  await says(page, "storage is full");
  await shows(page, BLUE);
  await assertAsksBeforeLeaving(page);

  await reload(page);
  await says(page, "large.png is not stored in this browser");
  assert.equal((await getPreset(page)).material.shader, TINTED);
});

test("when the browser clears its storage, the page says so and saves the work again", async (t) => {
  const page = await tuned(t);
  await page.waitForURL(/#p=/);
  const browser = await page.context().newCDPSession(page);
  const clear = () =>
    browser.send("Storage.clearDataForOrigin", { origin: new URL(site.url()).origin, storageTypes: "all" });
  await clear();
  await says(page, "The browser has cleared Lambent's storage");
  await eventually(async () => (await stored(page, "files")).length, 1);
  await reload(page);
  await shows(page, GREEN);

  await page.goto(site.article(""));
  await clear();
  await page.goBack();
  await says(page, "This work is no longer stored");
  assert.equal((await getPreset(page)).material.shader, TINTED);
});

test("a shader whose frame never ended waits to be run again, and one that ended does not", async () => {
  const page = await running(flat("Fine", RED), RED);
  await reload(page);
  await shows(page, RED);

  // A real endless loop would hang this browser's GPU process for good. This GPU never answers, and the page is killed.
  await page.evaluate(() => {
    WebGL2RenderingContext.prototype.getSyncParameter = function () {
      return this.UNSIGNALED;
    };
  });
  await paste(page, flat("Endless", BLUE));
  await eventually(
    async () => /Endless/.test((await stored(page, "pieces")).map(({ title }) => title)),
    true,
  );
  await page.waitForFunction(() => Object.keys(localStorage).some((key) => key.includes("running")));
  const [context, crashed] = [page.context(), page.waitForEvent("crash")];
  (await context.newCDPSession(page)).send("Page.crash").catch(() => undefined);
  await crashed;

  const next = await tabBeside(page, site.url("index.html"));
  await says(next, "The page stopped while this shader ran");
  await assert.rejects(capture(next), /paused/);
  await openEditor(next);
  assert.match(await code(next), /Endless/);
  await click(next, "Run it again");
  await shows(next, BLUE);
  await reload(next);
  await shows(next, BLUE);
});
