// On the picture: the traced pixel, its triangle, and a variable as an arrow.

import type { PixelTrace } from "#bindings/trace";
import type { Figure } from "../../figure/figure.ts";
import { arrow, beyond, disc, label, line, pinSize, svg } from "../inspect/drawing.ts";
import { distance, type Point, type Vec3 } from "../inspect/vectors.ts";
import { importedKind } from "../inspect/views.ts";
import type { ShownTrace } from "./findings.ts";
import { type Spot, valueAt } from "./tracer.ts";

/** An arrow that lies across the line of sight spans this share of the view's shorter side. */
const ARROW_SHARE = 0.28;

export const CORNER_NAMES = ["A", "B", "C"];

/** From a view's clip space to CSS pixels. */
class Projection {
  readonly origin: Point;

  constructor(
    private readonly spot: Spot,
    private readonly ratio: number,
  ) {
    this.origin = spot.pixel.map((side) => (side + 0.5) / ratio) as Point;
  }

  place([x, y, w]: Vec3): Point {
    const { view } = this.spot;
    return [
      (view.x + (view.width * (1 + x / w)) / 2) / this.ratio,
      (view.y + (view.height * (1 - y / w)) / 2) / this.ratio,
    ];
  }

  /** The pixel's own clip x and y, at this depth. */
  clipOfPixel(depth: number): Point {
    const { view, pixel } = this.spot;
    const share = (axis: 0 | 1, start: number, side: number): number =>
      (2 * (pixel[axis] + 0.5 - start)) / side - 1;
    return [depth * share(0, view.x, view.width), -depth * share(1, view.y, view.height)];
  }
}

function drawTriangle({ corners, corner }: PixelTrace, projection: Projection): SVGElement[] {
  if (corners.some(([, , w]) => w <= 0)) return [];
  const points = corners.map((clip) => projection.place(clip));
  const middle = [0, 1].map((axis) =>
    points.reduce((sum, point) => sum + (point[axis] ?? 0) / 3, 0),
  ) as Point;
  const isRoomy = points.some((point) => distance(point, middle) > 14);
  return [
    ...["halo", "triangle"].map((name) => line(name, [...points, ...points.slice(0, 1)])),
    disc("corner", points[corner] as Point, isRoomy ? 4.5 : 2.5),
    ...(isRoomy
      ? points.map((point, i) => label("name", beyond(middle, point, 14), CORNER_NAMES[i] ?? ""))
      : []),
  ];
}

function drawArrow(trace: ShownTrace, projection: Projection): SVGElement[] {
  const { found, choices, spot, code, variable } = trace;
  const [x = 0, y = 0, z] = valueAt(trace, variable) ?? [];
  const length = Math.hypot(x, y, z ?? Number.NaN);
  if (!found || !choices || !(length > 0 && length < Number.POSITIVE_INFINITY)) return [];
  const worldToClip = new DOMMatrix(choices.worldToClip);
  const focalLength = (Math.hypot(worldToClip.m11, worldToClip.m21, worldToClip.m31) * spot.view.width) / 2;
  const pixels = ARROW_SHARE * Math.min(spot.view.width, spot.view.height);
  const scale = (Math.min(0.5, pixels / focalLength) * found.depth) / length;
  const step = worldToClip.transformPoint({ x, y, z, w: 0 });
  const [clipX, clipY] = projection.clipOfPixel(found.depth);
  const tip = projection.place([
    clipX + scale * step.x,
    clipY + scale * step.y,
    found.depth + scale * step.w,
  ]);
  const { origin } = projection;
  const namePlace: Point = distance(origin, tip) < 8 ? [origin[0], origin[1] - 18] : beyond(origin, tip, 14);
  return [
    ...["halo", "direction"].map((name) => arrow(`${name}${step.w > 0 ? " away" : ""}`, origin, tip, 10)),
    label("name direction", namePlace, code.sites[variable]?.name ?? ""),
  ];
}

export class Marks {
  readonly node = svg("svg", { class: "trace-drawing", "aria-hidden": "true" });

  /** On a model, the probe draws the pixel and the triangle itself. */
  show(figure: Figure, traces: ShownTrace[], probed: ShownTrace | undefined): void {
    const shapes = traces.flatMap((trace) => {
      const { spot, found } = trace;
      const projection = new Projection(spot, spot.width / figure.stage.clientWidth);
      const hasArrow = figure.value("traceArrow", spot.view.index);
      const isProbed = trace === probed && importedKind(figure, spot.view.index) === "shaderlab";
      return [
        ...(isProbed && found?.vertex.steps.length ? drawTriangle(found, projection) : []),
        ...(hasArrow ? drawArrow(trace, projection) : []),
        ...(isProbed || hasArrow ? ["halo", "spot"].map((name) => disc(name, projection.origin, 5)) : []),
      ];
    });
    pinSize(this.node);
    // A light that is dragged leaves them as they are, and the picture need not be composed anew.
    const fresh = svg("g", {}, ...shapes);
    if (!fresh.isEqualNode(this.node.firstChild)) this.node.replaceChildren(fresh);
  }

  clear(): void {
    this.node.replaceChildren();
  }
}
