// No GLSL of ours holds a construct that is known to fail on a real GPU.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { models } from "../reference/models.js";
import { assertColor } from "./support/assets.js";
import {
  DRIVER_FAULTS,
  driverFaults,
  impreciseSamplers,
  recordGlsl,
  takeSentGlsl,
} from "./support/driver-faults.js";
import { exportAll, openEditor } from "./support/editor.js";
import { dockSettled, WIDE } from "./support/inspect.js";
import { flatShader, pictureDespiteNotes, shaderFixture } from "./support/shaders.js";
import { capture, openFile, setPreset, trySetPreset, useSite } from "./support/site.js";

const site = useSite();
const LIGHTS = [{}, { type: "point" }, { type: "spot" }];

const filesUnder = (folder, pattern) =>
  readdirSync(folder, { recursive: true }).filter((name) => pattern.test(name));
const faultsIn = (sources) => [...new Set(sources.flatMap((source) => driverFaults(source)))];

async function openRecording(path) {
  const page = await site.newPage(WIDE);
  await page.addInitScript(recordGlsl);
  await page.goto(site.url(path));
  return page;
}

/** Shows the preset, and requires that it sends GLSL with `sign` in it, and no fault. */
async function assertSendsNoFault(page, preset, sign, what = sign) {
  assert.deepEqual((await trySetPreset(page, { object: { detail: 8 }, ...preset })).errors, [], what);
  await dockSettled(page);
  const sent = await takeSentGlsl(page);
  assert.ok(sent.join().includes(sign), `${what}: nothing with ${sign} was sent`);
  assert.deepEqual([...faultsIn(sent), ...sent.flatMap(impreciseSamplers)], [], what);
}

test("each rule finds its construct, and lets its harmless twin pass", () => {
  const examples = {
    "array constructor": ["x = vec2[2](a, b)[0];", "uniform vec2 p[2]; x = p[i] * (a); // vec2[](a)"],
    "loop that runs once": ["do { break; } while (false);", "do { ++i; } while (i < 2);"],
    "sampler in a struct": ["struct T { sampler2D s; };", "struct T { float s; }; uniform sampler2D s;"],
    "less than highp": ["precision mediump float;", "precision highp float;"],
    "isnan or isinf": ["b = isnan(x);", "b = floatBitsToUint(x) > 0x7f800000u;"],
    "derivative in a loop": [
      "for (int i = 0; i < f(n); ++i) { if (a) { b(); } c += texture(s, p); }",
      "for (int i = 0; i < n; ++i) c += textureLod(s, p, 0.0); c += dFdx(p);",
    ],
    "array of structs": ["struct L { vec3 c; }; L all[2];", "struct L { vec3 c; }; L one;"],
    "variable index into a variable array": [
      "float w[3]; x = w[i];",
      "float w[3]; uniform highp float u[3]; x = w[2] + u[i];",
    ],
  };
  for (const { name } of DRIVER_FAULTS) {
    const [faulty, harmless] = examples[name];
    assert.match(driverFaults(faulty).join(), new RegExp(`^${name}`));
    assert.deepEqual(driverFaults(harmless), [], name);
  }
  const samplers =
    "precision highp sampler2D; uniform sampler2D a; uniform highp sampler3D b; uniform samplerCube c;";
  assert.deepEqual(impreciseSamplers(samplers), ["samplerCube c"]);
});

test("no shader file has one, in any branch", () => {
  const files = filesUnder("shaders", /\.(glsl|vert|frag)$/);
  assert.ok(files.length > 40);
  for (const file of files) assert.deepEqual(driverFaults(readFileSync(`shaders/${file}`, "utf8")), [], file);
});

test("nor do the models as they are sent, with the probe, plots, overlays and a difference", async () => {
  const page = await openRecording("embed.html");
  const [diffuse, specular] = [Object.keys(models.diffuse), Object.keys(models.specular)];
  for (let i = 0; i < Math.max(diffuse.length, specular.length); ++i) {
    const material = {
      diffuseModel: diffuse[i % diffuse.length],
      specularModel: specular[i % specular.length],
      shading: ["pixel", "vertex", "flat"][i % 3],
    };
    await assertSendsNoFault(page, { material, probe: true }, "probeBits", JSON.stringify(material));
  }
  await assertSendsNoFault(page, { plot: "energy", lights: LIGHTS }, "plotBits");
  await assertSendsNoFault(page, { wireframe: true, vertexNormals: true }, "uSpikeLength");
  await assertSendsNoFault(page, { compare: [{}, { show: "diffuse" }], compareMode: "difference" }, "uGain");
  const shadows = LIGHTS.map((light) => ({ ...light, shadows: "soft" }));
  const outdoors = {
    environment: "sky",
    showEnvironment: true,
    ground: true,
    toneMapping: "aces",
    lights: shadows,
  };
  await assertSendsNoFault(page, outdoors, "uShadowMap2");
  await assertSendsNoFault(page, { ...outdoors, environmentMethod: "integrated" }, "sumBits");
});

test("nor do translated shaders, or blending in linear space", async () => {
  const page = await openRecording("embed.html");
  const blending = { shader: shaderFixture("unity/surface-custom.shader") };
  await assertSendsNoFault(page, { material: blending, lights: LIGHTS, colorSpace: "linear" }, "uCopy0");
  for (const file of filesUnder("tests/fixtures/shaders", /\.(shader|brdf)$/)) {
    const material = { shader: shaderFixture(file) };
    assert.deepEqual(
      (await trySetPreset(page, { material, lights: LIGHTS, object: { detail: 8 } })).errors,
      [],
      file,
    );
  }
  const mirror = flatShader("return texCUBE(_Cube, float3(i.uv, 1));", {
    properties: '_Cube ("Cube", Cube) = "" {}',
    globals: "samplerCUBE _Cube;",
  });
  await pictureDespiteNotes(page, { material: { shader: mirror } }, 8);
  await openFile(page, "sky.hdr", readFileSync("tests/fixtures/panoramas/hdr/ramp.hdr"));
  await capture(page, 8);
  const sent = await takeSentGlsl(page);
  assert.match(sent.join(), /samplerCube cube/);
  assert.deepEqual(sent.flatMap(impreciseSamplers), []);
  assert.match(sent.join(), /disneyMain/);
  assert.match(sent.join(), /hostLightColor/);
  assert.deepEqual([...new Set(sent.flatMap((glsl) => driverFaults(glsl, { isTranslation: true })))], []);
});

test("nor do the panel and the GLSL export", async () => {
  const page = await openRecording("index.html#title=x");
  await page.evaluate(() => lambent.ready);
  await openEditor(page);
  for (const shading of ["pixel", "vertex", "flat"]) {
    await setPreset(page, {
      lights: LIGHTS,
      colorSpace: "linear",
      material: { shading, albedoTexture: "wood" },
    });
    const [, , stages] = await exportAll(page);
    assert.match(stages.join(), /uLightShape/);
    assert.deepEqual([...faultsIn(stages), ...stages.flatMap(impreciseSamplers)], [], shading);
  }
  // Dear ImGui's own shader needs no more for its colours.
  const sent = await takeSentGlsl(page);
  const isPanels = (glsl) => glsl.includes("Frag_UV");
  assert.deepEqual(faultsIn(sent.filter(isPanels)), ["less than highp (phones): mediump float"]);
  assert.deepEqual(faultsIn(sent.filter((glsl) => !isPanels(glsl))), []);
});

/** An init script: a GPU that multisamples no colours. It `admits` so when asked, or fails only when it is tried. */
function refuseMultisampling(admits) {
  const gl = WebGL2RenderingContext.prototype;
  const { renderbufferStorageMultisample } = gl;
  if (admits) gl.getInternalformatParameter = () => new Int32Array();
  gl.renderbufferStorageMultisample = function (target, samples, format, ...size) {
    if (samples > 0 && admits) console.error("It was asked for samples that it does not offer.");
    if (samples === 0 || format === gl.DEPTH24_STENCIL8)
      renderbufferStorageMultisample.call(this, target, samples, format, ...size);
  };
}

test("a GPU that refuses multisampled targets draws the same colours", async () => {
  // The far side shows through if the depth buffer is lost with the samples.
  const shader = flatShader("return float4(i.uv, 1, 1);", {
    commands: "Cull Off Blend SrcAlpha OneMinusSrcAlpha",
  });
  const presets = [
    { material: { shader }, toneMapping: "aces" },
    { material: { shader }, colorSpace: "linear" },
    { compare: [{}, { show: "ambient" }], compareMode: "difference" },
  ];
  const centres = async (page) => {
    const colors = [];
    for (const preset of presets) colors.push((await pictureDespiteNotes(page, preset, 32)).at(18, 14));
    return colors;
  };
  const expected = await centres(await site.open("embed.html"));
  assert.ok(expected.every((color) => Math.max(...color) > 50));
  for (const admits of [true, false]) {
    const page = await site.newPage();
    await page.addInitScript(refuseMultisampling, admits);
    await page.goto(site.url("embed.html"));
    for (const [i, color] of (await centres(page)).entries()) assertColor(color, expected[i], 3);
  }
});
