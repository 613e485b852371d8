// Imported shaders under a sky and in time, what is said when a view lacks either, and Unity's default scene.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { radians, scale } from "../reference/vectors.js";
import { paste } from "./support/editor.js";
import { clickPanel } from "./support/panel.js";
import {
  assertCentre,
  assertValues,
  flatShader,
  pictureOf,
  shaderFixture,
  URP_INCLUDE,
} from "./support/shaders.js";
import { capture, getPreset, openFile, setPreset, trySetPreset, useSite } from "./support/site.js";
import { ALBEDO, channels, decoded, INPUTS, lerp, nv } from "./support/unity-values.js";

const site = useSite();
let shared;
const embed = async () => (shared ??= await site.open("embed.html", { keep: true }));
/** Advice is shown only here. */
const playground = () => site.open("index.html#title=Notes", { viewport: { width: 700, height: 500 } });

const MEASURED = JSON.parse(readFileSync("tests/fixtures/unity-measured.json", "utf8"));
const STANDARD = shaderFixture("unity/surface-standard.shader");
const CUBE = { properties: '_Sky ("Sky", Cube) = "" {}', globals: "samplerCUBE _Sky;" };
const MIRROR = flatShader("return texCUBE(_Sky, float3(0, 1, 0));", CUBE);

const GREY = [0.2, 0.4, 0.6];
const UNIFORM = { environment: "uniform", ambient: GREY, reflectionIntensity: 0.5, lights: [] };

test("the built-in pipeline in uniform surroundings", async () => {
  const rows = [
    ["ShadeSH9(float4(L, 1))", GREY],
    ["float3(unity_SHAr.w, unity_SHAg.w, unity_SHAb.w)", GREY.map(decoded)],
    ["float3(unity_AmbientSky.r, unity_AmbientEquator.g, unity_AmbientGround.b)", GREY],
    ["UNITY_SAMPLE_TEXCUBE(unity_SpecCube0, L)", GREY],
    [
      "DecodeHDR(unity_SpecCube0.SampleLevel(samplerunity_SpecCube0, L, 3), unity_SpecCube0_HDR)",
      scale(GREY, 0.5),
    ],
    ["unity_IndirectSpecColor", scale(GREY, 0.5)],
    ["texCUBE(_Sky, L)", GREY],
    ["texCUBE(_Empty, L)", 0.5],
  ];
  await assertValues(await embed(), rows, {
    scene: UNIFORM,
    properties: `${CUBE.properties} _Empty ("", Cube) = "" {}`,
    globals: "samplerCUBE _Sky, _Empty;",
    values: { _Sky: "surroundings" },
    locals: INPUTS,
  });
});

test("URP in uniform surroundings", async () => {
  const light = GREY.map(decoded);
  const mirrored = (f0, grazing, a) => (0.5 * lerp(f0, grazing, (1 - nv) ** 4)) / (a * a + 1);
  const lit = (c) => light[c] * (ALBEDO[c] * 0.72 + mirrored(lerp(0.04, ALBEDO[c], 0.25), 0.88, 0.16));
  const rows = [
    ["SampleSH(L)", light],
    ["GlossyEnvironmentReflection(L, 0.3, 0.5)", scale(light, 0.25)],
    ["SAMPLE_TEXTURECUBE_LOD(unity_SpecCube0, samplerunity_SpecCube0, L, 2)", light],
    ["UniversalFragmentPBR(data, albedo, 0.25, 0, 0.6, 0.5, 0, 1)", channels((c) => 0.5 * lit(c))],
    // A black base that reflects nothing leaves the coat's own reflection.
    [
      "GlobalIllumination((BRDFData)0, coat, 0.7, (float3)0, 1, N, V)",
      scale(light, 0.7 * mirrored(0.04, 0.54, 0.25)),
    ],
  ];
  await assertValues(await embed(), rows, {
    scene: { ...UNIFORM, colorSpace: "linear" },
    globals: `#define _CLEARCOAT\n${URP_INCLUDE}`,
    locals: `${INPUTS} InputData data = (InputData)0;
      data.normalWS = N; data.viewDirectionWS = V; data.bakedGI = SAMPLE_GI(0, 0, N);
      BRDFData base = (BRDFData)0, coat;
      InitializeBRDFDataClearCoat(0.7, 0.5, base, coat);`,
  });
});

test("roughness chooses the level by Unity's curve", async () => {
  const level = 6 * 0.5 * (1.7 - 0.7 * 0.5);
  const blurred = (at) => `texCUBElod(_Sky, float4(L, ${at}))`;
  const parts = { ...CUBE, scene: { environment: "sky" }, values: { _Sky: "surroundings" }, locals: INPUTS };
  const rows = [
    [`distance(${blurred(level)}, ${blurred(3)}) > 0.01`, 1],
    [`texCUBEbias(_Sky, float4(L, 3)) - ${blurred(3)}`, 0],
    [
      `Unity_GlossyEnvironment(UNITY_PASS_TEXCUBE(unity_SpecCube0), unity_SpecCube0_HDR, L, 0.5) - ${blurred(level)}`,
      0,
    ],
  ];
  await assertValues(await embed(), rows, parts);
  await assertValues(await embed(), [[`GlossyEnvironmentReflection(L, 0.5, 1) - ${blurred(level)}`, 0]], {
    ...parts,
    globals: `${URP_INCLUDE}\n${CUBE.globals}`,
  });
});

test("a cube map holds the sky that Unity drew", async () => {
  const shader = flatShader("return texCUBE(_Sky, _Toward);", {
    properties: `${CUBE.properties} _Toward ("", Vector) = (0, 1, 0, 0)`,
    globals: `${CUBE.globals} float3 _Toward;`,
  });
  // The cube is too coarse for the horizon.
  const rows = MEASURED.sky.filter(([, elevation]) => Math.abs(elevation) >= 15);
  assert.ok(rows.length >= 5);
  for (const [azimuth, elevation, ...color] of rows) {
    const [a, e] = [azimuth, elevation].map(radians);
    const properties = {
      _Sky: "surroundings",
      _Toward: [Math.sin(a) * Math.cos(e), Math.sin(e), Math.cos(a) * Math.cos(e), 0],
    };
    const found = (
      await pictureOf(await embed(), { environment: "sky", material: { shader, properties } }, 8)
    ).at(4, 4);
    assert.ok(
      found.every((byte, c) => Math.abs(byte - color[c]) <= 4),
      `${azimuth}, ${elevation}: ${found} for ${color}`,
    );
  }
});

test("time", async () => {
  const slower = (wave) => [8, 4, 2].map((divisor) => wave(10 / divisor));
  const rows = [
    ["_Time", [0.5, 10, 20]],
    ["float3(_Time.w, _SinTime.w, _CosTime.w)", [30, Math.sin(10), Math.cos(10)]],
    ["_SinTime", slower(Math.sin)],
    ["_CosTime", slower(Math.cos)],
    ["_TimeParameters", [10, Math.sin(10), Math.cos(10)]],
  ];
  await assertValues(await embed(), rows, { scene: { time: 10 } });
});

test("exposure sees a colour above 1", async () => {
  const material = { shader: flatShader("return float4(2, 0.8, 3.6, 1);") };
  const picture = await pictureOf(await embed(), { colorSpace: "linear", exposure: -2, material });
  assertCentre(
    picture,
    [0.5, 0.2, 0.9].map((value) => 1.055 * value ** (1 / 2.4) - 0.055),
    "a quarter",
  );
});

test("a newly opened shader has the surroundings in its cube map, and one in a preset does not", async () => {
  const page = await embed();
  const { warnings } = await trySetPreset(page, { ...UNIFORM, material: { shader: MIRROR } });
  assert.match(String(warnings), /line 2: _Sky is empty/);
  assertCentre(await capture(page), [0.5, 0.5, 0.5], "empty");
  assert.deepEqual(await openFile(page, "mirror.shader", MIRROR), { ok: true, errors: [], warnings: [] });
  assertCentre(await capture(page), GREY, "opened");
  assert.equal((await getPreset(page)).material.properties._Sky, "surroundings");
});

test("a note names what the view lacks, and only then", async () => {
  const page = await embed();
  const metal = { shader: STANDARD, properties: { _Metallic: 1 } };
  const shadowed = { shader: shaderFixture("unity/urp-shadows.shader") };
  await setPreset(page, { material: { shader: STANDARD } });
  await setPreset(page, { material: metal, environment: "uniform" });
  assert.match(
    String((await trySetPreset(page, { material: metal })).warnings),
    /^material.shader, line 19: The scene has no sky[^,]*,[^,]*$/,
  );
  await setPreset(page, { material: shadowed, lights: [{ shadows: "soft" }] });
  assert.match(
    String(
      (await trySetPreset(page, { material: shadowed, compare: [{ lights: [{ shadows: "soft" }] }, {}] }))
        .warnings,
    ),
    /Nothing casts a shadow/,
  );

  const author = await playground();
  await setPreset(author, { material: { shader: STANDARD } });
  await author.getByRole("button", { name: "HTML controls" }).click();
  const [slider, note] = [
    author.getByRole("slider", { name: "Metallic" }),
    author.getByText("The scene has no sky"),
  ];
  await slider.press("End");
  await note.waitFor();
  await slider.press("Home");
  await note.waitFor({ state: "detached" });
});

test("a shadow or a method that does nothing is explained, for as long as that is so", async () => {
  const page = await playground();
  const notices = () => page.locator(".notice p").allTextContents();
  const material = { shader: shaderFixture("unity/surface-custom.shader") };
  await setPreset(page, {
    material,
    lights: [{ type: "spot", shadows: "hard" }],
    environment: "uniform",
    environmentMethod: "integrated",
  });
  assert.match(
    (await notices()).join("\n"),
    /^.*until it has fullforwardshadows.\n.*casts no shadow.*\n.*integrated method does not apply.*$/,
  );
  await setPreset(page, { material });
  assert.deepEqual(await notices(), []);
});

test("Unity's default scene is offered for a pasted shader, and is one step", async () => {
  const page = await site.open("index.html#lights.0.type=point&colorSpace=linear", {
    viewport: { width: 760, height: 600 },
  });
  const offer = page
    .locator(".notice")
    .getByRole("button", { name: /^(Set it up for me|Unity's default scene)$/ });
  await paste(page, STANDARD);
  await offer.waitFor();
  const before = await getPreset(page);
  await offer.click();
  await offer.waitFor({ state: "detached" });
  await capture(page, 1); // waits for the samples
  const { environment, showEnvironment, ground, linearIntensity, lights } = await getPreset(page);
  assert.deepEqual([environment, showEnvironment, ground, linearIntensity], ["sky", true, true, false]);
  assert.deepEqual(
    lights.map(({ type, shadows }) => [type, shadows]),
    [["directional", "soft"]],
  );

  await clickPanel(page, "undo");
  assert.deepEqual(await getPreset(page), before);
  await openFile(page, "urp.shader", shaderFixture("unity/urp-shadows.shader"));
  await offer.waitFor();
  await clickPanel(
    page,
    "section=Lighting model",
    "section=Light and probe",
    "section=Surroundings",
    "useUnityScene",
  );
  await offer.waitFor({ state: "detached" });
  assert.equal((await getPreset(page)).linearIntensity, true);
});
