// A second figure draws thumbnails, checks exercises and saves stored work. It leaves the reader's preset and its history alone.

import create from "wasm:playground";
import wasmUrl from "wasm:playground.wasm";
import { bind } from "#bindings/playground";
import { element } from "../../base/dom.ts";
import { failure, messageText, msg } from "../../base/language.ts";
import type { Report } from "../../base/values.ts";
import { compileWasm, Instance } from "../../core/instance.ts";
import type { Need } from "../../core/types.ts";
import { capture } from "../../figure/capture.ts";
import { Figure } from "../../figure/figure.ts";
import { assets } from "../assets/plug.ts";
import { surroundings } from "../surroundings/plug.ts";

/** Borrows the translator of the reader's figure. Unlike that figure, this one makes no remarks on the page. */
async function provideShader(figure: Figure, lender: Figure, { source, setting }: Need): Promise<Report> {
  const [{ importerOf }, { savedTranslation }] = await Promise.all([
    import("../shaders/importer.ts"),
    import("../shaders/saved-translations.ts"),
  ]);
  const translation =
    (await savedTranslation({ source, setting })) ??
    (await importerOf(lender).translator.translate({ source, setting }));
  if ("pattern" in translation) return failure(translation);
  const [error] = "diagnostics" in translation ? translation.diagnostics.errors : [];
  if (error) return failure(msg("Line {0}: {1}", error.line, messageText(error.message)));
  figure.core.provideShader(source, setting, translation.shader);
  return { errors: [], warnings: [] };
}

async function startFigure(readers: Figure): Promise<Figure> {
  const figure = new Figure(element("div", {}, element("canvas")));
  figure.guard.record = { neverEnded: (code) => readers.guard.record?.neverEnded(code) ?? false };
  figure.start(bind(await Instance.of(create, await compileWasm(new URL(wasmUrl, import.meta.url)))));
  for (const plugIn of [assets, surroundings]) plugIn(figure);
  figure.suppliers.set("shader", (need) => provideShader(figure, readers, need));
  return figure;
}

let unseen: Figure | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Lends the figure to one piece of work at a time. */
export function withUnseenFigure<Result>(
  readers: Figure,
  work: (figure: Figure) => Promise<Result>,
): Promise<Result> {
  const result = queue.then(async () => {
    unseen ??= await startFigure(readers);
    return work(unseen);
  });
  queue = result.catch(() => undefined);
  return result;
}

/** Throws what is wrong with the preset. Its keys may be dotted, and a later one counts. */
export async function pictureOf(
  figure: Figure,
  preset: object,
  size: { width: number; height: number },
): Promise<ImageData> {
  const { errors } = await figure.apply({ json: JSON.stringify(preset), replace: true });
  if (errors.length > 0) throw new Error(errors.map(messageText).join(" "));
  return capture(figure, size);
}
