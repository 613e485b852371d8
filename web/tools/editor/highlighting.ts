import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { clike, shader } from "@codemirror/legacy-modes/mode/clike";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { indentation } from "./indentation.ts";

const wordSet = (words: string[]): Record<string, boolean> =>
  Object.fromEntries(words.map((word) => [word, true]));

const SHAPES = ["", "2", "3", "4", "2x2", "3x3", "4x4"];

const shaderLab = clike({
  name: "shaderlab",
  keywords: wordSet(
    `Shader Properties SubShader Pass Tags Fallback FallBack Blend Cull ZWrite CGPROGRAM CGINCLUDE ENDCG
    HLSLPROGRAM HLSLINCLUDE ENDHLSL struct return if else for while do break continue discard in out inout
    const static uniform inline nointerpolation`.split(/\s+/),
  ),
  types: wordSet([
    ...["float", "half", "fixed", "int", "bool"].flatMap((scalar) => SHAPES.map((shape) => scalar + shape)),
    ..."void sampler2D Color Range Float Vector vec2 vec3 vec4".split(" "),
  ]),
  atoms: wordSet(["true", "false"]),
  hooks: {
    "#": (stream: { eatWhile(pattern: RegExp): boolean }) => (stream.eatWhile(/\w/) ? "meta" : false),
  },
});

const colors = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, color: "#939bab" },
    { tag: tags.keyword, color: "#d7a6f5" },
    { tag: tags.typeName, color: "#7cc7f0" },
    { tag: [tags.number, tags.atom, tags.bool], color: "#f2b35b" },
    { tag: tags.string, color: "#9ad8a4" },
    { tag: tags.meta, color: "#f0a0b4" },
    { tag: tags.standard(tags.variableName), color: "#7fdbca" },
  ]),
);

export const modelHighlighting: Extension = [StreamLanguage.define(shader), colors, indentation("  ")];

/** Serves .brdf files too: their GLSL differs only in a few type names. */
export const importHighlighting: Extension = [StreamLanguage.define(shaderLab), colors, indentation("    ")];
