import type { LookImage } from "#bindings/project_import";
import { msg } from "../../base/language.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Asset } from "../assets/asset.ts";
import { decodeImage, refuseLfsPointer } from "../assets/images.ts";
import { LocalOrigin } from "../assets/origin.ts";
import { pixelsOf } from "../assets/pixels.ts";
import { checkSize, optionally, Problem } from "../assets/problem.ts";
import { shelfOf } from "../assets/shelf.ts";
import { LOCAL } from "../assets/sources.ts";
import type { Task } from "../assets/task.ts";
import { newImporter } from "./importer.ts";
import type { Project } from "./project.ts";

/** The image as Unity would have imported it. `index` is its place in the look. */
async function importedImage(
  project: Project,
  image: LookImage,
  index: number,
  task: Task,
): Promise<LocalOrigin> {
  const name = project.nameOf(image.file);
  const file = await project.read(image.file);
  checkSize(name, file.size);
  await refuseLfsPointer(name, file);
  if (image.kind === "cubemap") {
    const strip = project.importer.cubemapStrip(new Uint8Array(await file.arrayBuffer()));
    if (strip.length > 0) return LocalOrigin.made(image.name.trim(), strip);
    throw new Problem(
      msg("{0} is a binary or compressed cube map, so the surroundings take its place.", name),
    );
  }
  if (!image.isConverted) return LocalOrigin.of(image.name.trim(), file, []);
  const bitmap = await decodeImage(name, file, task);
  const { data, width } = pixelsOf(bitmap);
  bitmap.close();
  const conversion = project.importer.conversionOf(index);
  // An instance never gives memory back, and the project's own lives on.
  const converter = await newImporter();
  return LocalOrigin.made(
    image.name.trim(),
    converter.convertedImage(conversion, new Uint8Array(data.buffer), width),
  );
}

export const sourceOf = ({ name }: LookImage): string => LOCAL + name.trim();

/** Loads a look's images into `staged`, by their sources. One that cannot be read is left out, with a note. */
export async function stageImages(
  figure: Figure,
  project: Project,
  images: LookImage[],
  staged: Map<string, Asset>,
  task: Task,
): Promise<void> {
  for (const [index, image] of images.entries()) {
    if (staged.has(sourceOf(image))) continue;
    await optionally(task, async () => {
      const asset = shelfOf(figure).stage(await importedImage(project, image, index, task));
      await (image.isPanorama ? asset.panorama(task) : asset.texture(undefined, task));
      staged.set(sourceOf(image), asset);
    });
    task.progress((index + 1) / images.length);
  }
}
