import { t } from "../base/language.ts";
import type { Figure } from "./figure.ts";

const MAX_SIDE = 8192;

/** The views as the screen's renderer draws them, without overlays. The default size is the screen's. */
export async function capture(
  figure: Figure,
  size: { width?: number; height?: number } = {},
): Promise<ImageData> {
  await figure.finish();
  const [screenWidth, screenHeight] = figure.surface.size();
  const { width = screenWidth, height = screenHeight } = size;
  const refusal = new RangeError(
    t("Cannot capture {0} × {1} pixels: expected whole numbers from 1 to the GPU's limit.", width, height),
  );
  if (![width, height].every((side) => Number.isInteger(side) && side > 0 && side <= MAX_SIDE)) throw refusal;

  const { surface } = figure;
  const attempt = (): ImageData | undefined => {
    if (!figure.canDraw())
      throw new Error(t("There is no picture to capture while its shader is paused or loading."));
    return surface.atSize([width, height], (...given) => {
      const { attachments } = surface;
      // A context that is lost on the way gives a black picture, and no error.
      const isIntact = (): boolean => !surface.isLost() && surface.attachments === attachments;
      if (isIntact() && String(given) !== String([width, height])) throw refusal;
      figure.core.setPlayed(0);
      figure.painter(width, height, true);
      const image = isIntact() ? surface.snapshot() : undefined;
      return isIntact() ? image : undefined;
    });
  };
  try {
    const image = attempt() ?? attempt();
    if (!image)
      throw new Error(t("The graphics context was lost while the picture was captured. Try again."));
    return image;
  } finally {
    figure.drawNow();
  }
}
