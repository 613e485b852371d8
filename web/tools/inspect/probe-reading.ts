// Where the probe is in each view, and what the inspector reads there.

import formulas from "generated:formulas";
import type { ProbedCorner, ProbedPoint, ProbeReading } from "#bindings/inspect";
import type { ViewLayout } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { settingOf } from "../surroundings/painters.ts";
import type { ModelFormulas, Term } from "./formula-types.ts";
import { copyMesh, type Inspector } from "./inspector.ts";
import { sample } from "./sampling.ts";
import type { Point, Vec3 } from "./vectors.ts";
import { type DrawnView, type Frame, importedKind } from "./views.ts";

type Corner = ProbedCorner & { name: string };

/** Under per-vertex shading, the point and the live values are those of the nearest corner. */
export interface Reading extends ProbedPoint, Pick<ProbeReading, "screen" | "color" | "fog"> {
  liveValues: Record<Term, Vec3[]>;
  corners: Corner[];
  nearest?: Corner;
}

export interface Site {
  view: DrawnView;
  /** From the top left of the canvas. */
  pixel: Point;
  lightCount: number;
  light: number;
  /** Nothing where the pixel is off the surface. */
  reading?: Reading;
}

/** An edited model keeps its header but may not do what that says, so only built-in ones have any. */
export function formulasOf(figure: Figure, view: DrawnView, term: Term): ModelFormulas | undefined {
  return importedKind(figure, view.index) ? undefined : formulas[term][view.models[term]];
}

export function probedAmong<View>(figure: Figure, views: View[]): View {
  return views[Math.min(figure.value("probeView"), views.length - 1)] as View;
}

/** Where a `probePoint` is, from the top left of the canvas. */
export function pixelIn({ x, y, width, height }: ViewLayout, [right, up]: Point): Point {
  const half = Math.min(width, height) / 2;
  return [Math.floor(x + width / 2 + right * half), Math.floor(y + height / 2 - up * half)];
}

export function siteIn(figure: Figure, view: DrawnView, probePoint: Point): Site {
  const lightCount = figure.value("lights", view.index);
  const light = Math.min(figure.value("probeLight"), lightCount - 1);
  return { view, pixel: pixelIn(view, probePoint), lightCount, light };
}

function readingOf(
  { screen, color, fog, point, symbols, ...read }: ProbeReading,
  diffuseCount: number,
): Reading {
  const corners = read.corners.map((corner, i) => ({ ...corner, name: "ABC".charAt(i) }));
  const liveValues = { diffuse: symbols.slice(0, diffuseCount), specular: symbols.slice(diffuseCount) };
  return { ...point, screen, color, fog, liveValues, corners, nearest: corners[read.nearestCorner] };
}

/** Gives the site with its reading. Only a detailed one goes beyond the colour and the vectors. */
export async function readSite(
  figure: Figure,
  inspector: Inspector,
  { width, height }: Frame,
  site: Site,
  { isDetailed = false, inDrag = false } = {},
): Promise<Site> {
  const { view, pixel, light } = site;
  const symbolsOf = (term: Term): string[] => formulasOf(figure, view, term)?.expressions ?? [];
  const [diffuse, specular] = [symbolsOf("diffuse"), symbolsOf("specular")];
  copyMesh(figure, inspector, view.index);
  const passes = inspector.probePasses(
    width,
    height,
    view.index,
    ...pixel,
    light,
    isDetailed,
    diffuse.join("\n"),
    specular.join("\n"),
    settingOf(figure, view.index, view.width / view.height) ?? inspector.noSetting(),
  );
  const texels = await sample(figure, passes, inDrag);
  const read = texels && inspector.probeReading(texels);
  return { ...site, reading: read ? readingOf(read, diffuse.length) : undefined };
}
