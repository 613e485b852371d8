// Swaps a view's models for their listing, and back. Each way is one step to undo.

import { reportOutcome } from "../../base/notices.ts";
import { BASE, type ComparedView, type Preset, viewPath } from "../../core/types.ts";
import { drawnViews } from "../../figure/drawn-views.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { fieldOfProperty, listingFor, listingText, propertiesOf, textureValues } from "./listings.ts";

const PROPERTIES = "material.properties.";

export const hasShader = (figure: Figure, view: number): boolean =>
  figure.value("material.shader", view) !== "";

/** Those of a lesson's controls that do something, however the reader came to the models or to a shader. */
export function controlsInUse(figure: Figure): string[] {
  const controls = figure.value("controls");
  if (drawnViews(figure).every((view) => hasShader(figure, view)))
    return controls.filter((path) => !path.startsWith("material.") || path.startsWith(PROPERTIES));
  return controls.map((path) =>
    path.startsWith(PROPERTIES) ? fieldOfProperty(path.slice(PROPERTIES.length)) : path,
  );
}

/** A control follows its value into the shader. In a comparison, the other views still need the old one. */
function controlsWith(controls: string[], view: number, properties: string[]): string[] {
  return controls.flatMap((path) => {
    const property = properties.find((name) => fieldOfProperty(name) === path);
    if (!property) return [path];
    return [...(view === BASE ? [] : [path]), viewPath(view, PROPERTIES + property)];
  });
}

function controlsWithout(controls: string[], view: number, properties: string[]): string[] {
  return controls.flatMap((path) => {
    if (!path.startsWith(viewPath(view, PROPERTIES))) return [path];
    const property = properties.find((name) => PROPERTIES + name === path);
    return property ? [fieldOfProperty(property)] : [];
  });
}

async function replaceWith(figure: Figure, preset: object): Promise<boolean> {
  return reportOutcome(await figure.apply({ json: JSON.stringify(preset), replace: true })).ok;
}

async function drawListing(figure: Figure, view: number): Promise<boolean> {
  const listing = listingFor(figure, view);
  if (!listing) return false;
  const shader = await listingText(figure, view, listing);
  const preset: Partial<Preset> = JSON.parse(figure.differences());
  const owner: ComparedView = preset.compare?.[view] ?? preset;
  Object.assign(owner, {
    material: { ...owner.material, shader, properties: textureValues(figure, view, shader) },
  });
  preset.controls = controlsWith(preset.controls ?? [], view, propertiesOf(shader));
  return replaceWith(figure, preset);
}

/** Shows the view's shader in the editor. If it has none yet, that is its listing. */
export async function editListing(bench: Workbench, view: number): Promise<void> {
  if (!hasShader(bench.figure, view) && !(await drawListing(bench.figure, view))) return;
  bench.act("selectView", view);
  await bench.run("editCode", "shader");
}

/** A single view keeps the values that the reader gave the shader. A compared one joins the others again. */
export async function returnToModels(bench: Workbench, view: number): Promise<void> {
  const { figure } = bench;
  const properties = propertiesOf((await listingFor(figure, view)?.load())?.default ?? "");
  const kept = (view === BASE ? properties : []).flatMap((name) => {
    const [property, field] = [figure.field(PROPERTIES + name), figure.field(fieldOfProperty(name))];
    return property && property.type === field?.type ? [[field.path, property.value]] : [];
  });
  const preset: Partial<Preset> = JSON.parse(figure.differences());
  const owner: ComparedView = preset.compare?.[view] ?? preset;
  // A view would inherit a shader that all of them were given.
  const shader = view !== BASE && preset.material?.shader ? "" : undefined;
  Object.assign(owner, { material: { ...owner.material, shader, properties: undefined } });
  preset.controls = controlsWithout(preset.controls ?? [], view, properties);
  if (await replaceWith(figure, { ...preset, ...Object.fromEntries(kept) })) bench.act("selectView", BASE);
}
