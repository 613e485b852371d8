// What is too large is refused before it takes memory, and what is large takes no more than it must.

import assert from "node:assert/strict";
import { test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { deflated, gzipped, plainPng, rawZip } from "./support/archives.js";
import {
  assertColor,
  GREEN,
  loseContext,
  OK,
  png,
  RED,
  SQUARE_OBJ,
  squareGltf,
  zipOf,
} from "./support/assets.js";
import { measured, memoryGauge } from "./support/memory.js";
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
import { capture, getPreset, setPreset, trySetPreset, useSite } from "./support/site.js";

const site = useSite();
const [MOST_MEGABYTES, MOST_SECONDS] = [1000, 5];
const MEGABYTE = 1 << 20;

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const listed = (files) => Object.entries(files).map(([name, content]) => ({ name, content }));
const centreOf = async (page) => (await capture(page, 32)).at(16, 16);

/** A material that shows the mean of its textures. Their GUIDs count from 2, and may lack their images. */
function projectOf(count, images = []) {
  const each = (write, between = " ") => times(count, (i) => write(`_T${i}`)).join(between);
  const code = `${each((name) => `sampler2D ${name};`)}
    float4 frag(v2f_img i) : SV_Target { return (${each((name) => `tex2D(${name}, i.uv)`, "+")}) / ${count}; }`;
  return {
    "A.shader": shader(
      "A",
      each((name) => `${name} ("", 2D) = "white" {}`),
      code,
    ),
    "A.shader.meta": meta(1),
    "A.mat": material(1, { textures: Object.fromEntries(times(count, (i) => [`_T${i}`, i + 2])) }),
    ...Object.fromEntries(
      images.flatMap((image, i) => [
        [`${i}.png`, image],
        [`${i}.png.meta`, meta(i + 2)],
      ]),
    ),
  };
}

async function assertRefused(t, page, what, open, message) {
  await page.requestGC();
  const { result, seconds, peak } = await measured(page, open);
  assert.match([...result.errors, ...result.warnings].join("\n"), message, what);
  t.diagnostic(`${what}: ${peak} MB, ${seconds.toFixed(1)} s`);
  assert.ok(peak < MOST_MEGABYTES && seconds < MOST_SECONDS, `${what}: ${peak} MB, ${seconds} s`);
}

test("a huge image is refused by its header, whichever way it comes", async (t) => {
  const page = await site.open("embed.html");
  const huge = plainPng(22000, 22000);
  const message = /is 22000 × 22000 pixels, and the limit/;
  const { json, buffer } = squareGltf({
    bufferUri: "a.bin",
    imageUri: `data:image/png;base64,${huge.toString("base64")}`,
  });
  const faces = ["px", "nx", "py", "ny", "pz"].map((face) => [`${face}.png`, plainPng(4, 4)]);
  const saved = { "preset.json": '{"material.albedoTexture": "local:a.png"}', "files/a.png/a.png": huge };
  await page.route("**/huge.png", (route) => route.fulfill({ body: huge }));
  for (const path of ["material.albedoTexture", "environment"])
    await assertRefused(t, page, path, () => trySetPreset(page, { [path]: "huge.png" }), message);
  for (const [what, files] of Object.entries({
    alone: { "a.png": huge },
    "in a zip": { "a.zip": zipOf({ "a.png": huge }) },
    "in a saved figure": { "a.zip": zipOf(saved) },
    "beside a mesh": {
      "a.obj": `mtllib a.mtl\nusemtl a\n${SQUARE_OBJ}`,
      "a.mtl": "newmtl a\nmap_Kd a.png",
      "a.png": huge,
    },
    "inside a mesh": { "a.gltf": json, "a.bin": buffer },
    "as a cube's face": Object.fromEntries([...faces, ["nz.png", huge]]),
    "in a package": { "a.unitypackage": packageOf(projectOf(1, [huge])) },
  }))
    await assertRefused(t, page, what, () => openFiles(page, files), message);
});

test("an archive is refused before it is unpacked too far", async (t) => {
  const page = await site.open("embed.html");
  const before = await getPreset(page);
  const [large, endless] = [deflated(150), deflated(4096)];
  const withMetas = (count, claims) =>
    rawZip([
      ...listed(projectOf(1)),
      ...times(count, (i) => [{ name: `${i}.png` }, { name: `${i}.png.meta`, ...claims }]).flat(),
    ]);
  const members = (count, name, megabytes) =>
    times(count, (i) => [tarHeader(`${guid(i)}/${name}`, megabytes * MEGABYTE), megabytes]).flat();
  for (const [what, name, archive, message] of [
    [
      "forty large .meta files",
      "a.zip",
      withMetas(40, { packed: large, size: 150 * MEGABYTE }),
      /a\.zip holds a \.meta file of more than 50 MB/,
    ],
    [
      "many of 3 MB",
      "a.zip",
      withMetas(300, { packed: deflated(3), size: 3 * MEGABYTE }),
      /more than 256 MB of the project's/,
    ],
    ["many that claim to be small", "a.zip", withMetas(200, { packed: deflated(20), size: 99 }), /damaged/],
    [
      "a mesh of 4 GB",
      "a.zip",
      rawZip([{ name: "a.obj", packed: endless, size: 2 ** 32 - 2 }]),
      /larger than 200 MB/,
    ],
    [
      "one that claims 190 MB",
      "a.zip",
      rawZip([{ name: "a.obj", packed: endless, size: 190 * MEGABYTE }]),
      /damaged/,
    ],
    ["a material of 4 GB", "a.zip", rawZip([{ name: "A.mat", packed: endless, size: 99 }]), /damaged/],
    ["an asset of 4 GB", "a.unitypackage", gzipped(...members(1, "asset", 4096)), /more than 1,000 MB/],
    [
      "forty .meta files in a package",
      "a.unitypackage",
      gzipped(...members(40, "asset.meta", 150)),
      /more than 50 MB/,
    ],
    [
      "assets that add up",
      "a.unitypackage",
      gzipped(...members(3, "asset", 150), ...members(1, "asset", 600)),
      /more than 1,000 MB/,
    ],
  ]) {
    await assertRefused(t, page, what, () => openFiles(page, { [name]: archive }), message);
    assert.deepEqual(await getPreset(page), before);
  }

  const beside = times(40, (i) => ({ name: `${i}.bin`, packed: large, size: 150 * MEGABYTE }));
  const zip = rawZip([{ name: "A.shader", content: projectOf(1)["A.shader"] }, ...beside]);
  await assertRefused(
    t,
    page,
    "forty beside a shader",
    () => openFiles(page, { "a.zip": zip }),
    /more than 1,000 MB/,
  );
});

test("a package that is too large to keep at first sight still opens", async () => {
  const page = await site.open("embed.html");
  const tar = gunzipSync(packageOf(projectOf(1, [plainPng(4, 4, GREEN)])));
  const archive = gzipSync(
    Buffer.concat([tarHeader(`${guid(99)}/asset`, 140 * MEGABYTE), Buffer.alloc(140 * MEGABYTE), tar]),
  );
  assert.deepEqual(await openFiles(page, { "a.unitypackage": archive }), OK);
  assertColor(await centreOf(page), GREEN);
});

test("a missing texture is sought among 10,000 .meta files in few reads", async (t) => {
  const page = await site.open("embed.html");
  const others = times(10_000, (i) => [
    { name: `Art ${i % 100}/${i}.png` },
    { name: `Art ${i % 100}/${i}.png.meta`, content: meta(i + 10, "  setting: 0\n".repeat(150)) },
  ]);
  const zip = rawZip([...listed(projectOf(1)), ...others.flat()]);
  await page.evaluate(() => {
    window.reads = 0;
    for (const method of ["slice", "arrayBuffer", "stream"]) {
      const original = Blob.prototype[method];
      Blob.prototype[method] = function (...values) {
        ++reads;
        return original.apply(this, values);
      };
    }
  });
  const { result, seconds } = await measured(page, () => openFiles(page, { "a.zip": zip }));
  t.diagnostic(`${seconds.toFixed(1)} s`);
  assert.match(result.warnings.join(), /the texture of _T0 was not found/);
  // Each is a round trip to another process, and those would be nearly all of the time.
  const count = await page.evaluate(() => reads);
  assert.ok(count < 1000, `${count} reads`);
});

test("a material is shown while a slow folder is searched, and gets the texture that turns up", async (t) => {
  const page = await site.open("index.html#object.detail=16");
  const { "0.png": image, "0.png.meta": itsMeta, ...near } = projectOf(1, [plainPng(4, 4, GREEN)]);
  const others = times(600, (i) => [
    [`Art/${i}.png`, ""],
    [`Art/${i}.png.meta`, meta(i + 10)],
  ]);
  const folder = await folderOf(t, {
    ...near,
    ...Object.fromEntries(others.flat()),
    "Far/z.png": image,
    "Far/z.png.meta": itsMeta,
  });
  // Each file takes a while, and the far one waits for the test.
  await page.evaluate(() => {
    const { arrayBuffer } = Blob.prototype;
    const isLetThrough = new Promise((resolve) => Object.assign(window, { letThrough: resolve }));
    Blob.prototype.arrayBuffer = async function () {
      if (/^\d+\.png\.meta$/.test(this.name)) await new Promise((resolve) => setTimeout(resolve, 400));
      if (this.name === "z.png.meta") await isLetThrough;
      return arrayBuffer.call(this);
    };
  });
  await dropFromDisk(page, folder);
  await page.getByText("Searching the rest of the project").waitFor();
  assertColor(await centreOf(page), [255, 255, 255]);
  await page.evaluate(() => letThrough());
  await page.getByText("Searching the rest of the project").waitFor({ state: "detached" });
  assertColor(await centreOf(page), GREEN);
  assert.equal(await page.getByText("was not found").count(), 0);
});

test("a 4K texture is held once, and let go when it is no longer used", async (t) => {
  const page = await site.open("embed.html");
  const count = 4;
  await openFiles(
    page,
    projectOf(
      count,
      times(count, () => plainPng(4, 4)),
    ),
  );
  await centreOf(page);
  const gauge = await memoryGauge(page);
  const before = gauge();
  const fallsTo = async (most) => {
    for (const start = Date.now(); gauge() - before > most; await centreOf(page))
      assert.ok(Date.now() - start < 20_000, `${gauge() - before} MB are held, and ${most} expected`);
  };
  assert.deepEqual(
    await openFiles(
      page,
      projectOf(
        count,
        times(count, () => plainPng(4096, 4096, GREEN)),
      ),
    ),
    OK,
  );
  assertColor(await centreOf(page), GREEN);
  // With its mipmaps, each is 4096² × 4 × 4/3 bytes, or 85 MB. A second copy would be 64 more.
  await fallsTo(count * 85 + 100);
  t.diagnostic(`${Math.round((gauge() - before) / count)} MB each`);
  await setPreset(page, {});
  await fallsTo(100);
});

test("a large texture survives a change of wrap and colour space, and a lost context", async () => {
  site.expectError(/CONTEXT_LOST/);
  const page = await site.open("embed.html");
  const preset = { object: { mesh: "cube" }, show: "albedo" };
  await setPreset(page, preset);
  const dull = [60, 120, 180];
  await openFiles(page, { "a.png": png(2048, 1024, (x) => (x < 1024 ? RED : dull)) });
  // Tiled 2.5 times, the middle of a face is at u = 1.25.
  const material = { albedoTexture: "local:a.png", diffuse: [1, 1, 1], tiling: [2.5, 1] };
  const assertShows = async (albedoWrap, colorSpace, color) => {
    await setPreset(page, { ...preset, colorSpace, material: { ...material, albedoWrap } });
    assertColor(await centreOf(page), color);
  };
  await assertShows("repeat", "gamma", RED);
  await assertShows("clamp", "linear", dull);
  await assertShows("mirror", "gamma", dull);
  await loseContext(page);
  assertColor(await centreOf(page), dull);
});
