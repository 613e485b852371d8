// The tables of the probe's card.

import { element } from "../../base/dom.ts";
import { t } from "../../base/language.ts";
import type { Figure } from "../../figure/figure.ts";
import { fixedText } from "./card.ts";
import { vectorNames } from "./probe-arrows.ts";
import type { Reading, Site } from "./probe-reading.ts";
import type { Vec3 } from "./vectors.ts";
import { chosenLabel } from "./views.ts";

export const screenBytes = ({ screen }: Reading): number[] =>
  screen.map((channel) => Math.round(255 * channel));

/** `color` is as the screen gets it. */
export function swatch(color: Vec3): HTMLElement {
  const node = element("span", { class: "swatch" });
  node.style.background = `rgb(${color.map((channel) => 255 * channel)})`;
  return node;
}

const cells = (texts: (string | number)[]): HTMLElement[] =>
  texts.map((text) => element("td", {}, String(text)));

function row(className: string, name: (Node | string)[], numbers: Vec3): HTMLElement {
  return element(
    "tr",
    { class: className },
    element("th", { scope: "row" }, ...name),
    ...cells(numbers.map(fixedText)),
  );
}

function table(className: string, heads: string[], rows: HTMLElement[]): HTMLElement {
  const head = element("tr", {}, ...heads.map((text) => element("th", { scope: "col" }, text)));
  return element("table", { class: className }, element("thead", {}, head), element("tbody", {}, ...rows));
}

const sign = (text: string): HTMLElement => element("span", { class: "sign" }, text);

const showsVector = (figure: Figure, { view }: Site): boolean =>
  ["normal", "normal-error", "reflection", "halfway"].includes(figure.value("show", view.index));

const hasFog = (figure: Figure, site: Site): boolean =>
  figure.value("fog", site.view.index) !== "none" && !showsVector(figure, site);

/** The end of a sum that goes to the screen. Fog is the last thing to join it. */
function foggedRows(figure: Figure, site: Site, { fog }: Reading, name: string, color: Vec3): HTMLElement[] {
  if (!hasFog(figure, site)) return [row("total", [sign("="), name], color)];
  const fogged = color.map((channel, i) => channel + (fog[i] ?? 0)) as Vec3;
  return [row("addend", [sign("+"), t("Fog")], fog), row("total", [sign("="), name], fogged)];
}

/** The last step: clamped, encoded in linear space, and rounded to 8 bits. */
function screenRow(figure: Figure, site: Site, reading: Reading): HTMLElement {
  const { view } = site;
  const isVector = showsVector(figure, site);
  const isEncoded = figure.value("colorSpace", view.index) === "linear" && !isVector;
  const isToneMapped =
    !isVector &&
    (figure.value("exposure", view.index) !== 0 || figure.value("toneMapping", view.index) !== "none");
  const name = element(
    "th",
    { scope: "row" },
    swatch(reading.screen),
    isToneMapped ? t("On screen, tone mapped") : isEncoded ? t("On screen, sRGB") : t("On screen"),
  );
  return element("tr", { class: "screen" }, name, ...cells(screenBytes(reading)));
}

/** Gouraud shading: the pixel is a weighted sum of its triangle's three vertex colours. */
export function blendTable(figure: Figure, site: Site, reading: Reading): HTMLElement {
  const corners = reading.corners.map(({ name, weight, color, shown }, i) =>
    row("corner", [sign(i > 0 ? "+" : ""), `${fixedText(weight)} × `, swatch(shown), name], color),
  );
  return table(
    "blend",
    [t("Vertex colours"), "R", "G", "B"],
    [
      ...corners,
      ...foggedRows(figure, site, reading, t("Blended colour"), reading.color),
      screenRow(figure, site, reading),
    ],
  );
}

export function sumTable(figure: Figure, site: Site, reading: Reading): HTMLElement {
  const { view, lightCount } = site;
  const light = (): HTMLElement => element("var", { class: "hue-L" }, "E");
  const lit = (term: string, name: string, color: Vec3, model: string): HTMLElement[] =>
    lightCount > 0 && model !== "none"
      ? [row(`addend hue-${term}`, [sign("+"), light(), ` × ${name}`], color)]
      : [];
  const isShadowed =
    lightCount > 0 &&
    figure.value(`lights.${site.light}.shadows` as "lights.0.shadows", view.index) !== "none";
  const indirect =
    figure.value("environment", view.index) === "none"
      ? [row("addend", [sign("+"), t("Ambient term")], reading.ambient)]
      : [
          row("addend", [sign("+"), t("Indirect diffuse")], reading.ambient),
          row("addend", [sign("+"), t("Indirect specular")], reading.reflected),
        ];
  const rows = [
    ...(isShadowed ? [row("given", [sign(""), t("Share not in shadow")], reading.shadow)] : []),
    ...(lightCount > 0
      ? [row("given", [sign(""), `${t("Arriving light")} `, light()], reading.arriving)]
      : []),
    row("addend", [sign(""), t("Emissive term")], reading.emissive),
    ...indirect,
    ...lit("diffuse", t("diffuse"), reading.litDiffuse, view.models.diffuse),
    ...lit("specular", t("specular"), reading.litSpecular, view.models.specular),
    ...(lightCount > 1 ? [row("addend", [sign("+"), t("Other lights")], reading.otherLights)] : []),
  ];
  const isShown = !reading.nearest && figure.value("show", view.index) === "lit";
  if (isShown) rows.push(...foggedRows(figure, site, reading, t("Full result"), reading.total));
  else rows.push(row("total", [sign("="), t("Full result")], reading.total));
  if (!reading.nearest && !isShown) {
    const name = t("Shown: {0}", chosenLabel(figure, view.index, "show"));
    rows.push(row("shown", [sign(""), name], reading.color));
    if (hasFog(figure, site)) rows.push(...foggedRows(figure, site, reading, t("With fog"), reading.color));
  }
  if (!reading.nearest) rows.push(screenRow(figure, site, reading));
  return table("sum", [t("The sum"), "R", "G", "B"], rows);
}

export function vectorTable(site: Site, reading: Reading): HTMLElement {
  const rows = vectorNames(site).map((name) => row(`hue-${name}`, [element("var", {}, name)], reading[name]));
  return table("components", [t("Vector"), "x", "y", "z"], [row("", [t("Position")], reading.P), ...rows]);
}
