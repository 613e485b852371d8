// Zips as other programs write them: names in legacy code pages, and archives within archives.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { plainPng, rawZip } from "./support/archives.js";
import { assertColor, GREEN, HEAD_ON, OK, RED, SQUARE_OBJ, WHITE, zipOf } from "./support/assets.js";
import { dropFromDisk, folderOf, material, meta, openFiles, packageOf, shader } from "./support/projects.js";
import { capture, setPreset, useSite } from "./support/site.js";

const site = useSite();
const OBJ = `mtllib a.mtl\nusemtl a\n${SQUARE_OBJ}`;
const [GREEN_PNG, RED_PNG] = [GREEN, RED].map((color) => plainPng(4, 4, color));
const bytes = (text) => Buffer.from(text, "latin1");
const mtlNaming = (image) => Buffer.concat([Buffer.from("newmtl a\nKd 1 1 1\nmap_Kd "), Buffer.from(image)]);

const meshZip = (named, stored) =>
  rawZip([
    { name: "a.obj", content: OBJ },
    { name: "a.mtl", content: mtlNaming(named) },
    { name: "cover.png", content: RED_PNG },
    { name: stored, content: GREEN_PNG },
  ]);

const tinted = (color) => ({
  "Assets/A.shader": shader(
    "A",
    '_Color ("C", Color) = (1, 1, 1, 1)',
    "float4 _Color; float4 frag() : SV_Target { return _Color; }",
  ),
  "Assets/A.shader.meta": meta(1),
  "Assets/A.mat": material(1, { colors: { _Color: color } }),
});

const assertCentre = async (page, color) => assertColor((await capture(page, 32)).at(16, 16), color);

async function assertOpens(page, files, color, warnings = []) {
  await setPreset(page, HEAD_ON);
  assert.deepEqual(await openFiles(page, files), { ...OK, warnings });
  await assertCentre(page, color);
}

test("a mesh finds its image however the two spell its name, and so does its saved copy", async () => {
  const page = await site.open("index.html#title=a");
  for (const [named, stored] of [
    ["砖墙.png", bytes("\xd7\xa9\xc7\xbd.png")], // GBK, and valid UTF-8 too
    [bytes("\xd7\xa9\xc7\xbd.png"), "砖墙.png"],
    [bytes("\xec\xf5.png"), bytes("\xac\xe5.png")], // Windows-1251 and CP866
    ["Łódź.png", bytes("\x9d\xa2d\xab.png")], // CP852
  ])
    await assertOpens(page, { "a.zip": meshZip(named, stored) }, GREEN, ["Not used: cover.png"]);

  await page.getByRole("button", { name: "Share", exact: true }).click();
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save as a single file" }).click();
  const saved = readFileSync(await (await saving).path());
  await assertOpens(await site.open("embed.html"), { "saved.zip": saved }, GREEN);
});

test("an image that a mesh lacks is replaced only by its copy in another format", async () => {
  const page = await site.open("embed.html");
  const lack = "a.obj uses the image moss.psd, which was not found, so it opens without it.";
  await assertOpens(page, { "a.zip": meshZip("moss.psd", "b.png") }, WHITE, [
    lack,
    "Not used: cover.png, b.png",
  ]);
  await assertOpens(page, { "a.zip": meshZip("moss.psd", "Moss.png") }, GREEN, [
    lack,
    "Moss.png is used instead.",
    "Not used: cover.png",
  ]);
});

test("a shader finds an include whose name is in a legacy code page", async () => {
  const page = await site.open("embed.html");
  const zip = rawZip([
    { name: "A.shader", content: shader("A", "", '#include "Łódź.cginc"') },
    {
      name: bytes("\x9d\xa2d\xab.cginc"),
      content: "float4 frag() : SV_Target { return float4(0, 1, 0, 1); }",
    },
  ]);
  await assertOpens(page, { "a.zip": zip }, GREEN);
});

test("a package, a project or a mesh opens from within a zip", async () => {
  const page = await site.open("embed.html");
  const green = packageOf(tinted([0, 1, 0]));
  for (const inner of [
    { "Moss/a.unitypackage": green },
    { "Moss/a.zip": zipOf(tinted([0, 1, 0])) },
    { "a.zip": zipOf({ "a.unitypackage": green }) },
    { "source/a.zip": zipOf({ "a.obj": OBJ, "a.mtl": mtlNaming("a.png") }), "textures/a.png": GREEN_PNG },
  ])
    await assertOpens(page, { "a.zip": zipOf({ ...inner, "readme.txt": "" }) }, GREEN, [
      "Not used: readme.txt",
    ]);

  const scripts = packageOf({ "Assets/A.cs": "" });
  const withMesh = zipOf({ "a.obj": SQUARE_OBJ, "a.png": GREEN_PNG, "b.unitypackage": scripts });
  await assertOpens(page, { "a.zip": withMesh }, GREEN, ["Not used: b.unitypackage"]);
  const { errors } = await openFiles(page, { "a.zip": zipOf({ "b.unitypackage": green.subarray(0, 99) }) });
  assert.deepEqual(errors, ["b.unitypackage is damaged, cut short or not a Unity package."]);
});

test("the packages in a dropped folder are listed side by side", async (t) => {
  const page = await site.open("index.html#preset=phong");
  const packages = {
    "Old.unitypackage": packageOf(tinted([1, 0, 0])),
    "URP.unitypackage": packageOf(tinted([0, 1, 0])),
  };
  await dropFromDisk(page, await folderOf(t, packages));
  await page.getByRole("textbox", { name: "Search by name or folder" }).fill("URP mat");
  await page.keyboard.press("Enter");
  await page.locator(".project-rows").waitFor({ state: "hidden" });
  await assertCentre(page, GREEN);
});
