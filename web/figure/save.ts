import { download } from "../base/download.ts";
import type { Field } from "../core/types.ts";
import { capture } from "./capture.ts";
import { drawnViews } from "./drawn-views.ts";
import type { Figure } from "./figure.ts";
import { optionLabel, ownTitle, shaderName } from "./names.ts";

/** The title, or else the name of the shader, or else that of the mesh. */
export function figureName(figure: Figure): string {
  const views = drawnViews(figure);
  const shaders = views.map((view) => shaderName(figure.value("material.shader", view)));
  const mesh = figure.field("object.mesh", views[0]) as Field;
  return (
    ownTitle(figure) ||
    [...new Set(shaders.filter(Boolean))].join(", ") ||
    optionLabel(mesh, String(mesh.value)).replace(/\.\w+$/, "")
  );
}

/** A name as a file's name, without an extension. */
export function stemOf(name: string): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  return words?.join("-").slice(0, 60) ?? "lambent";
}

export const fileStem = (figure: Figure): string => stemOf(figureName(figure));

export function presetFile(differences: string): Blob {
  const json = JSON.stringify({ version: 1, ...JSON.parse(differences) }, null, 2);
  return new Blob([json, "\n"], { type: "application/json" });
}

export function saveJson(figure: Figure): void {
  download(`${fileStem(figure)}.json`, presetFile(figure.differences()));
}

/** A browser that cannot write the type gives a PNG. */
export function imageFile(image: ImageData, type = "image/png"): Promise<Blob> {
  const canvas = new OffscreenCanvas(image.width, image.height);
  // In software, where a reset of the GPU cannot blank it.
  canvas.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
  return canvas.convertToBlob({ type, quality: 0.85 });
}

/** The default size is the screen's. */
export async function savePng(figure: Figure, size?: { width: number; height: number }): Promise<void> {
  download(`${fileStem(figure)}.png`, await imageFile(await capture(figure, size)));
}
