import create from "wasm:surroundings";
import wasmUrl from "wasm:surroundings.wasm";
import { bind } from "#bindings/surroundings";
import type { Report } from "../../base/values.ts";
import { compileOnce } from "../../core/compile.ts";
import { Instance } from "../../core/instance.ts";
import type { Need } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { Painter } from "./painter.ts";
import { painters } from "./painters.ts";

const NEEDS_NO_FILE = ["none", "uniform", "sky"];

async function painterOf(figure: Figure): Promise<Painter> {
  const loaded = painters.get(figure);
  if (loaded) return loaded;
  const module = bind(await Instance.of(create, await compileOnce(new URL(wasmUrl, import.meta.url))));
  // A choice that was given up may have finished loading meanwhile.
  const painter = painters.get(figure) ?? new Painter(figure, module);
  painters.set(figure, painter);
  return painter;
}

/** The source is the value of `environment`. */
export async function provide(figure: Figure, { source }: Need): Promise<Report> {
  const [painter, loaded] = await Promise.all([
    painterOf(figure),
    NEEDS_NO_FILE.includes(source)
      ? undefined
      : import("../assets/panorama.ts").then(({ loadPanorama }) => loadPanorama(figure, source)),
  ]);
  const report = loaded?.report ?? { errors: [], warnings: [] };
  // After an undo or a reset the preset names it already, so there is no change to refuse.
  const isCurrent = figure.layout().views.some(({ index }) => figure.value("environment", index) === source);
  if (report.errors.length > 0 && !isCurrent) return report;
  painter.setPanorama(source, loaded?.panorama);
  figure.core.provideNothing("surroundings", source);
  figure.requestDraw();
  return { errors: [], warnings: [...report.errors, ...report.warnings] };
}
