// As in Unity, a material keeps its values and textures, by their names, when its shader is opened again.

import type { Preset } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { shaderPath } from "../../figure/names.ts";
import { fileText } from "./sources.ts";

type Properties = Preset["material"]["properties"];

const memories = new WeakMap<Figure, Map<string, Properties>>();

/** A .brdf file has no name, and is known by its text. */
const identityOf = (sources: string): string => shaderPath(fileText(sources)) || fileText(sources).trim();

const runningIdentity = (figure: Figure): string => identityOf(figure.core.shaderSources(figure.editedView));

function memoryOf(figure: Figure): Map<string, Properties> {
  if (!memories.has(figure)) figure.on("opened", () => memories.get(figure)?.clear());
  const memory = memories.get(figure) ?? new Map();
  memories.set(figure, memory);
  return memory;
}

export const isRunningShader = (figure: Figure, sources: string): boolean =>
  identityOf(sources) === runningIdentity(figure);

/** Call before the edited view's shader goes. */
export function rememberValues(figure: Figure): void {
  const preset: Partial<Preset> = JSON.parse(figure.differences());
  const own = preset.compare?.[figure.editedView]?.material?.properties;
  const identity = runningIdentity(figure);
  if (identity) memoryOf(figure).set(identity, { ...preset.material?.properties, ...own });
}

/** The values that were set on the last shader of this name, in the preset that is open. */
export const keptValues = (figure: Figure, sources: string): Properties | undefined =>
  memoryOf(figure).get(identityOf(sources));
