import type { Figure } from "../../figure/figure.ts";
import { pictureOf, withUnseenFigure } from "../saved/unseen-figure.ts";
import { type Lesson, presetOf } from "./lessons.ts";

export const THUMBNAIL_SIZE = { width: 384, height: 240 };

const images = new Map<Lesson, ImageData>();

/** An exercise shows its target. Gives nothing if the picture is no longer wanted when its turn comes. */
export async function thumbnailOf(
  readers: Figure,
  lesson: Lesson,
  isWanted: () => boolean,
): Promise<ImageData | undefined> {
  return (
    images.get(lesson) ??
    withUnseenFigure(readers, async (figure) => {
      if (!isWanted()) return undefined;
      const preset = await presetOf(lesson);
      const image = await pictureOf(
        figure,
        { ...preset, "material.shader": preset.solution },
        THUMBNAIL_SIZE,
      );
      images.set(lesson, image);
      return image;
    })
  );
}
