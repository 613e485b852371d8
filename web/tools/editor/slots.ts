// Where in a preset the code lives, and how it is put there.

import modelSources from "generated:model-sources";
import { t } from "../../base/language.ts";
import type { Report } from "../../base/values.ts";
import { BASE, type Preset, viewPath } from "../../core/types.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import type { CodeKind } from "../files/opened-code.ts";
import { isRunningShader, keptValues, rememberValues } from "../shaders/kept-values.ts";
import { openShader } from "../shaders/open-shader.ts";
import { fileText, includesOf, joinSources } from "../shaders/sources.ts";

export const CODE_KINDS: readonly CodeKind[] = ["diffuse", "specular", "shader"];

/** One piece of code of one compared view, or of the preset itself. A shader's text has its includes joined to it. */
export interface Slot {
  kind: CodeKind;
  view: number;
}

/** Where to open the editor. */
export interface Place {
  /** Without it, the code that is most likely wanted. */
  kind?: CodeKind;
  /** A compared view, or BASE. Without it, the one that is being edited. */
  view?: number;
  /** One of the shader's includes, or "" for the code itself. */
  file?: string;
  /** Counted from 1. */
  line?: number;
}

export const slotKey = ({ kind, view }: Slot): string => `${kind} ${view}`;

export const sourcePath = (kind: CodeKind): string =>
  kind === "shader" ? "material.shader" : `material.${kind}Source`;

export function kindName(kind: CodeKind): string {
  return { diffuse: t("Diffuse model"), specular: t("Specular model"), shader: t("Imported shader") }[kind];
}

export function materialOf(preset: Preset, view: number): Preset["material"] {
  const [base, own] = [preset.material, preset.compare[view]?.material];
  return { ...base, ...own, includes: { ...base.includes, ...own?.includes } };
}

/** The code that the preset has in the slot; undefined if it has no such view. */
export function runningCode(preset: Preset, { kind, view }: Slot): string | undefined {
  if (view >= preset.compare.length) return undefined;
  const material = materialOf(preset, view);
  if (kind === "shader") return joinSources(material.shader, Object.entries(material.includes ?? {}));
  return modelSources[kind][material[`${kind}Model`]] ?? material[`${kind}Source`];
}

export function builtInModelWith(kind: CodeKind, text: string): string | undefined {
  if (kind === "shader") return undefined;
  return Object.keys(modelSources[kind]).find((id) => modelSources[kind][id] === text);
}

function valuesFor(kind: CodeKind, text: string, hidesModels: boolean): [name: string, value: string][] {
  if (kind === "shader") return [["shader", text.trim() ? fileText(text) : ""]];
  const id = builtInModelWith(kind, text);
  const values: [string, string][] = [
    [`${kind}Model`, id ?? "custom"],
    [`${kind}Source`, id ? "" : text],
  ];
  return hidesModels ? [...values, ["shader", ""]] : values;
}

/** As in the panel, an edit of all views replaces what each has of its own. */
function overriddenViews(preset: Preset, { kind, view }: Slot, name: string): number[] {
  const overriding = preset.compare.flatMap(({ material = {} }, index) => (name in material ? [index] : []));
  // A shader that some views share is being compared with the others, which must stay as they are.
  const isCompared = kind === "shader" && preset.material.shader && overriding.length < preset.compare.length;
  return view !== BASE || isCompared ? [] : overriding;
}

/** What turns a view's includes into those of `sources`. An empty text removes one. */
function includeChanges(preset: Preset, view: number, sources: string): Record<string, string> {
  const present = new Map(includesOf(runningCode(preset, { kind: "shader", view }) ?? ""));
  const wanted = new Map([...[...present.keys()].map((name) => [name, ""] as const), ...includesOf(sources)]);
  return Object.fromEntries([...wanted].filter(([name, text]) => text !== present.get(name)));
}

/** Compiles `text` and, if that works, draws it. A new shader does not take over the present one's values. */
export async function applyCode(bench: Workbench, slot: Slot, text: string, isNew = false): Promise<Report> {
  const { figure } = bench;
  const preset = figure.preset();
  // An imported shader gives way to an edited model, unless another view shows that model already.
  const shown = slot.view === BASE && preset.compare.length > 0 ? [...preset.compare.keys()] : [slot.view];
  const hidesModels = shown.every((view) => materialOf(preset, view).shader);

  const changes: Record<string, unknown> = {};
  const replaced: string[] = [];
  for (const [name, value] of valuesFor(slot.kind, text, hidesModels)) {
    const others = overriddenViews(preset, slot, name);
    if (others.length > 0) replaced.push(`material.${name}`);
    for (const view of [slot.view, ...others]) {
      changes[viewPath(view, `material.${name}`)] = value;
      if (slot.kind !== "shader") continue;
      const includes = includeChanges(preset, view, text);
      changes[viewPath(view, "material.includes")] = includes;
      if (others.length > 0)
        replaced.push(...Object.keys(includes).map((file) => `material.includes.${file}`));
    }
  }
  const isAlone = slot.view === BASE && bench.view() === BASE && replaced.length === 0;
  if (slot.kind === "shader" && isAlone) {
    // Undo in the editor can bring back a shader that another one had replaced.
    const isBack = !isRunningShader(figure, text) && keptValues(figure, text);
    if (text.trim() && (isNew || isBack)) return openShader(figure, text);
    if (!text.trim()) rememberValues(figure);
  }

  figure.finishStep();
  const report = await figure.apply({ json: JSON.stringify(changes), continuing: true });
  // The views now repeat the base's value, so they can inherit it.
  if (report.errors.length === 0 && bench.view() === BASE && replaced.length > 0) {
    const values = replaced.map((path) => [path, figure.field(path)?.value]);
    await figure.edit(Object.fromEntries(values), true);
  }
  figure.finishStep();
  bench.sync();
  return report;
}
