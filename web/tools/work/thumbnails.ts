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
export class Thumbnails {
  private isStale = false;
  private isWanted = false;
  private taking: Promise<unknown> | undefined;

  constructor(
    private readonly figure: Figure,
    private readonly work: Work,
  ) {
    // A copy waits for the GPU. That would slow a drag, and keep a shader that hangs from being saved.
    const takeAtRest = debounced(REST_MS, () => this.take());
    const outdate = (): void => {
      this.isStale = true;
      takeAtRest();
    };
    if (!work.piece.thumbnail) outdate();
    figure.on("change", outdate);
    work.on("marked", () => work.piece.thumbnail || outdate());
    figure.on("opening", () => this.take());
    figure.on("paint", () => this.isWanted && this.copy());
  }

  /** Brings the thumbnail of the piece on the screen up to date. */
  async take(): Promise<void> {
    this.isWanted = this.isStale && this.work.piece.time > 0;
    try {
      if (this.isWanted) this.figure.drawNow();
    } catch {
      // Without a context, the piece keeps the thumbnail that it has.
    }
    await this.taking;
  }

  private copy(): void {
    const { piece } = this.work;
    this.isStale = this.isWanted = false;
    this.taking = createImageBitmap(this.figure.surface.withContext(({ canvas }) => canvas))
      .then(thumbnailOf)
      .then((thumbnail) => this.work.setThumbnail(piece, thumbnail))
      .catch(() => undefined);
  }
}
