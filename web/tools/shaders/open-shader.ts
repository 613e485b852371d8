import { messageText, t } from "../../base/language.ts";
import type { Message, Report } from "../../base/values.ts";
import { BASE, type ComparedView, type Preset } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { importerOf } from "./importer.ts";
import { isRunningShader, keptValues, rememberValues } from "./kept-values.ts";
import { fileText, includesOf } from "./sources.ts";

type Material = Pick<Preset["material"], "shader" | "includes" | "properties">;

/** The shader with its includes and nothing of an earlier one's. `inherited` is what a compared view would get. */
export function materialFor(sources: string, inherited: object = {}): Material {
  const removed = Object.keys(inherited).map((name) => [name, ""]);
  return {
    shader: fileText(sources),
    includes: Object.fromEntries([...removed, ...includesOf(sources)]),
    properties: {},
  };
}

async function materialWith(figure: Figure, source: string, inherited?: object): Promise<Material | Message> {
  // If the translator cannot be loaded, applying the preset says so.
  const translation = await importerOf(figure)
    .translator.translate({ source, setting: "" })
    .catch(() => ({ cubes: [] }));
  if ("pattern" in translation) return translation;
  return {
    ...materialFor(source, inherited),
    properties: Object.fromEntries(translation.cubes.map((name) => [name, "surroundings"])),
  };
}

/** The includes that the edited view has from the preset itself. */
export const inheritedIncludes = (figure: Figure): object =>
  figure.editedView === BASE ? {} : (figure.preset().material.includes ?? {});

/** The whole preset, once `change` has given the edited view the shader `sources`, or none. */
export function presetAfter(figure: Figure, sources: string, change: (view: ComparedView) => void): string {
  rememberValues(figure);
  const preset: Partial<Preset> = JSON.parse(figure.differences());
  const owner: ComparedView = preset.compare?.[figure.editedView] ?? preset;
  change(owner);
  if (owner === preset && !isRunningShader(figure, sources))
    preset.controls = preset.controls?.filter((path) => !path.startsWith("material.properties."));
  return JSON.stringify(preset);
}

async function presetWith(figure: Figure, source: string): Promise<string | Message> {
  const material = await materialWith(figure, source, inheritedIncludes(figure));
  if ("pattern" in material) return material;
  return presetAfter(figure, source, (view) => {
    const properties = { ...material.properties, ...keptValues(figure, source) };
    view.material = { ...view.material, ...material, properties };
  });
}

interface LabelledShader {
  label: string;
  source: string;
}

async function presetComparing(figure: Figure, shaders: LabelledShader[]): Promise<string | Message> {
  const compare: ComparedView[] = [];
  for (const { label, source } of shaders) {
    const material = await materialWith(figure, source);
    if ("pattern" in material) return material;
    compare.push({ label, material });
  }
  const preset: Partial<Preset> = JSON.parse(figure.differences());
  return JSON.stringify({
    ...preset,
    material: { ...preset.material, shader: undefined, includes: undefined, properties: undefined },
    controls: preset.controls?.filter((path) => !/^(material\.properties|compare)\./.test(path)),
    compareMode: undefined,
    compare,
  });
}

/** Draws the shaders side by side, in place of any views that were compared. */
export const openShaders = (figure: Figure, shaders: LabelledShader[]): Promise<Report> =>
  figure.apply({ json: presetComparing(figure, shaders), replace: true });

/** The first reason why a shader does not translate, if there is one. */
export async function problemOf(figure: Figure, source: string): Promise<string | undefined> {
  const translation = await importerOf(figure).translator.translate({ source, setting: "" });
  if ("pattern" in translation) return messageText(translation);
  const [error] = translation.diagnostics.errors;
  return error && t("Line {0}: {1}", error.line, messageText(error.message));
}

/**
 * Draws a Unity shader with its includes, or a .brdf file, in the view that is being edited. It has the values of
 * the last shader of its name, or else its own defaults, with the surroundings in its cube maps.
 */
export const openShader = (figure: Figure, source: string): Promise<Report> =>
  figure.apply({ json: presetWith(figure, source), replace: true });
