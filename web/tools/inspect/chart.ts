import { exponentText } from "./card.ts";
import type { PlotData, PlotPoint } from "./plot-data.ts";
import type { Point } from "./vectors.ts";

/** One drawing of a plot, in CSS pixels. */
export interface Chart {
  under: SVGElement[];
  /** What goes between the two layers of SVG. `colors` has one for each series. */
  paint?(context: CanvasRenderingContext2D, colors: string[]): void;
  over: SVGElement[];
  placeOf(point: PlotPoint): Point;
  /** The line that marks a sample's angle. */
  cursorAt(point: PlotPoint): Point[];
  /** The index of the sample under the pointer, or -1. */
  sampleAt(pointer: Point): number;
  /** Where the handle of `plotAngle` is for an angle, if the plot has one. */
  handleAt?(angle: number): Point;
}

export const samplesOf = ({ series }: PlotData): PlotPoint[] => series[0]?.points ?? [];

export const degreesText = (angle: number): string => `${Number(angle.toFixed(1))}°`.replace("-", "−");

export function tickText(value: number): string {
  const isPlain = value === 0 || (value > 5e-4 && value < 1e5);
  return isPlain ? String(Number(value.toPrecision(3))) : exponentText(value);
}
