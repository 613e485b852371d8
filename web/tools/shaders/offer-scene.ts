// One notice, with one button, for all that would give a newly opened shader a good first look.

import type { Samples } from "#bindings/shader_import";
import { button } from "../../base/dom.ts";
import { t } from "../../base/language.ts";
import { reportOutcome, showNotice } from "../../base/notices.ts";
import type { Value } from "../../base/values.ts";
import { type Field, viewPath } from "../../core/types.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { shortList } from "../assets/sources.ts";
import { importerOf } from "./importer.ts";
import type { SavedMaterial, SavedSetting } from "./saved-material.ts";

/** Something to see through glass, dimmed so that the ground is not plain white. */
const FOREST = { environment: "forest", environmentIntensity: 0.6 };

/** Unity's Plane, seen from above. A ground would lie at the same height. */
const FLOOR = {
  "object.mesh": "plane",
  "object.rotation": [90, 0, 0],
  "object.scale": [10, 10, 10],
  ground: false,
  "camera.pitch": 70,
  "camera.distance": 18,
};

interface Offer {
  reasons: string[];
  needsUnityScene: boolean;
  values: Record<string, Value>;
  setting?: SavedSetting;
}

interface Shown {
  shader: string;
  samples: Samples;
  material?: SavedMaterial;
  setting?: SavedSetting;
  notice?: HTMLElement;
  text?: string;
}

const shown = new WeakMap<Workbench, Shown>();

/** Looking for a scene takes a while, and another material may be opened meanwhile. */
let latestOffer = 0;

const shaderOf = ({ figure }: Workbench): string => figure.core.shaderSources(figure.editedView);

const isUntouched = (field: Field | null): field is Field =>
  field !== null && String(field.value) === String(field.initial);

/** Such as the first screen's knot. */
const isBuiltInSolid = (mesh: Field | null): boolean =>
  mesh !== null && mesh.value !== "plane" && mesh.options.some(({ id }) => id === mesh.value);

/** As Unity makes a new one. */
function isBlank({ figure }: Workbench, material?: SavedMaterial): boolean {
  const preset = figure.preset();
  const names = Object.keys((preset.compare[figure.editedView] ?? preset).material?.properties ?? {});
  const isUnset = (name: string): boolean =>
    isUntouched(figure.field(`material.properties.${name}`, figure.editedView));
  return !material?.textured.length && names.every(isUnset);
}

/** What the edited view still lacks. A property that has been set and the user's own mesh are kept, and a saved material gets only textures. */
function offerFor({ figure }: Workbench, { samples, material, setting }: Shown): Offer {
  const view = figure.editedView;
  const reasons = importerOf(figure).remarks.reasonsForUnityScene();
  const offer: Offer = { reasons, needsUnityScene: reasons.length > 0, values: {} };
  const lay = (values: Record<string, Value>): void => {
    for (const [path, value] of Object.entries(values)) offer.values[viewPath(view, path)] = value;
  };
  const labels = new Map<string, string>();
  for (const [property, value] of Object.entries<Value>(JSON.parse(`{${samples.values}}`))) {
    const path = `material.properties.${property}`;
    const field = figure.field(path, view);
    // A texture's wrap mode comes only with the texture.
    const wrapped = /^(.*)_Wrap$/.exec(property)?.[1];
    if (material && ![...samples.essentials, ...material.textured].includes(wrapped ?? property)) continue;
    if (!isUntouched(field) || (wrapped && !(labels.has(wrapped) && field.type === "choice"))) continue;
    offer.values[viewPath(view, path)] = value;
    if (!wrapped) labels.set(property, field.label.en);
  }
  if (labels.size > 0)
    reasons.push(t("Samples would show more of this shader: {0}.", shortList([...labels.values()])));
  const environment = figure.value("environment", view);
  const hasSurroundings = environment !== "none";
  const hasBackdrop =
    figure.value("ground", view) || (hasSurroundings && figure.value("showEnvironment", view));
  if (samples.refracts && ["none", "uniform", "sky"].includes(environment)) {
    reasons.push(t("A plain backdrop hides what this shader refracts."));
    lay({ ground: false, showEnvironment: true, environment: "sunset" });
  } else if (samples.isSeenThrough && !hasBackdrop) {
    reasons.push(t("There is nothing behind this shader to see through it."));
    // A plane has no depth for a plain ground to show.
    const ground = !samples.onlyAdds && setting?.values["object.mesh"] !== "plane";
    lay({ ground, showEnvironment: true, ...(!hasSurroundings && FOREST) });
  }
  const differs = ([path, value]: [string, Value]): boolean =>
    /^(object\.|fog$)/.test(path) && String(figure.field(path, view)?.value) !== String(value);
  if (setting && Object.entries(setting.values).some(differs)) {
    reasons.push(t("The material can be shown as it is in {0}.", setting.name));
    lay(setting.values);
    offer.setting = setting;
  } else if (!setting && samples.isFloorPattern && isBuiltInSolid(figure.field("object.mesh", view))) {
    reasons.push(t("This shader draws a pattern for a large plane."));
    lay(FLOOR);
  }
  return offer;
}

/** As one step of undo. */
async function accept(bench: Workbench, state: Shown): Promise<void> {
  const { needsUnityScene, values, setting } = offerFor(bench, state);
  state.notice?.remove();
  bench.core.finishStep();
  if (needsUnityScene) bench.core.useUnityScene();
  if (setting) reportOutcome(await setting.apply(JSON.stringify(values)));
  else await bench.figure.set(values, true);
  bench.figure.finishStep();
  bench.sync();
}

function show(bench: Workbench, state: Shown): void {
  const { reasons, values } = offerFor(bench, state);
  const text = shaderOf(bench) === state.shader ? reasons.join() : "";
  if (text === state.text) return;
  state.text = text;
  state.notice?.remove();
  if (!text) return;
  const label = Object.keys(values).length > 0 ? t("Set it up for me") : t("Unity's default scene");
  const action = button(label, () => bench.figure.waitFor(accept(bench, state)), { class: "primary" });
  state.notice = showNotice("done", reasons, action);
  // Beside the first reasons, it stays in sight where a phone has no room for the rest.
  action.parentElement?.prepend(action);
  Object.assign(action.style, { float: "right", margin: "2px 0 2px 8px" });
  state.notice.classList.add("unity-scene");
  // A phone has room for one notice, and this one does the most.
  state.notice.parentElement?.prepend(state.notice);
}

function follow(bench: Workbench): void {
  const state = shown.get(bench);
  if (state?.notice?.isConnected) show(bench, state);
}

/** Offers Unity's default scene and samples if the edited view lacks what its shader needs, and until it has that. */
export async function offerUnityScene(bench: Workbench, material?: SavedMaterial): Promise<void> {
  const [shader, own] = [shaderOf(bench), ++latestOffer];
  const translation = await importerOf(bench.figure).translator.translate({ source: shader, setting: "" });
  const setting = await material?.findSetting();
  if ("pattern" in translation || own !== latestOffer) return;
  if (!shown.has(bench)) bench.onChange(() => follow(bench));
  shown.get(bench)?.notice?.remove();
  const state = {
    shader,
    samples: translation.samples,
    material: isBlank(bench, material) ? undefined : material,
    setting,
  };
  shown.set(bench, state);
  show(bench, state);
}
