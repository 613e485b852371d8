// SVG shapes for the probe and the plots. Classes give them their colours.

import { setAttributes } from "../../base/dom.ts";
import { distance, type Point } from "./vectors.ts";

export function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Parameters<typeof setAttributes>[1] = {},
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  setAttributes(node, attributes);
  node.append(...children);
  return node;
}

/** Says that a drawing was made for the size that it has now. In print, it then scales as the picture does. */
export function pinSize(drawing: SVGElement): void {
  const { width, height } = drawing.getBoundingClientRect();
  const box = `0 0 ${width} ${height}`;
  if (width > 0 && drawing.getAttribute("viewBox") !== box) drawing.setAttribute("viewBox", box);
}

const LEAST_DETOUR = 0.002; // in pixels
const LONGEST_SKIP = 24;

const isDrawable = ([x, y]: Point): boolean => Number.isFinite(x) && Number.isFinite(y);

/** Leaves out the points that the line would pass through anyway. Browsers are slow to dash long paths. */
function thinned(points: Point[]): Point[] {
  let kept = 0;
  return points.filter((_, i) => {
    const [from, to] = [points[kept] as Point, points[i + 1]];
    const isOnTheWay = (between: Point): boolean =>
      to !== undefined && distance(from, between) + distance(between, to) - distance(from, to) < LEAST_DETOUR;
    const isNeeded = i === 0 || i - kept >= LONGEST_SKIP || !points.slice(kept + 1, i + 1).every(isOnTheWay);
    if (isNeeded) kept = i;
    return isNeeded;
  });
}

/** A line through the points, with a gap at each one that is not finite. */
export function line(className: string, points: Point[]): SVGElement {
  const steps = thinned(points).map((point, i, all) => {
    const pen = i > 0 && isDrawable(all[i - 1] as Point) ? "L" : "M";
    return isDrawable(point) ? `${pen}${point[0].toFixed(1)} ${point[1].toFixed(1)}` : "";
  });
  return svg("path", { class: className, d: steps.join("") || undefined });
}

export function disc(className: string, point: Point, r: number): SVGElement {
  return isDrawable(point) ? svg("circle", { class: className, cx: point[0], cy: point[1], r }) : svg("g");
}

export function label(className: string, point: Point, text: string, anchor = "middle"): SVGElement {
  if (!isDrawable(point)) return svg("g");
  return svg(
    "text",
    { class: className, x: point[0], y: point[1], dy: "0.35em", "text-anchor": anchor },
    text,
  );
}

/** The point that lies `pixels` beyond `to` on the way from `from`. */
export function beyond(from: Point, to: Point, pixels: number): Point {
  const share = 1 + pixels / (distance(from, to) || 1);
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

export function arrow(className: string, from: Point, to: Point, headSize: number): SVGElement {
  const neck = beyond(from, to, -Math.min(headSize, distance(from, to)));
  const [dx, dy] = [0.42 * (to[0] - neck[0]), 0.42 * (to[1] - neck[1])];
  const head: Point[] = [to, [neck[0] - dy, neck[1] + dx], [neck[0] + dy, neck[1] - dx], to];
  return svg("g", { class: `arrow ${className}` }, line("shaft", [from, neck]), line("head", head));
}

/** Moves labels apart until they do not overlap. */
export function spread(places: Point[], gap: number): Point[] {
  const moved = places.map((place): Point => [...place]);
  for (let round = 0; round < 12; ++round) {
    for (const [i, a] of moved.entries()) {
      for (const b of moved.slice(i + 1)) {
        if (distance(a, b) < 0.01) b[0] += 0.1;
        const push = Math.max(0, gap / distance(a, b) - 1) / 2;
        const [dx, dy] = [push * (b[0] - a[0]), push * (b[1] - a[1])];
        [a[0], a[1], b[0], b[1]] = [a[0] - dx, a[1] - dy, b[0] + dx, b[1] + dy];
      }
    }
  }
  return moved;
}

/** `steps` + 1 points, at even shares from 0 to 1. */
export const trace = (steps: number, at: (share: number) => Point): Point[] =>
  Array.from({ length: steps + 1 }, (_, i) => at(i / steps));
