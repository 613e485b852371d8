// A plot on the page: its drawing, the cursor that reads values off it, and the legend that shows them.

import { element, setAttributes } from "../../base/dom.ts";
import { pixelRatio } from "../../base/host-page.ts";
import { t } from "../../base/language.ts";
import { BASE } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { ARROWS } from "../../figure/gestures.ts";
import { viewLabel } from "../../figure/marks.ts";
import { fixedText, numberText } from "./card.ts";
import { type Chart, degreesText, samplesOf } from "./chart.ts";
import { axesChart } from "./chart-axes.ts";
import { lobeChart } from "./chart-lobe.ts";
import { polarChart } from "./chart-polar.ts";
import { disc, line, pinSize, svg } from "./drawing.ts";
import type { Inspector } from "./inspector.ts";
import type { PlotData, PlotPoint, Series } from "./plot-data.ts";
import { AngleHandle } from "./plot-handle.ts";
import { indexOfLeast, type Point } from "./vectors.ts";

const DEGREES_PER_PIXEL = 0.6;
const DEGREES_PER_KEY = 5;

export const curveLabel = (figure: Figure, view: number): string =>
  view === BASE ? t("Total") : viewLabel(figure, view);

function seriesLabel(figure: Figure, { view, part }: Series): string {
  return part === "total"
    ? curveLabel(figure, view)
    : part === "diffuse"
      ? t("Diffuse term")
      : t("Specular term");
}

function placeText({ kind }: PlotData, { angle, azimuth }: PlotPoint): string {
  if (kind === "lobe") return t("Viewer at {0}, azimuth {1}", degreesText(angle), degreesText(azimuth));
  return kind === "polar" ? t("Viewer at {0}", degreesText(angle)) : t("Light at {0}", degreesText(angle));
}

/** Until the reader points elsewhere, the values are those of the mirror direction, or of light from above. */
function restingSample(data: PlotData): number {
  if (data.kind === "lobe" || data.kind === "energy") return 0;
  const mirror = data.kind === "polar" ? data.angle : -data.angle;
  return indexOfLeast(samplesOf(data).map(({ angle }) => Math.abs(angle - mirror)));
}

export class PlotView {
  private readonly under = svg("svg", { "aria-hidden": "true" });
  private readonly canvas = element("canvas");
  private readonly over = svg("svg", { "aria-hidden": "true" });
  private readonly cursor = svg("g");
  private readonly surface = element(
    "div",
    { class: "chart", tabindex: 0 },
    this.under,
    this.canvas,
    this.over,
  );
  private readonly handle: AngleHandle;
  private readonly legend = element("ul", { class: "legend" });
  readonly node: HTMLElement;
  private shown: { data: PlotData; chart: Chart } | undefined;
  private pointed = -1;

  constructor(
    private readonly figure: Figure,
    private readonly inspector: Inspector,
  ) {
    this.handle = new AngleHandle(figure);
    const box = element("div", { class: "chart-box" }, this.surface, this.handle.node);
    this.node = element("div", { class: "plot-view" }, box, this.legend);
    this.followPointer();
    this.followKeys();
    new ResizeObserver(() => this.draw()).observe(box);
    matchMedia("(prefers-color-scheme: light)").addEventListener("change", () => this.draw());
  }

  show(data: PlotData): void {
    if (data.kind !== this.shown?.data.kind) this.pointed = -1;
    const entries = data.series.map((series) =>
      element(
        "li",
        {},
        svg(
          "svg",
          { class: "key", viewBox: "0 0 18 4", "aria-hidden": "true" },
          svg("path", { class: `curve ${series.style}`, d: "M1 2H17" }),
        ),
        element("span", {}, seriesLabel(this.figure, series)),
        element("b"),
      ),
    );
    this.legend.replaceChildren(element("li", { class: "place" }), ...entries);
    this.draw(data);
  }

  private draw(data = this.shown?.data): void {
    const { clientWidth: width, clientHeight: height } = this.surface;
    if (!data || width === 0) return;
    const chart =
      data.kind === "lobe"
        ? lobeChart(data, width, height, this.inspector, this.figure.value("plotOrbit"))
        : (data.kind === "polar" ? polarChart : axesChart)(data, width, height);
    this.shown = { data, chart };
    this.surface.dataset.kind = data.kind;
    for (const layer of [this.under, this.over]) pinSize(layer);
    this.under.replaceChildren(...chart.under);
    this.over.replaceChildren(...chart.over, this.cursor);
    this.canvas.hidden = !chart.paint;
    if (chart.paint) {
      const colors = [...this.legend.querySelectorAll("path")].map((key) => getComputedStyle(key).color);
      [this.canvas.width, this.canvas.height] = [width * pixelRatio(), height * pixelRatio()];
      // This asks for a canvas on the CPU, which fills thousands of tiny shapes faster than a GPU does.
      const context = this.canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
      context.scale(pixelRatio(), pixelRatio());
      chart.paint(context, colors);
    }
    this.handle.show(data, chart);
    this.point(this.pointed);
  }

  /** Moves the cursor to a sample, or with -1 back to rest. */
  private point(index: number): void {
    this.pointed = index;
    if (!this.shown) return;
    const { data, chart } = this.shown;
    const samples = samplesOf(data);
    const at = index < 0 ? restingSample(data) : index;
    const sample = samples[at] as PlotPoint;
    const points = data.series.map((series) => series.points[at] as PlotPoint);
    this.cursor.replaceChildren(
      ...(index < 0 ? [] : [line("cursor", chart.cursorAt(sample))]),
      ...points.map((point, i) => disc(`dot ${data.series[i]?.style}`, chart.placeOf(point), 3.5)),
    );
    const texts = points.map(({ value }) => (Math.abs(value) < 5e-4 ? numberText(value) : fixedText(value)));
    (this.legend.firstChild as Node).textContent = placeText(data, sample);
    for (const [i, cell] of this.legend.querySelectorAll("b").entries()) cell.textContent = texts[i] ?? "";

    const isLobe = data.kind === "lobe";
    const spoken = data.series.map((series, i) => `${seriesLabel(this.figure, series)} ${texts[i]}`);
    setAttributes(this.surface, {
      role: isLobe ? "img" : "slider",
      "aria-label": isLobe ? t("3D lobe: drag it, or use the arrow keys") : t("Plot cursor"),
      "aria-valuemin": !isLobe && samples[0]?.angle,
      "aria-valuemax": !isLobe && samples.at(-1)?.angle,
      "aria-valuenow": !isLobe && sample.angle,
      "aria-valuetext": !isLobe && `${placeText(data, sample)}: ${spoken.join(", ")}`,
    });
  }

  private orbit([yaw, pitch]: Point, right: number, down: number): void {
    const around = Math.round(yaw - right);
    const plotOrbit = [
      around - 360 * Math.round(around / 360),
      Math.max(0, Math.min(90, Math.round(pitch + down))),
    ];
    this.figure.set({ plotOrbit }, true);
  }

  private followPointer(): void {
    const { surface, figure } = this;
    let drag: ((event: PointerEvent) => void) | undefined;
    const hover = ({ offsetX, offsetY }: PointerEvent): void =>
      this.point(this.shown?.chart.sampleAt([offsetX, offsetY]) ?? -1);
    surface.addEventListener("pointerdown", (press) => {
      hover(press);
      if (this.shown?.data.kind !== "lobe" || press.button !== 0) return;
      surface.setPointerCapture(press.pointerId);
      const start = figure.value("plotOrbit");
      drag = ({ clientX, clientY }) =>
        this.orbit(
          start,
          (clientX - press.clientX) * DEGREES_PER_PIXEL,
          (clientY - press.clientY) * DEGREES_PER_PIXEL,
        );
    });
    surface.addEventListener("pointermove", (event) => (drag ?? hover)(event));
    surface.addEventListener("lostpointercapture", () => {
      drag = undefined;
      figure.finishStep();
    });
    // A finger has to leave the glass before the values under it can be read.
    surface.addEventListener("pointerleave", ({ pointerType }) => pointerType === "touch" || this.point(-1));
  }

  private followKeys(): void {
    this.surface.addEventListener("keydown", (event) => {
      const { data } = this.shown ?? {};
      const arrow = ARROWS[event.key];
      if (!data || event.ctrlKey || event.metaKey || event.altKey) return;
      if (data.kind === "lobe") {
        if (!arrow) return;
        this.orbit(this.figure.value("plotOrbit"), arrow[0] * DEGREES_PER_KEY, -arrow[1] * DEGREES_PER_KEY);
      } else {
        const last = samplesOf(data).length - 1;
        const now = this.pointed < 0 ? restingSample(data) : this.pointed;
        const next = arrow
          ? now + (arrow[0] + arrow[1]) * Math.ceil(last / 180)
          : { Home: 0, End: last }[event.key];
        if (next === undefined) return;
        this.point(Math.max(0, Math.min(last, next)));
      }
      event.preventDefault();
    });
    this.surface.addEventListener("keyup", () => this.figure.finishStep());
  }
}
