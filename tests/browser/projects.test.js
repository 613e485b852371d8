// Unity projects as they are saved: folders, zips, packages, materials and includes.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { assertColor, BLUE, GREEN, OK, png, RED, SQUARE_OBJ, YELLOW, zipOf } from "./support/assets.js";
import {
  dropFromDisk,
  folderOf,
  guid,
  material,
  meta,
  openFiles,
  packageOf,
  shader,
  tarHeader,
} from "./support/projects.js";
import { capture, getPreset, setPreset, useSite } from "./support/site.js";

const site = useSite();
const STANDARD = "{fileID: 46, guid: 0000000000000000f000000000000000, type: 0}";
const BINARY = Buffer.concat([
  Buffer.from([0, 0, 7, 90, 0, 0, 18, 0, 0, 0, 0, 15]),
  Buffer.from("5.2.1f1\0\xfe", "latin1"),
]);
const TINT = "float4 _Color;\nfloat4 frag() : SV_Target { return _Color; }";
const TINTED = shader("Tinted", '_Color ("Color", Color) = (0, 1, 0, 1)', '#include "Tint.cginc"');
const sampling = (expression, name = "_MainTex") =>
  shader(
    "Sampling",
    `${name} ("Texture", 2D) = "white" {}`,
    `sampler2D ${name}; float4 ${name}_ST;
    float4 frag(v2f_img i) : SV_Target { float4 c = tex2D(${name}, TRANSFORM_TEX(i.uv, ${name})); return ${expression}; }`,
  );
const plain = (color) => png(4, 4, () => color);

const PROJECT = {
  "Assets/Materials/Mat 10.mat": material(1, { colors: { _Color: [0, 0, 1], _Stale: [1, 1, 1] } }),
  "Assets/Materials/Mat 9.mat": material(1, { colors: { _Color: [1, 0, 0] }, textures: { _Gone: 7 } }),
  "Assets/Materials/Old.mat": BINARY,
  "Assets/Shaders/Tinted.shader": TINTED.replace("Tint.cginc", "../Library/TINT.cginc"),
  "Assets/Shaders/Tinted.shader.meta": meta(1),
  "Assets/Library/Tint.cginc": Buffer.from('\ufeff#include "Assets/Library/Deep/Frag.hlsl"', "utf16le"),
  "Assets/Library/Deep/Frag.hlsl": TINT,
  "Assets/Models/square.obj": `mtllib square.mtl\n${SQUARE_OBJ}`,
  "ProjectSettings/ProjectSettings.asset": "PlayerSettings:\n  m_ActiveColorSpace: 1\n",
};
const GENERATED = {
  "Library/PackageCache/A.shader": TINTED,
  "Temp/A.mat": material(1),
  ".git/A.mat": material(1),
};
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, each]) => [folder + path, each]));

const assertCentre = async (page, color) => assertColor((await capture(page, 32)).at(16, 16), color);

async function openWell(page, files, color) {
  assert.deepEqual(await openFiles(page, files), OK);
  await assertCentre(page, color);
}

test("files, a GitHub zip and a package open their first material, and say so", async () => {
  const page = await site.open("embed.html");
  for (const files of [
    { ...GENERATED, ...PROJECT },
    { "repo-main.zip": zipOf(under("repo-main/", { ...GENERATED, ...PROJECT })) },
    { "a.unitypackage": packageOf(PROJECT) },
  ]) {
    await setPreset(page, {});
    const warnings = [
      "There are 4 materials and shaders, and this is Mat 9.mat. The playground lets you choose.",
    ];
    assert.deepEqual(await openFiles(page, files), { ...OK, warnings });
    await assertCentre(page, RED);
    const { colorSpace, material: opened } = await getPreset(page);
    assert.equal(colorSpace, "linear");
    assert.deepEqual(Object.keys(opened.includes), [
      "../Library/TINT.cginc",
      "Assets/Library/Deep/Frag.hlsl",
    ]);
  }
});

test("a shader brings its includes and lenders, and one that is dropped later joins it", async () => {
  const page = await site.open("embed.html");
  const red = "Material:\n  m_SavedProperties:\n    m_Colors:\n    - _Color: {r: 1, g: 0, b: 0, a: 1}\n";
  assert.match((await openFiles(page, { "Tint.cginc": TINT })).errors[0], /is an include file/);
  await openWell(page, { "Tinted.shader": TINTED, "Tint.cginc": TINT }, GREEN);
  await openWell(page, { "Tinted.shader": TINTED, "Tint.cginc": TINT, "Red.mat": red }, RED);
  await openWell(page, { "tint.cginc": TINT.replace("return _Color", "return _Color.rrba") }, YELLOW);
  const alone = await openFiles(page, { "Blue.mat": material(9, { colors: { _Color: [0, 0, 1] } }) });
  assert.match(alone.warnings.join(), /values went to the shader that is open/);
  await assertCentre(page, BLUE);

  // Under its first name it would get its earlier values back.
  const renamed = TINTED.replace('"Tinted"', '"Renamed"');
  for (const [files, color] of [
    [{}, GREEN],
    [{ "Red.mat": red }, RED],
  ]) {
    await openWell(page, { "a.shader": sampling("c") }, [255, 255, 255]);
    assert.deepEqual((await getPreset(page)).material.includes ?? {}, {});
    assert.match(
      (await openFiles(page, { "Tinted.shader": renamed, ...files })).errors.join(),
      /Tint\.cginc/,
    );
    assert.match(
      (await openFiles(page, { "Tint.cginc": '#include "Frag.hlsl"' })).errors.join(),
      /Frag\.hlsl/,
    );
    await openWell(page, { "Frag.hlsl": TINT }, color);
  }

  const borrower =
    'Shader "B" { Properties { _Color ("Color", Color) = (0, 0, 1, 1) } SubShader { UsePass "Tinted/MAIN" } }';
  await openWell(page, { "a/Lends.shader": TINTED, "a/Tint.cginc": TINT, "b/B.shader": borrower }, BLUE);
  const cycle = {
    "A.shader": TINTED,
    "Tint.cginc": '#include "B.cginc"',
    "B.cginc": '#include "Tint.cginc"',
  };
  assert.match((await openFiles(page, cycle)).errors[0], /include each other without end/);
});

test("a material's keywords, hidden state and textures reach the picture", async () => {
  const page = await site.open("embed.html");
  const withShader = (source, values, more) => ({
    "A.shader": source,
    "A.shader.meta": meta(1),
    "A.mat": material(1, values),
    ...more,
  });
  const switches = shader(
    "Switches",
    '[Toggle(RED)] _R ("R", Float) = 0 [KeywordEnum(Off, On)] _G ("G", Float) = 0 [HideInInspector] _Src ("", Float) = 0',
    `#pragma shader_feature RED
    #pragma multi_compile _G_OFF _G_ON
    #pragma shader_feature BLUE
    float4 frag() : SV_Target {
      float4 c = 0;
      ${["RED", "_G_ON", "BLUE"].map((keyword, i) => `#ifdef ${keyword}\nc[${i}] = 1;\n#endif`).join("\n")}
      return c;
    }`,
    "Blend [_Src] Zero",
  );
  await openWell(page, withShader(switches, { keywords: "RED _G_ON", floats: { _Src: 1 } }), YELLOW);
  await openWell(page, withShader(switches, { keywords: "BLUE", floats: { _R: 1, _Src: 1 } }), BLUE);

  const textured = (expression, image, importer, name = "_MainTex", scale = 1) =>
    withShader(
      sampling(expression, name),
      { textures: { [name]: [2, scale, scale] } },
      { "t.png": image, "t.png.meta": meta(2, importer) },
    );
  await setPreset(page, { object: { mesh: "cube" } });
  // Tiled 2.5 times, the middle of a face is at u = 1.25.
  const halves = png(8, 8, (x) => (x < 4 ? RED : BLUE));
  await openWell(page, textured("c", halves, "", "_MainTex", 2.5), RED);
  await openWell(page, textured("c", halves, "  textureSettings:\n    wrapU: 1", "_MainTex", 2.5), BLUE);
  await openWell(page, textured("c.aaaa", plain([30, 60, 90]), "  alphaUsage: 2"), [60, 60, 60]);
  // Heights that rise by half from left to right, at a bumpiness of 1.5, have the normal (-0.6, 0, 0.8).
  const slope = png(8, 8, (x) => Array(3).fill(16 * x));
  const bump = "  textureType: 1\n  bumpmap:\n    convertToNormalMap: 1\n    heightScale: 1.5";
  for (const name of ["_BumpMap", "_Ripples"])
    await openWell(
      page,
      textured("float4(UnpackNormal(c) * 0.5 + 0.5, 1)", slope, bump, name),
      [51, 128, 230],
    );
  // A number that is not decoded is encoded for the screen all the same: 64 / 255 becomes 137.
  await setPreset(page, { colorSpace: "linear" });
  await openWell(page, textured("c", plain([64, 64, 64]), ""), [64, 64, 64]);
  await openWell(page, textured("c", plain([64, 64, 64]), "  mipmaps:\n    sRGBTexture: 0"), [137, 137, 137]);

  const lacking = await openFiles(page, withShader(sampling("c"), { textures: { _MainTex: 5 } }));
  assert.match(lacking.warnings.join(), /^A\.mat: the texture of _MainTex was not found/);

  const mirror = shader(
    "Mirror",
    '_Cube ("Cube", Cube) = "" {}',
    "samplerCUBE _Cube;\nfloat4 frag() : SV_Target { return texCUBE(_Cube, float3(0, 0, 1)); }",
  );
  const cubed = (name, content) =>
    withShader(mirror, { textures: { _Cube: 2 } }, { [name]: content, [`${name}.meta`]: meta(2) });
  await openWell(
    page,
    cubed(
      "sky.png",
      png(16, 8, () => GREEN),
    ),
    GREEN,
  );
  assert.match(
    (await openFiles(page, cubed("a.cubemap", BINARY))).warnings[0],
    /binary or compressed cube map/,
  );
  assert.equal((await getPreset(page)).material.properties._Cube, "surroundings");
  const blue = readFileSync("tests/fixtures/projects/materials/faces.cubemap", "utf8").replace(
    /data: ff.*/,
    `data: ${"ff0000ff".repeat(6)}`,
  );
  assert.ok((await openFiles(page, cubed("a.cubemap", blue))).ok);
  await assertCentre(page, BLUE);
});

test("a Standard material opens on the models, and bad input loses nothing", async () => {
  const page = await site.open("embed.html");
  await setPreset(page, { material: { shader: sampling("c"), lightSteps: 64 } });
  const standard = material(STANDARD, {
    textures: { _MainTex: 2, _OcclusionMap: 2 },
    floats: { _Metallic: 0.25, _Glossiness: 0.75 },
  });
  const { warnings } = await openFiles(page, {
    "S.mat": standard,
    "t.png": plain(RED),
    "t.png.meta": meta(2),
  });
  assert.deepEqual(warnings, ["S.mat asks for more than is drawn. Left out: _OcclusionMap"]);
  const before = await getPreset(page);
  const { shader: code, lightSteps, specularModel, metallic, smoothness, albedoTexture } = before.material;
  assert.deepEqual(
    [code, lightSteps, specularModel, metallic, smoothness, albedoTexture],
    ["", 0, "ggx", 0.25, 0.75, "local:t.png"],
  );

  // Its directory says that the megabyte of this material is 100 bytes.
  const bomb = Buffer.from(zipOf({ "A.mat": Buffer.alloc(1 << 20, " ") }));
  bomb.writeUInt32LE(100, bomb.indexOf("PK\x01\x02") + 24);
  for (const [files, message] of [
    [{ "A.mat": BINARY }, /A\.mat is a binary material.*Force Text/],
    [{ "A.mat": "hello" }, /not a Unity material/],
    [{ "A.mat": material(1) }, /shader of A\.mat was not found/],
    [{ "A.mat": material(STANDARD.replace("46", "10753")) }, /built into Unity/],
    [{ "A.mat": material(1), "G.shadergraph": "{}", "G.shadergraph.meta": meta(1) }, /Shader Graph G/],
    [{ "a.zip": bomb }, /damaged or cut-short zip/],
    [{ "a.zip": zipOf({ "../../A.shader": TINTED }) }, /climbs out/],
    [{ "a.unitypackage": packageOf({ "Assets/../../A.shader": TINTED }) }, /climbs out/],
    [{ "a.unitypackage": gzipSync(tarHeader(`${guid(1)}/asset`, 2 ** 32)) }, /more than 1,000 MB/],
    [{ "a.unitypackage": packageOf(PROJECT).subarray(0, 300) }, /damaged, cut short/],
    [{ "a.unitypackage": "not a gzip" }, /not a Unity package/],
    [{ "a.cs": "class A {}" }, /an article, .* a panorama, or a Unity project/],
    [{}, /no file to open/],
  ]) {
    assert.match((await openFiles(page, files)).errors.join(), message);
    assert.deepEqual(await getPreset(page), before);
  }

  const beside = await openFiles(page, { "A.mat": BINARY, "a.obj": SQUARE_OBJ });
  assert.match(beside.warnings.join(), /binary material/);
  assert.equal((await getPreset(page)).object.mesh, "local:a.obj");
});

test("the playground lists a folder, reads only the choice, and saves its includes", async (t) => {
  const page = await site.open("index.html#preset=phong", { viewport: { width: 360, height: 640 } });
  await page.evaluate(() => {
    window.touched = [];
    const item = (prototype, method) => {
      const original = prototype[method];
      prototype[method] = function (...values) {
        touched.push(this.name);
        return original.apply(this, values);
      };
    };
    addEventListener(
      "drop",
      ({ dataTransfer }) => {
        const folder = dataTransfer.items[0].webkitGetAsEntry();
        item(Object.getPrototypeOf(folder), "createReader");
        folder.getFile("README.md", {}, (file) => item(Object.getPrototypeOf(file), "file"));
      },
      true,
    );
  });
  await dropFromDisk(page, await folderOf(t, { ...GENERATED, ...PROJECT, "README.md": "" }));
  const rows = page.locator(".project-rows button span");
  await rows.first().waitFor();
  assert.deepEqual(await rows.allTextContents(), [
    "Mat 9.mat",
    "Mat 10.mat",
    "Old.mat",
    "Tinted.shader",
    "square.obj",
  ]);
  assert.ok(
    await page.evaluate(() =>
      [...document.querySelectorAll("header, dialog")].every((box) => box.scrollWidth <= 360),
    ),
  );

  const choose = async (query, ...keys) => {
    if ((await rows.count()) === 0) await page.getByRole("button", { name: "Unity project" }).click();
    await page.getByRole("textbox", { name: "Search by name or folder" }).fill(query);
    for (const key of [...keys, "Enter"]) await page.keyboard.press(key);
    await page.evaluate(() => lambent.openFiles([]));
  };
  await choose("materials MAT", "ArrowDown", "ArrowDown");
  await assertCentre(page, BLUE);
  const touched = await page.evaluate(() => touched);
  assert.ok(touched.includes("Mat 10.mat") && touched.includes("Shaders"));
  assert.deepEqual(
    touched.filter((name) => /PackageCache|Temp|\.git|Mat 9|Old|square/.test(name)),
    [],
  );

  await choose("old");
  assert.match(await page.locator("dialog [role=alert]").innerText(), /binary material/);
  await choose("square");
  assert.equal((await getPreset(page)).object.mesh, "local:square.obj");
  await assertCentre(page, BLUE);

  const link = await page.evaluate(() => lambent.getLink());
  await page.getByRole("button", { name: "Share", exact: true }).click();
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save as a single file" }).click();
  const saved = readFileSync(await (await saving).path());
  const reader = await site.open(`embed.html${new URL(link).hash}`);
  await assertCentre(reader, BLUE);
  await setPreset(reader, {});
  assert.ok((await openFiles(reader, { "saved.zip": saved })).ok);
  await assertCentre(reader, BLUE);
});
