import { debounced, element, setText } from "../base/dom.ts";
import { onLanguage, t } from "../base/language.ts";
import { BASE, type ViewLayout } from "../core/types.ts";
import type { Figure } from "./figure.ts";
import { viewLabel } from "./marks.ts";
import { optionLabel, ownTitle } from "./names.ts";

function lightText({ place: [x, y], behind }: ViewLayout["lights"][number]): string {
  const hour = (Math.round((Math.atan2(x, y) * 6) / Math.PI) + 12) % 12 || 12;
  return behind
    ? t("A light is behind it, at {0} o'clock.", hour)
    : t("A light is in front of it, at {0} o'clock.", hour);
}

function viewText(figure: Figure, view: ViewLayout): string {
  const shown = (path: string): string => {
    const field = figure.field(path, view.index);
    return field ? optionLabel(field, String(field.value)) : "";
  };
  const material = figure.value("material.shader", view.index)
    ? t("{0}, drawn by an imported shader.", shown("object.mesh"))
    : t(
        "{0}. Diffuse: {1}. Specular: {2}. Shading: {3}. Showing: {4}.",
        ...["object.mesh", "material.diffuseModel", "material.specularModel", "material.shading", "show"].map(
          shown,
        ),
      );
  return [
    view.index === BASE ? "" : `${viewLabel(figure, view.index)}:`,
    material,
    ...view.lights.map(lightText),
  ]
    .join(" ")
    .trim();
}

/** Keeps a text version of the picture for screen readers. */
export function describeForReaders(figure: Figure): void {
  const status = element("p", { id: "picture-text", class: "unseen", "aria-live": "polite" });
  figure.stage.append(status);
  const update = (): void => {
    const text = figure
      .layout()
      .views.map((view) => viewText(figure, view))
      .join(" ");
    setText(status, text);
    const title = ownTitle(figure) || t("Lit object");
    figure.surface.canvas.ariaLabel = t("{0}. The arrow keys orbit; plus and minus zoom.", title);
  };
  figure.on("change", debounced(300, update));
  onLanguage(update);
}
