// What a Unity shader needs of the scene round it: stencil, grabs, depth, queues, fog, vertex lights and skyboxes.

import assert from "node:assert/strict";
import { test } from "node:test";
import { dot, normalize, scale } from "../reference/vectors.js";
import {
  assertCentre,
  assertValues,
  flatShader,
  pictureDespiteNotes,
  pictureOf,
  URP_INCLUDE,
} from "./support/shaders.js";
import { capture, setPreset, useSite } from "./support/site.js";
import { channels, decoded, encoded, lerp } from "./support/unity-values.js";

const site = useSite();
let shared;
const embed = async () => (shared ??= await site.open("embed.html", { keep: true }));
/** Advice is shown only here. */
const playground = () => site.open("index.html#title=Notes", { viewport: { width: 700, height: 500 } });

const pass = (commands, body, { globals = "", size = 1 } = {}) => `Pass {
  ${commands}
  CGPROGRAM
  #pragma vertex vert
  #pragma fragment frag
  #pragma multi_compile_fog
  #include "UnityCG.cginc"
  ${globals}
  struct v2f { float4 pos : SV_POSITION; float4 screen : TEXCOORD0; float3 uv : TEXCOORD1; UNITY_FOG_COORDS(2) };
  v2f vert(appdata_base v) {
    v2f o;
    o.pos = UnityObjectToClipPos(v.vertex * ${size});
    o.screen = ComputeGrabScreenPos(o.pos);
    o.uv = v.texcoord;
    UNITY_TRANSFER_FOG(o, o.pos);
    return o;
  }
  fixed4 frag(v2f i) : SV_Target { ${body} }
  ENDCG
}`;
const shaderOf = (inside, properties = "") =>
  `Shader "Mine" { Properties { ${properties} } SubShader { ${inside} } }`;
const colored = (rgb) => `return fixed4(${rgb}, 1);`;
const TRANSPARENT = 'Tags { "Queue" = "Transparent" }';
const [RED, GREEN, GREY] = [
  [1, 0, 0],
  [0, 1, 0],
  [0.2, 0.4, 0.6],
];
const PLANE = { mesh: "plane" };

test("a stencil keeps an outline off its object, under a reference that a property gives", async () => {
  const page = await embed();
  const shader = shaderOf(
    pass("Stencil { Ref 3 Pass Replace }", colored(RED), { size: 0.5 }) +
      pass("Stencil { Ref [_Ref] Comp NotEqual }", colored(GREEN)),
    '_Ref ("Ref", Int) = 3',
  );
  for (const colorSpace of ["gamma", "linear"]) {
    const image = await pictureOf(page, { colorSpace, material: { shader } });
    assertCentre(image, RED, "within the mark");
    assert.deepEqual(image.at(14, 32), [0, 255, 0]);
  }
  assertCentre(
    await pictureOf(page, { material: { shader, properties: { _Ref: 4 } } }),
    GREEN,
    "another reference",
  );
});

test("a shader that waits for another object's stencil says so", async () => {
  const page = await playground();
  const shader = shaderOf(pass("Stencil { Ref 1 Comp Equal }", colored(RED)));
  assertCentre(await pictureOf(page, { background: GREY, material: { shader } }), GREY, "hidden");
  await page.getByText("another object has marked the stencil buffer").waitFor();
});

test("Offset decides between two passes at one depth", async () => {
  for (const [offset, color] of [
    ["-1, -4", GREEN],
    ["1, 4", RED],
  ]) {
    const shader = shaderOf(pass("", colored(RED)) + pass(`ZTest Less Offset ${offset}`, colored(GREEN)));
    assertCentre(await pictureOf(await embed(), { object: PLANE, material: { shader } }), color, offset);
  }
});

test("a GrabPass has what was drawn before it, in the space of the lighting", async () => {
  const page = await embed();
  const halving = (name) =>
    pass("", `return tex2Dproj(${name}, i.screen) * 0.5;`, { globals: `sampler2D ${name};` });
  const shader = shaderOf(
    `${TRANSPARENT} GrabPass { } ${halving("_GrabTexture")} GrabPass { "_Again" } ${halving("_Again")}`,
  );
  const preset = { background: GREY, material: { shader } };
  assertCentre(await pictureOf(page, preset), scale(GREY, 0.25), "gamma");
  const quarter = GREY.map((channel) => encoded(decoded(channel) / 4));
  assertCentre(await pictureOf(page, { ...preset, colorSpace: "linear" }), quarter, "linear");
  assertCentre(
    await pictureOf(page, { ...preset, colorSpace: "linear", exposure: 2 }),
    GREY,
    "before the exposure",
  );
});

test("clear glass hides nothing, in either pipeline and in a compared view", async () => {
  const page = await embed();
  const scene = {
    environment: "sky",
    showEnvironment: true,
    ground: true,
    caster: "cube",
    casterPosition: [0, 0.1, 1],
  };
  const builtIn = shaderOf(
    `${TRANSPARENT} GrabPass { } ${pass("", "return tex2D(_GrabTexture, i.pos.xy * _GrabTexture_TexelSize.xy);", { globals: "sampler2D _GrabTexture; float4 _GrabTexture_TexelSize;" })}`,
  );
  const urp = shaderOf(`${TRANSPARENT} Pass { HLSLPROGRAM
    #pragma vertex vert
    #pragma fragment frag
    ${URP_INCLUDE}
    #include "Packages/com.unity.render-pipelines.universal/ShaderLibrary/DeclareOpaqueTexture.hlsl"
    float4 vert(float3 p : POSITION) : SV_POSITION { return TransformObjectToHClip(p); }
    half4 frag(float4 p : SV_POSITION) : SV_Target { return half4(SampleSceneColor(p.xy / _ScaledScreenParams.xy), 1); }
    ENDHLSL }`);
  const compared = (shader) =>
    pictureDespiteNotes(page, { ...scene, material: { shader }, compare: [{}, { ground: false }] }, 96, 48);
  const nothing = await compared(shaderOf(`${TRANSPARENT} ${pass("ZWrite Off ColorMask 0", colored(RED))}`));
  for (const shader of [builtIn, urp]) {
    const image = await compared(shader);
    // Where the glass's outline crosses an edge behind it, a pixel is averaged twice.
    for (const x of [24, 72])
      for (let y = 12; y < 36; ++y) assert.deepEqual(image.at(x, y), nothing.at(x, y), `${x}, ${y}`);
  }
});

test("the depth texture has what is opaque", async () => {
  const page = await embed();
  const scene = { object: PLANE, caster: "cube", casterPosition: [0, 0, 1] };
  const depthOver = (queue) =>
    shaderOf(
      queue +
        pass("", "return LinearEyeDepth(SAMPLE_DEPTH_TEXTURE_PROJ(_CameraDepthTexture, i.screen)) / 4;", {
          globals: "sampler2D _CameraDepthTexture;",
        }),
    );
  for (const [queue, depth] of [
    [TRANSPARENT, 2.2 + 1 - 0.15],
    ["", 2.2],
  ])
    assertCentre(
      await pictureOf(page, { ...scene, material: { shader: depthOver(queue) } }),
      channels(() => depth / 4),
      queue,
    );
});

test("the sky is drawn between the opaque queues and the transparent ones", async () => {
  const page = await playground();
  const scene = { environment: "uniform", ambient: GREY, showEnvironment: true };
  const veil = pass("ZWrite Off Blend SrcAlpha OneMinusSrcAlpha", "return fixed4(1, 0, 0, 0.5);");
  assertCentre(
    await pictureOf(page, { ...scene, material: { shader: shaderOf(TRANSPARENT + veil) } }),
    channels((i) => (RED[i] + GREY[i]) / 2),
    "transparent",
  );
  assertCentre(await pictureOf(page, { ...scene, material: { shader: shaderOf(veil) } }), GREY, "opaque");
  await page.getByText("the sky is drawn over a shader that writes no depth").waitFor();
});

test("fog follows Unity's three formulas, for the models and for each kind of shader", async () => {
  const page = await embed();
  const surface = `Shader "Surface" { SubShader { CGPROGRAM
    #pragma surface surf Lambert
    struct Input { float2 uv_MainTex; };
    void surf(Input IN, inout SurfaceOutput o) { o.Emission = fixed3(1, 0, 0); }
    ENDCG } }`;
  const urp = shaderOf(`Pass { HLSLPROGRAM
    #pragma vertex vert
    #pragma fragment frag
    #pragma multi_compile_fog
    ${URP_INCLUDE}
    struct Varyings { float4 positionCS : SV_POSITION; float fog : TEXCOORD0; };
    Varyings vert(float3 p : POSITION) {
      Varyings o;
      o.positionCS = TransformObjectToHClip(p);
      o.fog = ComputeFogFactor(o.positionCS.z);
      return o;
    }
    half4 frag(Varyings i) : SV_Target { return half4(MixFog(half3(1, 0, 0), i.fog), 1); }
    ENDHLSL }`);
  const materials = {
    model: { diffuseModel: "none", specularModel: "none", emissive: RED },
    "vertex and fragment": {
      shader: shaderOf(pass("", "fixed4 c = fixed4(1, 0, 0, 1); UNITY_APPLY_FOG(i.fogCoord, c); return c;")),
    },
    surface: { shader: surface },
    urp: { shader: urp },
  };
  const modes = {
    none: 1,
    linear: (3 - 2.2) / (3 - 1),
    exp: Math.exp(-0.4 * 2.2),
    exp2: Math.exp(-((0.4 * 2.2) ** 2)),
  };
  for (const [fog, share] of Object.entries(modes)) {
    for (const [name, material] of Object.entries(materials)) {
      // URP's ShaderVariablesFunctions.hlsl gives plain exponential fog the constant of the squared kind.
      const clearness = name === "urp" && fog === "exp" ? share ** Math.sqrt(Math.LN2) : share;
      const lights = name === "surface" ? [{}, {}] : [];
      const preset = {
        fog,
        fogColor: GREY,
        fogDensity: 0.4,
        fogRange: [1, 3],
        object: PLANE,
        ambient: [0, 0, 0],
        lights,
        material,
      };
      assertCentre(
        await pictureOf(page, preset, 8),
        channels((i) => lerp(GREY[i], RED[i], clearness)),
        `${fog}, ${name}`,
      );
    }
  }
});

test("without a ForwardAdd pass, further lights are per vertex or in the harmonics", async () => {
  const L = normalize([1, 2, -2]);
  const lights = [
    { intensity: 2 },
    { direction: L, color: GREY },
    { type: "point", position: [1, 2, 3], color: GREEN, range: 5 },
  ];
  const harmonic = (N) => GREY.map((c) => decoded(c) * ((3 + 16 * dot(N, L) + 15 * dot(N, L) ** 2) / 34));
  const N = normalize([2, 1, -1]);
  const rows = [
    ["float3(unity_4LightPosX0.x, unity_4LightPosY0.x, unity_4LightPosZ0.x)", [1, 2, 3]],
    ["unity_4LightAtten0.x", 25 / 5 ** 2],
    ["unity_LightColor[0].rgb + unity_LightColor[1].rgb", GREEN],
    [`ShadeSH9(float4(${L}, 1))`, GREY.map(decoded)],
    [`ShadeSH9(float4(${N}, 1))`, harmonic(N)],
    ["IS_ON", 1],
  ];
  await assertValues(await embed(), rows, {
    scene: { lights, ambient: [0, 0, 0], colorSpace: "linear" },
    commands: 'Tags { "LightMode" = "ForwardBase" }',
    globals:
      "#pragma multi_compile _ VERTEXLIGHT_ON\n#ifdef VERTEXLIGHT_ON\n#define IS_ON 1\n#else\n#define IS_ON 0\n#endif",
  });
});

test("a light that is not important leaves ForwardAdd for the vertices", async () => {
  const shader = `Shader "Surface" { SubShader { CGPROGRAM
    #pragma surface surf Lambert
    struct Input { float2 uv_MainTex; };
    void surf(Input IN, inout SurfaceOutput o) { o.Albedo = 1; }
    ENDCG } }`;
  // At nine tenths of its range a pixel light is fading out, and a vertex light is not.
  const lights = [
    { type: "point", position: [0, 0, -4.5], range: 5, color: GREY, intensity: 20, perVertex: true },
  ];
  const image = await pictureOf(await embed(), {
    lights,
    ambient: [0, 0, 0],
    object: PLANE,
    material: { shader },
  });
  assertCentre(image, scale(GREY, 20 / (1 + 25 * 0.9 ** 2)), "per vertex");
});

test("a fixed-function pass combines its textures as Unity's manual says", async () => {
  const properties = '_MainTex ("Base", 2D) = "gray" {} _Tint ("Tint", Color) = (0.2, 0.4, 0.6, 0.25)';
  const combined = (combine) =>
    `Color (0.8, 0.4, 0, 1) SetTexture [_MainTex] { constantColor [_Tint] Combine ${combine} }`;
  const primary = [0.8, 0.4, 0];
  const cases = [
    ["Color [_Tint]", (i) => GREY[i]],
    [combined("texture * primary"), (i) => 0.5 * primary[i]],
    [combined("constant * texture DOUBLE, previous"), (i) => GREY[i]],
    [combined("one - constant"), (i) => 1 - GREY[i]],
    [combined("primary * constant alpha + constant"), (i) => primary[i] * 0.25 + GREY[i]],
    [combined("primary +- constant"), (i) => primary[i] + GREY[i] - 0.5],
    [combined("texture lerp(constant) previous"), (i) => lerp(primary[i], 0.5, 0.25)],
    [`${combined("constant")} SetTexture [_MainTex] { combine previous * texture }`, (i) => GREY[i] / 2],
    [`Blend SrcAlpha Zero ${combined("primary, constant")}`, (i) => primary[i] * 0.25],
    ["AlphaTest Greater 0.3 Color [_Tint]", () => 0],
    ["AlphaTest LEqual .3 Color [_Tint]", (i) => GREY[i]],
  ];
  for (const [commands, channel] of cases) {
    const material = { shader: shaderOf(`Pass { ${commands} }`, properties) };
    assertCentre(
      await pictureOf(await embed(), { background: [0, 0, 0], material }, 8),
      channels(channel),
      commands,
    );
  }
});

test("fixed-function lighting is Blinn-Phong under half the light", async () => {
  const shader =
    shaderOf(`Material { Diffuse (0.8, 0, 0, 1) Ambient (0, 1, 0, 1) Specular (0, 0, 1, 1) Shininess 0.0625 Emission (0.1, 0.1, 0.1) }
    Lighting On SeparateSpecular On Pass { }`);
  const lights = [{ direction: [0, 0.8, -0.6], color: [1, 1, 1] }];
  const image = await pictureOf(
    await embed(),
    { lights, ambient: GREY, object: PLANE, material: { shader } },
    65,
  );
  const nh = Math.sqrt((1 + 0.6) / 2);
  assertCentre(
    image,
    [0.8 * 0.6, GREY[1], nh ** 8].map((term) => 0.1 + term / 2),
    "lit",
  );
});

const SKYBOX = 'Tags { "Queue" = "Background" "RenderType" = "Background" } Cull Off ZWrite Off ';

test("a skybox shader is the backdrop, and lights the object", async () => {
  const page = await embed();
  const shader = shaderOf(
    SKYBOX +
      pass("", "return fixed4(_Tint.rgb * (normalize(i.uv) * 0.5 + 0.5), 1);", { globals: "fixed4 _Tint;" }),
    '_Tint ("Tint", Color) = (1, 1, 1, 1)',
  );
  const scene = { lights: [], colorSpace: "linear", camera: { yaw: 90, fov: 90, distance: 1.5 } };
  const image = await pictureOf(page, { ...scene, material: { shader, specularModel: "none" } }, 65);
  const edge = Math.atan(64 / 65);
  assertCentre(
    { width: 1, height: 1, at: () => image.at(32, 0) },
    [-Math.cos(edge), Math.sin(edge), 0].map((x) => encoded(x / 2 + 0.5)),
    "the sky, up toward -x",
  );
  // Lambert's law keeps two thirds of what is linear in the direction.
  const lit = [0.5 + 1 / 3, 0.5, 0.5];
  assertCentre(image, lit.map(encoded), "the side toward +x");
  const tinted = await pictureOf(
    page,
    { ...scene, material: { shader, specularModel: "none", properties: { _Tint: GREEN } } },
    65,
  );
  assertCentre(tinted, [0, encoded(0.5), 0], "after a change");
});

test("a six-sided skybox has Unity's order of faces", async () => {
  const faces = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
    [1, 1, 0],
    [0, 1, 1],
    [1, 0, 1],
  ];
  const shader = shaderOf(SKYBOX + faces.map((color) => pass("", colored(color))).join(""));
  // Looking toward +z, -z, +x, -x, +y and -y.
  const cameras = [{}, { yaw: 180 }, { yaw: -90 }, { yaw: 90 }, { pitch: -90 }, { pitch: 90 }];
  for (const [face, camera] of cameras.entries()) {
    const image = await pictureOf(await embed(), { camera, material: { shader } }, 16);
    assert.deepEqual(image.at(0, 0), scale(faces[face], 255), `face ${face}`);
  }
});

test("a shader's includes travel in its link, and an error names the file", async () => {
  const page = await embed();
  const shader = flatShader("return Tint();", { globals: '#include "Lighting/Mine.cginc"' });
  const includes = { "Lighting/Mine.cginc": `float4 Tint() { return float4(${GREY}, 1); }` };
  await setPreset(page, { material: { shader, includes } });
  const link = await page.evaluate(() => lambent.getLink());
  const opened = await site.open(`embed.html${new URL(link).hash}`);
  assertCentre(await capture(opened, 8), GREY, "from the link");

  const broken = {
    material: { shader, includes: { "Lighting/Mine.cginc": "\nfloat4 Tint() { return grey; }" } },
  };
  const { errors } = await page.evaluate((preset) => lambent.setPreset(preset), broken);
  assert.match(errors[0], /Lighting\/Mine\.cginc, line 2: grey is not declared/);
});
