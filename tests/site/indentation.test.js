// Each text is typed without its indentation, and must come out as it is written here.

import assert from "node:assert/strict";
import { test } from "node:test";
import { insertNewlineAndIndent } from "@codemirror/commands";
import { indentOnInput } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { build } from "esbuild";

// Bundled, so that it shares this file's CodeMirror.
const outfile = "build/indentation-test.mjs";
await build({
  entryPoints: ["web/tools/editor/highlighting.ts"],
  bundle: true,
  packages: "external",
  format: "esm",
  outfile,
});
const { importHighlighting, modelHighlighting } = await import(`../../${outfile}`);

/** `start` is in the editor already, with the cursor at its end. */
function typed(language, text, start = "") {
  let state = EditorState.create({
    doc: start,
    selection: { anchor: start.length },
    extensions: [language, indentOnInput()],
  });
  const dispatch = (transaction) => {
    state = transaction.state;
  };
  for (const key of text.slice(start.length).replace(/\n[ \t]+/g, "\n")) {
    if (key === "\n") insertNewlineAndIndent({ state, dispatch });
    else dispatch(state.update(state.replaceSelection(key), { userEvent: "input.type" }));
  }
  return state.doc.toString().replace(/[ \t]+$/gm, "");
}

const SHADERLAB = `Shader "Typed/Braces {"
{
    Properties
    {
        [Header(Look)]
        _Color ("Colour (RGB", Color) = (1, 1, 1, 1)
        _MainTex ("Texture", 2D) = "white" {}
        [Toggle] _On ("On", Float) = 0
    }
    HLSLINCLUDE
    #include "Own.hlsl"
    CBUFFER_START(UnityPerMaterial)
    float4 _Color; // an open ( in a comment
    CBUFFER_END
    ENDHLSL
    SubShader {
        Tags { "Queue" = "Transparent" }
        LOD 100
        Pass {
            Blend SrcAlpha OneMinusSrcAlpha
            Cull [_Cull]
            Stencil {
                Ref 1
            }
            CGPROGRAM
            #pragma vertex vert
            #define TWICE(x) \\
                (2 * \\
                x)

            struct v2f
            {
                float4 pos : SV_POSITION;
                SHADOW_COORDS(1)
                UNITY_VERTEX_OUTPUT_STEREO
            };
            fixed4 frag(v2f i,
                        float face : VFACE) : SV_Target {
                /* a { in
                a comment */
                #ifdef _ON
                TRANSFER_SHADOW(i)
                #else
                clip(-1);
                #endif
                return _Color;
            }
            ENDCG
        }
    }
    FallBack "Diffuse"
}`;

const GLSL = `vec3 diffuseTerm(Surface s) {
  float a = s.nl +
    s.nv *
    2.0;
  for (int i = 0; i < 2; ++i)
    if (a > 0.0)
      a -= 1.0;
  if (a < 0.0 &&
      a > -1.0)
    return s.Cd;
  else if (a > 2.0)
  {
    a = 2.0;
  }
  else
    a = 1.0;
  do {
    a--;
  } while (a > 1.0);
  switch (int(a)) {
    case 0:
      a = 1.0;
      break;
    default:
      a = 0.0;
  }
  return mix(
    s.Cd,
    vec3(a),
    0.5
  );
}`;

test("ShaderLab and HLSL", () => assert.equal(typed(importHighlighting, SHADERLAB), SHADERLAB));

test("GLSL", () => assert.equal(typed(modelHighlighting, GLSL), GLSL));

test("a text keeps its own unit and layout", () => {
  const cases = [
    ['Shader "Tabs" {\n\tProperties {', '\n\t\t_A ("A", Float) = 1\n\t}\n}'],
    ['Shader "Two" {\n  SubShader {', "\n    Pass {\n    }\n  }\n}"],
    [
      "Pass {\n    HLSLPROGRAM\n        #pragma target 3.0",
      "\n        float _A;\n    ENDHLSL\n    Cull Off\n}",
    ],
    ["void f() {\n    float a;\n#if A", "\n    a = 1;\n#endif\n    a = 2;\n}"],
    ["void f() {\n    float a = 1\n            + 2", "\n            + 3;\n    a = max(a, 1;\n    a = 2;\n}"],
    [
      "::begin parameters",
      "\nfloat n 1 100 10\n::end parameters\n::begin shader\nvec3 f() {\n    return a;\n}",
    ],
  ];
  for (const [start, rest] of cases)
    assert.equal(typed(importHighlighting, start + rest, start), start + rest);
});
