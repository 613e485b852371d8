import { msg } from "../../base/language.ts";
import type { Message } from "../../base/values.ts";
import { importImage } from "./image-client.ts";
import { needsImporter } from "./image-formats.ts";
import { claimedSize } from "./image-size.ts";
import { Problem } from "./problem.ts";
import type { Task } from "./task.ts";

/** The numbers in a normal map are not colours, and neither alpha nor a profile may alter them. */
const UNALTERED: ImageBitmapOptions = { premultiplyAlpha: "none", colorSpaceConversion: "none" };

/** Half a gigabyte, once it is decoded. */
const MAX_PIXELS = 16384 * 8192;

export const undecodable = (name: string): Message =>
  msg(
    "{0} could not be decoded: it is damaged, or not a TGA, PSD, BMP, TIFF, PNG, JPEG or WebP image. Save it as one of those.",
    name,
  );

const LFS_POINTER = "version https://git-lfs";

export async function refuseLfsPointer(name: string, content: Blob): Promise<void> {
  if ((await content.slice(0, LFS_POINTER.length).text()) === LFS_POINTER)
    throw new Problem(
      msg("{0} is only a Git LFS pointer. Clone the project with Git LFS to get the file.", name),
    );
}

export async function decodeImage(name: string, content: Blob, task: Task): Promise<ImageBitmap> {
  await refuseLfsPointer(name, content);
  if (await needsImporter(content))
    return createImageBitmap(await importImage(name, content, task), UNALTERED);
  const [width, height] = (await claimedSize(content)) ?? [0, 0];
  if (width * height > MAX_PIXELS)
    throw new Problem(
      msg(
        "{0} is {1} × {2} pixels, and the limit for an image is 16384 × 8192 in all. Use a smaller copy.",
        name,
        width,
        height,
      ),
    );
  const image = width * height > 0 && (await createImageBitmap(content, UNALTERED).catch(() => undefined));
  if (image) return image;
  throw new Problem(
    /^\s*<(!doctype html|html)/i.test(await content.slice(0, 256).text())
      ? msg("{0} is a web page, not an image. Use the address of the image itself.", name)
      : undecodable(name),
  );
}

/** The content as something that the browser decodes, which is what the panoramas' reader needs. */
export async function forBrowser(name: string, content: Blob, task: Task): Promise<Blob> {
  if (!(await needsImporter(content))) return content;
  const image = await importImage(name, content, task);
  const canvas = new OffscreenCanvas(image.width, image.height);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas.convertToBlob();
}

/** Turns an image so that its bottom row comes first, as v = 0 does, and shrinks it to what the GPU takes. */
export async function toTexture(
  name: string,
  image: ImageBitmap | HTMLCanvasElement | ImageData,
  maxSide: number,
  task: Task,
): Promise<ImageBitmap> {
  const options: ImageBitmapOptions = { ...UNALTERED, imageOrientation: "flipY" };
  const scale = maxSide / Math.max(image.width, image.height);
  if (scale < 1) {
    options.resizeWidth = Math.max(1, Math.round(image.width * scale));
    options.resizeHeight = Math.max(1, Math.round(image.height * scale));
    options.resizeQuality = "high";
    task.warnings.push(
      msg(
        "{0} is {1} × {2} pixels, more than this GPU takes, and was scaled down to {3} × {4}.",
        name,
        image.width,
        image.height,
        options.resizeWidth,
        options.resizeHeight,
      ),
    );
  }
  const texture = await createImageBitmap(image, options);
  if (image instanceof ImageBitmap) image.close();
  return texture;
}
