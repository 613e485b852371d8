// Draws the reader's shader and the solution in several trials, and compares the pictures.

import { t } from "../../base/language.ts";
import type { Preset } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { pictureOf, withUnseenFigure } from "../saved/unseen-figure.ts";
import { type Trial, trialsFor } from "./trials.ts";

export const PICTURE_SIZE = { width: 128, height: 128 };

/** Of 255. The same maths in another order rounds differently, and more so over several passes. */
const TOLERANCE = 3;

/** Rounding can also move a hard edge past a few pixels. */
const STRAY_PIXELS = 8;

export interface Comparison {
  trial: Trial;
  yours: ImageData;
  target: ImageData;
  /** The reader's picture in dim grey, with the pixels that differ in pink. */
  difference: ImageData;
  /** The largest difference in any channel, of 255. */
  worst: number;
  matches: boolean;
}

function compare(trial: Trial, yours: ImageData, target: ImageData): Comparison {
  const difference = new ImageData(yours.width, yours.height);
  let [differing, worst] = [0, 0];
  for (let at = 0; at < yours.data.length; at += 4) {
    const color = [...yours.data.subarray(at, at + 3)];
    const error = Math.max(
      ...color.map((value, channel) => Math.abs(value - Number(target.data[at + channel]))),
    );
    const grey = Math.max(...color) / 4;
    const pink = Math.min(150 + 3 * error, 255);
    difference.data.set(error > TOLERANCE ? [pink, pink / 4, pink / 2, 255] : [grey, grey, grey, 255], at);
    if (error > TOLERANCE) ++differing;
    worst = Math.max(worst, error);
  }
  return { trial, yours, target, difference, worst, matches: differing <= STRAY_PIXELS };
}

/** What one view of a preset shows, without its prose, its tools and its comparison. */
export function sceneOf(figure: Figure, preset: Partial<Preset>): object {
  const isOfScene = (key: string): boolean => key === "controls" || figure.field(key)?.perView !== false;
  const scene = Object.fromEntries(Object.entries(preset).filter(([key]) => isOfScene(key)));
  return { ...scene, material: { ...preset.material, shader: preset.solution } };
}

/** The picture of a scene from sceneOf(). */
export function targetOf(unseen: Figure, scene: object): Promise<ImageData> {
  return pictureOf(unseen, scene, PICTURE_SIZE).catch((error: Error) => {
    throw new Error(t("The exercise's solution cannot be drawn. {0}", error.message));
  });
}

/** `code` is the reader's shader and include files, by path. */
export function check(readers: Figure, scene: object, code: Record<string, string>): Promise<Comparison[]> {
  return withUnseenFigure(readers, async (figure) => {
    await targetOf(figure, scene);
    const trials = trialsFor(figure);
    // One shader after the other, since the figure keeps only the one that it draws.
    const targets: ImageData[] = [];
    for (const { values } of trials) targets.push(await targetOf(figure, { ...scene, ...values }));
    const comparisons: Comparison[] = [];
    for (const [index, trial] of trials.entries()) {
      const yours = await pictureOf(figure, { ...scene, ...trial.values, ...code }, PICTURE_SIZE);
      comparisons.push(compare(trial, yours, targets[index] as ImageData));
    }
    return comparisons;
  });
}
