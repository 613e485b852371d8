// A worker reads one panorama and is then ended, which frees its memory.

import create from "wasm:panorama_import";
import { bind, type Exports } from "#bindings/panorama_import";
import { Instance } from "../../core/instance.ts";
import { fill } from "./fill.ts";
import { claimedSize } from "./image-size.ts";
import type { FromPanoramaReader, NamedContent, ToPanoramaReader } from "./import-protocol.ts";

/** Of one strip of an image. Browsers limit a canvas's area. */
const STRIP_PIXELS = 1 << 21;

const send = (message: FromPanoramaReader, ...transfer: Transferable[]): void =>
  postMessage(message, { transfer });

let percentSent = 0;

function reportProgress(fraction: number): void {
  if (100 * fraction < percentSent + 1) return;
  percentSent = 100 * fraction;
  send({ kind: "progress", fraction });
}

function addImage(importer: Exports, image: ImageBitmap): void {
  const { width, height } = image;
  if (!importer.beginImage(width, height)) return;
  const rows = Math.min(height, Math.ceil(STRIP_PIXELS / width));
  const strip = new OffscreenCanvas(width, rows).getContext("2d", {
    willReadFrequently: true,
  }) as OffscreenCanvasRenderingContext2D;
  for (let y = 0; y < height; y += rows) {
    strip.clearRect(0, 0, width, rows);
    strip.drawImage(image, 0, -y);
    const { data } = strip.getImageData(0, 0, width, Math.min(rows, height - y));
    importer.addImageRows(y, width, new Uint8Array(data.buffer));
    reportProgress(y / height);
  }
}

/** False if the browser cannot decode it, which ends the import. */
async function readFile(importer: Exports, { name, content }: NamedContent): Promise<boolean> {
  importer.startFile(name);
  const size = await claimedSize(content);
  if (!size) {
    await fill(importer.roomForPanoramaFile(content.size), content);
    importer.readPanoramaFile();
  }
  if (!size || !importer.admitsImage(...size)) return true;
  const image = await createImageBitmap(content).catch(() => undefined);
  if (image) addImage(importer, image);
  else send({ kind: "undecodable", name });
  image?.close();
  return image !== undefined;
}

let importer: Exports;

async function read(request: ToPanoramaReader): Promise<void> {
  if ("faces" in request) {
    for (const face of request.faces) {
      if (!(await readFile(importer, face))) return;
      if (!importer.keepFace()) break;
    }
  } else {
    importer = bind(await Instance.of(create, request.code));
    importer.wasm.shell.reportProgress = reportProgress;
    if (!(await readFile(importer, request))) return;
    if (importer.isSquare()) return send({ kind: "square" });
  }
  const { report, width, height, rgb } = importer.finishPanorama();
  const { buffer } = rgb.slice();
  send({ kind: "done", report, panorama: { width, height, rgb: new Float32Array(buffer) } }, buffer);
}

addEventListener("message", ({ data }: MessageEvent<ToPanoramaReader>) => {
  read(data).catch(() => send({ kind: "crashed" }));
});
