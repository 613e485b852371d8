import assert from "node:assert/strict";
import { test } from "node:test";
import { models } from "../reference/models.js";
import { eyePosition, viewRay } from "../reference/space.js";
import { hitTriangles, tessellateSphere } from "../reference/spheres.js";
import { OK, SQUARE_OBJ } from "./support/assets.js";
import {
  assertClose,
  dockSettled,
  EDITED_MODEL,
  MATTE_BRDF,
  probedBytes,
  probePlace,
  probeRows,
  RED_SHADER,
  show,
  stageSize,
  WIDE,
} from "./support/inspect.js";
import { capture, getPreset, openFile, useSite } from "./support/site.js";

const site = useSite();
const HEAD_ON = { probe: true, ambient: [0, 0, 0], lights: [{ direction: [0, 0, -1], color: [1, 1, 1] }] };
const rowOf = (rows, kind) => rows.find((row) => row.kind === kind).numbers;

async function assertMatchesScreen(page, message, ratio = 1) {
  const [width, height] = (await stageSize(page)).map((side) => side * ratio);
  const [x, y] = (await probePlace(page)).map((css) => Math.floor(css * ratio));
  assertClose(await probedBytes(page), (await capture(page, width, height)).at(x, y), 1, message);
}

/** A formula's line of numbers as JavaScript, and the result that the line states. */
function asCode(line) {
  const SIGNS = { "×": "*", "−": "-", π: "PI", "\u2061": "" };
  const code = (node) => {
    const parts = [...node.children].map(code);
    if (node.localName === "mfrac") return `((${parts[0]})/(${parts[1]}))`;
    if (node.localName === "msup") return `${parts[0]}**(${parts[1]})`;
    if (node.localName === "msqrt") return `sqrt(${parts.join("")})`;
    return parts.length > 0
      ? parts.join("")
      : node.textContent.replace(/[×−π\u2061]/g, (sign) => SIGNS[sign]);
  };
  return code(line).split("=").slice(1);
}

function evaluate(expression) {
  const sat = (x) => Math.max(0, Math.min(1, x));
  const smoothstep = (a, b, x) => sat((x - a) / (b - a)) ** 2 * (3 - 2 * sat((x - a) / (b - a)));
  const names = { sat, smoothstep, max: Math.max, exp: Math.exp, sqrt: Math.sqrt, PI: Math.PI };
  // Brackets and functions side by side are a product.
  const explicit = expression.replace(/\)(?=[(a-z])/g, ")*");
  return new Function(...Object.keys(names), `return ${explicit}`)(...Object.values(names));
}

test("fog has a row, so that the rows still add up to the pixel", async () => {
  const page = await site.open("embed.html#probe=true", WIDE);
  // The sphere's nearest point is 1.7 away, and so half way through this fog.
  const fog = { ...HEAD_ON, probePoint: [0, 0], fog: "linear", fogRange: [0.7, 2.7], fogColor: [0, 0, 1] };
  const material = { diffuse: [0.8, 0.4, 0], specularModel: "none" };
  for (const [more, table] of [
    [{}, "sum"],
    [{ show: "diffuse" }, "sum"],
    [{ material: { ...material, shading: "vertex" } }, "blend"],
  ]) {
    await show(page, { ...fog, material, ...more });
    const rows = await probeRows(page, table);
    assertClose(rows.at(-3).numbers, [-0.4, -0.2, 0.5], 0.003, rows.at(-3).name);
    assertClose(rows.at(-2).numbers, [0.4, 0.2, 0.5], 0.003);
    assertClose(rows.at(-1).numbers, [102, 51, 127.5], 1);
  }
});

test("it shows the shadow and the indirect terms, which add up to the pixel too", async () => {
  const page = await site.open("embed.html#probe=true", { viewport: { width: 520, height: 130 } });
  const material = { diffuse: [0.6, 0.3, 0.2], specular: [0.6, 0.6, 0.6] };
  const lights = [{ direction: [1, 0, -1], shadows: "hard", shadowStrength: 0.75 }];
  const scene = {
    probe: true,
    probePoint: [0.42, 0],
    caster: "cube",
    casterPosition: [0.6, 0, -0.55],
    lights,
    material,
  };
  for (const more of [
    { environment: "sky" },
    {
      environment: "sky",
      object: { detail: 10 }, // so that the pixel lies within one face
      material: { ...material, shading: "flat" },
      colorSpace: "linear",
      toneMapping: "aces",
    },
    { environment: "studio", environmentMethod: "integrated", environmentIntensity: 0.5 },
  ]) {
    await show(page, { ...scene, ...more });
    await assertMatchesScreen(page, JSON.stringify(more));
    const rows = await probeRows(page, "sum");
    const named = (name) => rows.find((row) => row.name.includes(name)).numbers;
    assertClose(named("Share not in shadow"), [0.25, 0.25, 0.25], 0.001);
    assert.ok(named("Indirect diffuse")[0] > 0.01 && named("Indirect specular")[2] > 0.01);
    const addends = rows.filter(({ kind }) => kind === "addend");
    const sums = [0, 1, 2].map((i) => addends.reduce((sum, { numbers }) => sum + numbers[i], 0));
    assertClose(sums, rowOf(rows, "total"), 0.003);
    if (!more.toneMapping)
      assertClose(
        sums.map((c) => 255 * c),
        await probedBytes(page),
        1.5,
      );
  }
  await show(page, { ...scene, casterPosition: [0.15, 0, -1] });
  assert.ok(
    await page.getByText("There is no surface under the probe").isVisible(),
    "the second object hides it",
  );
});

test("the probe agrees with the screen within 1/255, and its terms add up to that", async () => {
  const page = await site.open("embed.html#probe=true", WIDE);
  const tinted = { diffuse: [0.6, 0.3, 0.2], specular: [0.3, 0.4, 0.5], emissive: [0, 0.05, 0.1] };
  const lamps = [
    { intensity: 0.5 },
    { type: "point" },
    { type: "spot", spotAngle: 70, position: [0, 1, -2] },
  ];
  const presets = [
    { material: { ...tinted, gloss: 900 }, probePoint: [0.17, 0.36] },
    { material: { ...tinted, lightSteps: 64, ambientTimesDiffuse: true }, lights: lamps, probeLight: 1 },
    { material: { ...tinted, albedoTexture: "bricks", normalTexture: "bricks-normal", tiling: [5, 5] } },
    { material: { ...tinted, shading: "flat" }, object: { detail: 6 }, probePoint: [0.1, 0.1] },
    { material: { ...tinted, renormalize: false }, object: { detail: 7, scale: [1.3, 0.7, 1] } },
    {
      material: tinted,
      object: { mesh: "torus-knot" },
      camera: { yaw: 30, pitch: 20 },
      probePoint: [0.3, 0.1],
    },
    {
      material: { ...tinted, diffuseModel: "burley", specularModel: "ggx", workflow: "metallic" },
      colorSpace: "linear",
    },
    { material: tinted, lights: [] },
  ];
  for (const preset of presets) {
    await show(page, { probe: true, ...preset });
    const name = JSON.stringify(preset);
    await assertMatchesScreen(page, name);
    const rows = await probeRows(page, "sum");
    const addends = rows.filter(({ kind }) => kind === "addend");
    const sum = [0, 1, 2].map((channel) =>
      addends.reduce((total, { numbers }) => total + numbers[channel], 0),
    );
    assertClose(sum, rowOf(rows, "total"), 0.003, name);
    const encode = (c) => (preset.colorSpace === "linear" ? 1.055 * c ** (1 / 2.4) - 0.055 : c);
    const bytes = rowOf(rows, "total").map((c) => 255 * encode(Math.min(1, c)));
    assertClose(await probedBytes(page), bytes, 1, name);
  }
});

test("it is the screen's own pixel on a dense display, in each compared view and in other shows", async () => {
  const page = await site.open("embed.html#probe=true", { ...WIDE, deviceScaleFactor: 2 });
  const compare = [
    { show: "normal" },
    { material: { shading: "vertex", albedoTexture: "wood" } },
    { object: { mesh: "cube" } },
  ];
  await show(page, { probe: true, compare });
  assert.equal(await page.locator(".probe-arrows text.hue-N").count(), 3);
  for (const view of [0, 1, 2]) {
    await page.click(`.choices button:has-text("View ${view + 1}")`);
    await dockSettled(page);
    assert.equal((await getPreset(page)).probeView, view);
    await assertMatchesScreen(page, `view ${view}`, 2);
  }
});

test("every model's formula, worked out from the numbers shown, gives the term shown", async () => {
  const page = await site.open("embed.html#probe=true", WIDE);
  const [diffuse, specular] = [models.diffuse, models.specular].map((all) =>
    Object.keys(all).filter((id) => id !== "none"),
  );
  const grey = {
    diffuse: [0.7, 0.7, 0.7],
    specular: [0.4, 0.4, 0.4],
    gloss: 6,
    coolColor: [0.1, 0.1, 0.1],
    warmColor: [0.3, 0.3, 0.3],
  };
  for (const [i, diffuseModel] of diffuse.entries()) {
    const material = { ...grey, diffuseModel, specularModel: specular[i % specular.length] };
    await show(page, { probe: true, material });
    for (const term of ["diffuse", "specular"]) {
      const [expression, result] = await page.$eval(`.term.${term} > div > .formula:last-child`, asCode);
      assert.ok(Number(result) > 0.005, `${material[`${term}Model`]} is dark here`);
      assertClose(evaluate(expression), Number(result), 0.001 + 0.01 * result, expression);
    }
  }
  assert.ok(diffuse.length >= specular.length);
});

test("the vectors are those of the maths", async () => {
  const page = await site.open("embed.html#probe=true", WIDE);
  await show(page, {
    probe: true,
    probePoint: [0, 0],
    object: { mesh: "cube" },
    lights: [{ direction: [3, 0, -4] }],
  });
  await page.click("summary:text('Vectors in world space')");
  await page.waitForSelector("table.components");
  const found = (await probeRows(page, "components")).flatMap(({ numbers }) => numbers);
  const [P, N, L, R] = [
    [0, 0, -0.5],
    [0, 0, -1],
    [0.6, 0, -0.8],
    [-0.6, 0, -0.8],
  ];
  assertClose(found, [P, N, L, N, R, [1 / Math.sqrt(10), 0, -3 / Math.sqrt(10)]].flat(), 0.004);
});

test("under Gouraud shading it shows the three vertex colours and their weights", async () => {
  const page = await site.open("embed.html#probe=true", WIDE);
  const material = { shading: "vertex", specularModel: "none" };
  await show(page, { ...HEAD_ON, material, object: { detail: 8 }, probePoint: [0.3, 0.15] });
  const camera = { yaw: 0, pitch: 0, distance: 2.2, fov: 35 };
  const ray = viewRay(camera, ...(await probePlace(page)), ...(await stageSize(page)));
  const { corners, weights } = hitTriangles(tessellateSphere(8), eyePosition(camera), ray);
  const byWeight = (pairs) => pairs.sort((a, b) => a[0] - b[0]).flat();
  const rows = await probeRows(page, "blend");
  const shown = rows.slice(0, 3).map(({ name, numbers }) => [Number(/[\d.]+/.exec(name)), numbers[0]]);
  assertClose(byWeight(shown), byWeight(corners.map(({ normal }, i) => [weights[i], -normal[2]])), 0.003);
  const blended = shown.reduce((sum, [weight, color]) => sum + weight * color, 0);
  assertClose(rowOf(rows, "total")[0], blended, 0.002);
  assertClose(
    rowOf(await probeRows(page, "sum"), "total")[0],
    byWeight(shown).at(-1),
    0.001,
    "the nearest vertex",
  );
  await assertMatchesScreen(page);
});

test("edited models, .brdf files and imported meshes are probed; a Unity shader is traced instead", async () => {
  const page = await site.open("embed.html#probe=true", WIDE);
  const scene = { ...HEAD_ON, object: { mesh: "cube" } };
  await show(page, {
    ...scene,
    material: { diffuseModel: "custom", diffuseSource: EDITED_MODEL, specularModel: "none" },
  });
  assert.deepEqual(await page.locator(".term:visible .formula").allTextContents(), ["diffuseTerm(s)=0.5"]);
  await show(page, { ...scene, material: { shader: MATTE_BRDF } });
  assert.deepEqual(await page.locator(".term:visible .formula").allTextContents(), ["specularTerm(s)=0.25"]);
  await assertMatchesScreen(page);
  await show(page, { ...scene, material: { shader: RED_SHADER } });
  await page.waitForSelector(".trace .trace-value");
  assert.equal(await page.locator(".probe").count(), 0);

  await show(page, { probe: true });
  assert.deepEqual(await openFile(page, "square.obj", SQUARE_OBJ), OK);
  await dockSettled(page);
  await assertMatchesScreen(page);
});

test("a click on the surface starts the probe in the playground, and only moves it in an embed", async () => {
  const playground = await site.open("index.html#object.detail=16", {
    viewport: { width: 900, height: 420 },
  });
  await playground.click("#stage > canvas", { position: { x: 20, y: 350 } });
  await playground.evaluate(() => lambent.capture({ width: 1, height: 1 }));
  assert.equal((await getPreset(playground)).probe, false);
  const [width, height] = await stageSize(playground);
  await playground.click("#stage > canvas", { position: { x: width / 2 - 47, y: height / 2 + 47 } });
  await playground.waitForSelector(".probe table");
  assertClose((await getPreset(playground)).probePoint, [-94 / height, -94 / height], 0.01);
  await playground.getByLabel("Close the probe").click();
  await playground.waitForSelector("#dock", { state: "hidden" });

  const embed = await site.open("embed.html", WIDE);
  await embed.mouse.click(280, 150);
  assert.equal((await getPreset(embed)).probe, false);
  await show(embed, { probe: true });
  await embed.mouse.click(110, 170);
  await embed.waitForFunction(() => document.querySelector(".probe-handle").style.left === "110.5px");
  await embed.press(".probe-handle", "ArrowUp");
  await dockSettled(embed);
  assertClose(await probePlace(embed), [110.5, 158.5], 0.01);
  await show(embed, { probe: true, probePoint: [0.9, 0.9] });
  assert.match(await embed.innerText(".probe"), /no surface under the probe/);
});
