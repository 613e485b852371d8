import { download } from "../../base/download.ts";
import { capture } from "../../figure/capture.ts";
import type { Figure } from "../../figure/figure.ts";
import { fileStem, imageFile } from "../../figure/save.ts";
import { bundledFiles } from "../assets/bundle.ts";
import { zip } from "../assets/zip.ts";
import { importerOf } from "../shaders/importer.ts";
import { toolJobs, translationName } from "../shaders/saved-translations.ts";
import {
  ASPECT_STEPS,
  aspectAt,
  POSTER,
  POSTER_LAYOUT,
  type PosterLayout,
  TRANSLATIONS,
} from "./contents.ts";

const POSTER_HEIGHT = 600;

function posterLayout(figure: Figure): PosterLayout {
  const { arrangement, views } = figure.layout();
  const isGrid = arrangement === "grid";
  const columns = Array.from({ length: ASPECT_STEPS }, (_, step) => {
    const cells = figure.core.describeLayout(Math.round(1000 * aspectAt(step)), 1000).views;
    return isGrid ? cells.filter(({ y }) => y === 0).length : 1;
  });
  const controls = figure.value("controls").flatMap((path) => {
    const field = figure.field(path);
    if (!field || field.type === "property") return [];
    return field.type === "direction" ? 2 : field.type === "vector" ? [field.value].flat().length : 0;
  });
  return { views: isGrid ? views.length : 1, columns: columns.join(""), controls };
}

/** Nothing if the picture cannot be drawn, which is no reason to lose the rest. */
async function posterFiles(figure: Figure): Promise<[string, Blob][]> {
  const layout = posterLayout(figure);
  // A view's field spans its shorter side, so a wide one holds every narrower one.
  const [height, aspect] = layout.views > 1 ? [0.6 * POSTER_HEIGHT, 1.5] : [POSTER_HEIGHT, 2];
  const image = await capture(figure, { width: layout.views * aspect * height, height }).catch(
    () => undefined,
  );
  if (!image) return [];
  const file = await imageFile(image, "image/webp");
  return [
    [POSTER_LAYOUT, new Blob([JSON.stringify(layout)])],
    [`${POSTER}.${file.type.slice("image/".length)}`, file],
  ];
}

async function translationFiles(figure: Figure): Promise<[string, Blob][]> {
  const files: [string, Blob][] = [];
  const shaders = figure.core.needs().filter(({ kind }) => kind === "shader");
  for (const job of [...shaders, ...(toolJobs.get(figure)?.() ?? [])]) {
    const translation = await importerOf(figure)
      .translator.translate(job)
      .catch(() => undefined);
    if (translation && "saved" in translation)
      files.push([TRANSLATIONS + translationName(job), new Blob([translation.saved])]);
  }
  return files;
}

export async function savedFiles(figure: Figure): Promise<Map<string, Blob>> {
  await figure.finish();
  const files = bundledFiles(figure);
  // The poster comes first, so that it shows while a large file is on its way.
  return new Map([...(await posterFiles(figure)), ...files, ...(await translationFiles(figure))]);
}

export const savedFigure = async (figure: Figure): Promise<Blob> => zip(await savedFiles(figure));

export const savedName = (figure: Figure): string => `${fileStem(figure)}.lambent.zip`;

export async function downloadFigure(figure: Figure): Promise<void> {
  download(savedName(figure), await savedFigure(figure));
}
