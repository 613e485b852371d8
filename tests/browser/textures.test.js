import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertColor,
  assertQuarters,
  BLACK,
  BLUE,
  GREEN,
  HEAD_ON,
  loseContext,
  OK,
  png,
  QUARTERS,
  QUARTERS_PNG,
  RED,
  SQUARE_OBJ,
  WHITE,
  YELLOW,
} from "./support/assets.js";
import { capture, getPreset, openFile, setPreset, trySetPreset, useSite } from "./support/site.js";

const site = useSite();

async function openSquare(preset = {}) {
  const page = await site.open("embed.html");
  await setPreset(page, { ...HEAD_ON, ...preset });
  assert.deepEqual(await openFile(page, "square.obj", SQUARE_OBJ), OK);
  return page;
}

const centre = async (page) => (await capture(page)).at(48, 48);

async function quartersAs(page, type) {
  const bytes = await page.evaluate(
    async ([source, format]) => {
      const canvas = new OffscreenCanvas(64, 64);
      canvas
        .getContext("2d")
        .drawImage(await createImageBitmap(new Blob([Uint8Array.from(source)])), 0, 0, 64, 64);
      const encoded = await canvas.convertToBlob({ type: format, quality: 1 });
      return [...new Uint8Array(await encoded.arrayBuffer())];
    },
    [[...QUARTERS_PNG], type],
  );
  return Buffer.from(bytes);
}

test("PNG, JPEG and WebP are the right way up", async () => {
  const page = await openSquare();
  const jpeg = await quartersAs(page, "image/jpeg");
  for (const [name, content] of [
    ["a.PNG", QUARTERS_PNG],
    ["a.jpg", jpeg],
    ["a.webp", await quartersAs(page, "image/webp")],
    ["no-extension", QUARTERS_PNG],
  ]) {
    assert.deepEqual(await openFile(page, name, content), OK);
    assert.equal((await getPreset(page)).material.albedoTexture, `local:${name}`);
    await assertQuarters(page, QUARTERS, 4);
  }

  // As a phone saves it: Exif orientation 6 asks for a quarter turn clockwise.
  const exif = Buffer.from(
    "ffe10022 457869660000 4d4d002a00000008 0001 0112 0003 00000001 00060000 00000000".replaceAll(" ", ""),
    "hex",
  );
  await openFile(page, "photo.jpg", Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]));
  await assertQuarters(page, [BLUE, RED, YELLOW, GREEN], 4);
});

test("colour is decoded from sRGB in linear space, and a normal map is not", async () => {
  const page = await openSquare({ colorSpace: "linear" });
  // Decoded, lit by 1 and encoded again, a colour is unchanged, whatever its alpha.
  await openFile(
    page,
    "colour.png",
    png(2, 2, () => [64, 128, 192, 0]),
  );
  assertColor(await centre(page), [64, 128, 192]);

  await openFile(
    page,
    "colour.png",
    png(2, 2, () => WHITE),
  );
  await openFile(
    page,
    "WallNormal.png",
    png(2, 2, () => [204, 128, 230]),
  );
  assert.equal((await getPreset(page)).material.normalTexture, "local:WallNormal.png");
  // The normal (0.6, 0, 0.8) receives 0.8, which is 231 in sRGB.
  assertColor(await centre(page), [231, 231, 231]);
});

test("a normal map's red tilts to the right and its green upward", async () => {
  const page = await openSquare({ lights: [{ direction: [2, 1, -2], color: [1, 1, 1] }] });
  const grey = (value) => Array(3).fill(255 * value);
  await openFile(
    page,
    "right_n.png",
    png(2, 2, () => [204, 128, 230]),
  );
  assertColor(await centre(page), grey((0.6 * 2 + 0.8 * 2) / 3));
  await openFile(
    page,
    "up_n.png",
    png(2, 2, () => [128, 204, 230]),
  );
  assertColor(await centre(page), grey((0.6 * 1 + 0.8 * 2) / 3));
});

test("a fine pattern is averaged by its mipmaps", async () => {
  const page = await openSquare();
  await openFile(
    page,
    "fine.png",
    png(512, 512, (x, y) => (((x >> 1) + (y >> 1)) % 2 ? WHITE : BLACK)),
  );
  const image = await capture(page);
  for (let x = 36; x < 60; ++x) assertColor(image.at(x, 45), [128, 128, 128]);
});

test("an image over the GPU's limit is scaled down with a note", async () => {
  const page = await openSquare();
  const limit = await page.evaluate(() => {
    const gl = new OffscreenCanvas(1, 1).getContext("webgl2");
    return gl.getParameter(gl.MAX_TEXTURE_SIZE);
  });
  const { ok, warnings } = await openFile(
    page,
    "wide.png",
    png(2 * limit, 4, (x) => (x < limit ? RED : GREEN)),
  );
  assert.ok(ok);
  assert.match(warnings[0], new RegExp(`${2 * limit} × 4 pixels.*scaled down to ${limit} × 2`));
  await assertQuarters(page, [RED, GREEN, RED, GREEN]);
});

test("an image that cannot be decoded is refused, and the one before survives a lost context", async () => {
  site.expectError(/CONTEXT_LOST/);
  const page = await openSquare();
  await openFile(page, "a.png", QUARTERS_PNG);
  for (const [name, content] of [
    ["a.png", QUARTERS_PNG.subarray(0, 40)],
    ["a.dds", "DDS |\0\0\0"],
  ]) {
    const { ok, errors } = await openFile(page, name, content);
    assert.equal(ok, false);
    assert.match(errors[0], /could not be decoded.*PNG, JPEG or WebP/);
  }
  const pointer = await openFile(page, "a.png", "version https://git-lfs.github.com/spec/v1\n");
  assert.match(pointer.errors[0], /a\.png is only a Git LFS pointer/);
  await loseContext(page);
  await assertQuarters(page);
});

test("an image goes to an imported shader's texture property", async () => {
  const page = await openSquare();
  const shader = `Shader "Unlit" {
    Properties { _BumpMap ("Normals", 2D) = "bump" {} _MainTex ("Colour", 2D) = "white" {} }
    SubShader { Pass {
      Tags { "LightMode" = "ForwardBase" }
      CGPROGRAM
      #pragma vertex vert
      #pragma fragment frag
      #include "UnityCG.cginc"
      sampler2D _MainTex;
      struct v2f { float4 position : SV_POSITION; float2 uv : TEXCOORD0; };
      v2f vert(appdata_base v) { v2f o; o.position = UnityObjectToClipPos(v.vertex); o.uv = v.texcoord.xy; return o; }
      fixed4 frag(v2f i) : SV_Target { return tex2D(_MainTex, i.uv); }
      ENDCG
    } }
  }`;
  assert.ok((await openFile(page, "unlit.shader", shader)).ok);
  assert.deepEqual((await openFile(page, "a.png", QUARTERS_PNG)).errors, []);
  assert.equal((await getPreset(page)).material.properties._MainTex, "local:a.png");
  await assertQuarters(page);
});

test("each texture has its own wrap and filter", async () => {
  const page = await site.open("embed.html");
  await openFile(page, "square.obj", SQUARE_OBJ);
  await openFile(
    page,
    "a.png",
    png(2, 1, (x) => [BLACK, WHITE][x]),
  );
  await openFile(
    page,
    "a_n.png",
    png(
      2,
      1,
      (x) =>
        [
          [128, 128, 255],
          [204, 128, 230],
        ][x],
    ),
  );
  // With no tiling the whole square reads one place. The texels' centres are at u = 0.25 and 0.75.
  for (const [u, settings, expected] of [
    [1.25, { albedoTexture: "local:a.png" }, 0],
    [1.75, { albedoTexture: "local:a.png", albedoWrap: "mirror" }, 0],
    [1.25, { albedoTexture: "local:a.png", albedoWrap: "mirror" }, 255],
    [1.75, { albedoTexture: "local:a.png", albedoWrap: "clamp" }, 255],
    [0.375, { albedoTexture: "local:a.png", albedoFilter: "bilinear" }, 64],
    [0.375, { albedoTexture: "local:a.png", albedoFilter: "point" }, 0],
    [1.25, { normalTexture: "local:a_n.png", albedoWrap: "clamp" }, 255],
    [1.25, { normalTexture: "local:a_n.png", normalWrap: "clamp" }, 204],
    [0.55, { normalTexture: "local:a_n.png", normalFilter: "point" }, 204],
  ]) {
    const material = { ...HEAD_ON.material, ...settings, tiling: [0, 0], offset: [u, 0] };
    await setPreset(page, { ...HEAD_ON, object: { mesh: "local:square.obj" }, material });
    assertColor(await centre(page), [expected, expected, expected]);
  }
});

test("a ramp finds its property and is clamped, and the setting can be changed", async () => {
  const page = await openSquare();
  const shader = `Shader "Toon" {
    Properties { _MainTex ("Colour", 2D) = "white" {} _Ramp ("Shades", 2D) = "white" {} }
    SubShader { Pass {
      CGPROGRAM
      #pragma vertex vert
      #pragma fragment frag
      #include "UnityCG.cginc"
      sampler2D _Ramp;
      float4 vert(float4 p : POSITION) : SV_POSITION { return UnityObjectToClipPos(p); }
      fixed4 frag() : SV_Target { return tex2D(_Ramp, float2(1, 0.5)); }
      ENDCG
    } }
  }`;
  assert.ok((await openFile(page, "toon.shader", shader)).ok);
  await openFile(
    page,
    "toon-ramp.png",
    png(4, 4, (x) => Array(3).fill(85 * x)),
  );
  assertColor(await centre(page), WHITE);
  await openFile(page, "trampoline.png", QUARTERS_PNG);
  const preset = await getPreset(page);
  const { properties } = preset.material;
  assert.deepEqual([properties._MainTex, properties._MainTex_Wrap], ["local:trampoline.png", "repeat"]);

  properties._Ramp_Wrap = "repeat";
  await setPreset(page, preset);
  assertColor(await centre(page), [128, 128, 128]);
  properties._Ramp_Wrap = "sideways";
  assert.match((await trySetPreset(page, preset)).warnings.join(), /_Ramp_Wrap does not suit/);
});
