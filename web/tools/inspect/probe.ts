import { element, setAttributes } from "../../base/dom.ts";
import { onLanguage, t } from "../../base/language.ts";
import type { ViewLayout } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { makeDraggable } from "../../figure/marks.ts";
import { dockWhen } from "./card.ts";
import { pinSize, svg } from "./drawing.ts";
import type { Inspector } from "./inspector.ts";
import { drawArrows } from "./probe-arrows.ts";
import { ProbeCard } from "./probe-card.ts";
import { pixelIn, probedAmong, readSite, type Site, siteIn } from "./probe-reading.ts";
import { restInDrag } from "./rest.ts";
import { followFrames } from "./sampling.ts";
import type { Point } from "./vectors.ts";
import { type DrawnView, describeFrame, type Frame, importedKind } from "./views.ts";

/** The `probePoint` of a place on the canvas, in device pixels. It stays within the view. */
function pointIn(view: DrawnView, [x, y]: Point): Point {
  const half = Math.min(view.width, view.height) / 2;
  const fromCentre = (pixels: number, side: number): number =>
    Math.max(0, Math.min(side - 1, Math.floor(pixels))) + 0.5 - side / 2;
  const rounded = (offset: number): number => Number(Math.max(-10, Math.min(10, offset / half)).toFixed(4));
  return [rounded(fromCentre(x - view.x, view.width)), rounded(-fromCentre(y - view.y, view.height))];
}

/** The marks on the picture and the card beside it. */
export class Probe {
  private readonly card: ProbeCard;
  private readonly arrows = svg("svg", { class: "probe-arrows", "aria-hidden": "true" });
  private readonly handle = element("button", { type: "button", class: "probe-handle" });

  constructor(
    private readonly figure: Figure,
    private readonly inspector: Inspector,
  ) {
    this.card = new ProbeCard(figure);
    const marks = element("div", { class: "marks probe-marks" }, this.arrows, this.handle);
    figure.surface.canvas.after(marks);
    dockWhen(figure, this.card.node, () => {
      marks.hidden = !figure.value("probe");
      return !marks.hidden && !this.isTraced(figure.core.describeLayout(1, 1).views);
    });
    figure.on("draw", () => marks.hidden || this.placeHandle());
    followFrames(figure, this.card.node, (inDrag) => this.update(inDrag));
    figure.on("pick", (x, y) => figure.value("probe") && this.moveTo(x, y));
    makeDraggable(figure, this.handle, () => this.beginDrag());
    onLanguage(() => {
      const label = t("Probe: drag it, or use the arrow keys");
      setAttributes(this.handle, { "aria-label": label, title: label });
      figure.requestDraw();
    });
  }

  /** The view at a place on the canvas, in CSS pixels, and the `probePoint` of that place. */
  locate(cssX: number, cssY: number): { frame: Frame; view: DrawnView; probePoint: Point } | undefined {
    if (!this.figure.canDraw()) return undefined;
    const frame = describeFrame(this.figure, this.inspector);
    const [x, y] = [cssX, cssY].map((css) => css * this.pixelRatio(frame)) as Point;
    const view = this.viewAt(frame, x, y);
    return view && { frame, view, probePoint: pointIn(view, [x, y]) };
  }

  /** Probes such a place, if it is on the surface. On a Unity shader, only the trace can tell. */
  async moveTo(cssX: number, cssY: number): Promise<void> {
    const { figure } = this;
    const place = this.locate(cssX, cssY);
    if (!place || importedKind(figure, place.view.index) === "shaderlab") return;
    const { frame, view, probePoint } = place;
    const site = siteIn(figure, view, probePoint);
    // If the model cannot be probed, the card is the place to say so.
    const isOnSurface = await readSite(figure, this.inspector, frame, site).then(
      ({ reading }) => Boolean(reading),
      () => true,
    );
    if (isOnSurface) await figure.set({ probe: true, probePoint, probeView: Math.max(0, view.index) });
  }

  private pixelRatio(frame: Pick<Frame, "width">): number {
    return frame.width / this.figure.stage.getBoundingClientRect().width;
  }

  private viewAt(frame: Frame, x: number, y: number): DrawnView | undefined {
    if (frame.arrangement === "wipe") return frame.views[x < this.figure.value("wipe") * frame.width ? 0 : 1];
    if (frame.arrangement === "difference") return this.probedView(frame);
    return frame.views.find((view) => x >= view.x && x < view.x + view.width && y < view.y + view.height);
  }

  private probedView({ views }: Frame): DrawnView {
    return probedAmong(this.figure, views);
  }

  /** A Unity shader has no terms to show, and its trace takes the card's place. */
  private isTraced(views: ViewLayout[]): boolean {
    return importedKind(this.figure, probedAmong(this.figure, views).index) === "shaderlab";
  }

  private placeHandle(): void {
    const { figure } = this;
    const [width, height] = figure.surface.size();
    const { views } = figure.core.describeLayout(width, height);
    const [x, y] = pixelIn(probedAmong(figure, views), figure.value("probePoint"));
    const ratio = this.pixelRatio({ width });
    this.handle.style.left = `${(x + 0.5) / ratio}px`;
    this.handle.style.top = `${(y + 0.5) / ratio}px`;
    if (this.isTraced(views)) this.arrows.replaceChildren();
  }

  private beginDrag(): (right: number, up: number) => void {
    const frame = describeFrame(this.figure, this.inspector);
    const { view, pixel } = siteIn(this.figure, this.probedView(frame), this.figure.value("probePoint"));
    const ratio = this.pixelRatio(frame);
    return (right, up) => {
      const place: Point = [pixel[0] + 0.5 + right * ratio, pixel[1] + 0.5 - up * ratio];
      // Across a wipe's divider, the pixel is the other view's.
      const under = (frame.arrangement === "wipe" && this.viewAt(frame, ...place)) || view;
      this.figure.set({ probePoint: pointIn(view, place), probeView: Math.max(0, under.index) }, true);
    };
  }

  private async update(inDrag: boolean): Promise<void> {
    const { figure } = this;
    const start = performance.now();
    const frame = describeFrame(figure, this.inspector);
    const ratio = this.pixelRatio(frame);
    const index = frame.views.indexOf(this.probedView(frame));
    const sites = frame.views.map((view) => siteIn(figure, view, figure.value("probePoint")));
    const probed = sites[index] as Site;
    try {
      const shown = await Promise.all(
        sites.map((site) =>
          importedKind(figure, site.view.index) === "shaderlab"
            ? site
            : readSite(figure, this.inspector, frame, site, { isDetailed: site === probed, inDrag }),
        ),
      );
      const marked = frame.arrangement === "grid" ? shown : shown.slice(index, index + 1);
      pinSize(this.arrows);
      this.arrows.replaceChildren(...marked.map((site) => drawArrows(site, ratio)));
      this.card.show(shown, index);
    } catch (error) {
      this.arrows.replaceChildren();
      this.card.showFailure((error as Error).message);
    }
    // The user's own code is traced as well, and the two share the time.
    if (inDrag && Object.values(probed.view.models).includes("custom")) await restInDrag(figure, start);
  }
}
