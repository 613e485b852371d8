import { debounced } from "../../base/dom.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Work } from "./work.ts";

export const THUMBNAIL_SIZE = { width: 288, height: 216 };

/** How long the picture must rest before its thumbnail is taken again. */
const REST_MS = 600;

async function thumbnailOf(picture: ImageBitmap): Promise<Uint8Array<ArrayBuffer>> {
  const { width, height } = THUMBNAIL_SIZE;
  const canvas = new OffscreenCanvas(width, height);
  const pen = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
  // The object is in the middle, and a view's field spans its shorter side.
  const scale = Math.max(width / picture.width, height / picture.height);
  const [shownWidth, shownHeight] = [picture.width * scale, picture.height * scale];
  pen.imageSmoothingQuality = "high";
  pen.drawImage(picture, (width - shownWidth) / 2, (height - shownHeight) / 2, shownWidth, shownHeight);
  picture.close();
  return new Uint8Array(await (await canvas.convertToBlob({ type: "image/jpeg" })).arrayBuffer());
}

/** Copies the screen's own frames, since drawing one at another size would cost more. */
export function takeThumbnails(figure: Figure, work: Work): void {
  let isStale = false;
  let hasRested = false;
  const retakeAtRest = debounced(REST_MS, () => {
    if (!isStale || work.piece.time === 0) return;
    hasRested = true;
    figure.requestDraw();
  });
  const outdate = (): void => {
    isStale = true;
    retakeAtRest();
  };
  figure.on("change", outdate);
  // This is the last chance.
  figure.on("opening", () => {
    hasRested = isStale && work.piece.time > 0;
    if (hasRested) figure.drawNow();
  });
  work.on("marked", () => work.piece.thumbnail || outdate());
  figure.on("paint", () => {
    const { piece } = work;
    if (!isStale || piece.time === 0 || (piece.thumbnail && !hasRested)) return;
    isStale = hasRested = false;
    const taken = createImageBitmap(figure.surface.withContext(({ canvas }) => canvas)).then(thumbnailOf);
    taken.then((thumbnail) => work.setThumbnail(piece, thumbnail)).catch(() => undefined);
  });
}
