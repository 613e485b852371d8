// What a figure and its parts are called in front of people.

import { title as firstScreenTitle } from "../../presets/welcome.json";
import { labelText, proseText } from "../base/language.ts";
import type { Field } from "../core/types.ts";
import type { Figure } from "./figure.ts";

/** The first screen's title stays through every edit, and says nothing about the figure. */
export function ownTitle(figure: Figure): string {
  const title = proseText(figure.value("title")).replace(/\s+/g, " ").trim();
  return title === proseText(firstScreenTitle) ? "" : title;
}

/** The label of a field's option. A file of the author's, or a URL, goes by its name. */
export function optionLabel({ options }: Field, id: string): string {
  const option = options.find((each) => each.id === id);
  if (option) return labelText(option.label);
  return id.startsWith("local:")
    ? id.replace(/^local:|#(albedo|normal)$/g, "")
    : id.replace(/[?#].*/s, "").replace(/.*\/(?=.)/s, "");
}

/** "Custom/Toon" for `Shader "Custom/Toon"`. */
export const shaderPath = (code: string): string =>
  /^[^a-z_"/\n]*Shader\s*["“](.*?)["”]/im.exec(code)?.[1] ?? "";

/** "Toon" for the same. */
export const shaderName = (code: string): string => shaderPath(code).replace(/.*\//, "").trim();
