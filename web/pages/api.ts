import { failure, messageText, msg } from "../base/language.ts";
import { isLoadFailure, NOT_LOADED } from "../base/loading.ts";
import { reportOutcome, showOutcome } from "../base/notices.ts";
import type { Outcome } from "../base/values.ts";
import type { Preset } from "../core/types.ts";
import { capture } from "../figure/capture.ts";
import type { Figure } from "../figure/figure.ts";
import { linkTo } from "../figure/write-link.ts";
import type { TracedPixel, TraceOutcome } from "../tools/trace/api.ts";
import { isBlank, linkErrors } from "./link-errors.ts";

/** window.lambent. docs/api.md is its manual, and every member is kept for good. */
export interface LambentApi {
  readonly ready: Promise<void>;
  setPreset(preset: object | string): Promise<Outcome>;
  getPreset(): Promise<Preset>;
  getLink(): Promise<string>;
  capture(size?: { width?: number; height?: number }): Promise<ImageData>;
  saveFigure(): Promise<Blob>;
  openFile(file: File): Promise<Outcome>;
  openFiles(files: Iterable<File>): Promise<Outcome>;
  trace(pixel: TracedPixel): Promise<TraceOutcome>;
}

export const refusal = (errors: string[]): Outcome => ({ ok: false, errors, warnings: [] });

/** The outcome for something that was thrown. A browser's own words for a missing script would not help. */
export const refusalFor = (error: unknown): Outcome =>
  refusal([isLoadFailure(error) ? messageText(NOT_LOADED) : (error as Error).message]);

/** Applies what a script handed over, which need not be JSON at all. */
export async function applyInput(figure: Figure, input: unknown, replace: boolean): Promise<Outcome> {
  let json: string;
  try {
    json = typeof input === "string" ? input : (JSON.stringify(input) ?? "null");
  } catch (error) {
    return reportOutcome(failure(msg("The preset cannot be written as JSON: {0}", (error as Error).message)));
  }
  return reportOutcome(await figure.apply({ json, replace, opens: replace }));
}

/** `started` starts the page if it was waiting to be seen, and resolves after the first frame. */
export function exposeApi(started: () => Promise<Figure>): void {
  /** For a call that gives an outcome, and so never rejects. */
  async function drawn(change: (figure: Figure) => Promise<Outcome>): Promise<Outcome> {
    try {
      const figure = await started();
      const outcome = await change(figure);
      await figure.finish();
      return outcome;
    } catch (error) {
      return showOutcome(refusalFor(error));
    }
  }
  /** For a call that needs the picture, and rejects with the reason if there is none. */
  async function withPicture<Result>(use: (figure: Figure) => Promise<Result>): Promise<Result> {
    const figure = await started();
    if (isBlank()) throw new Error(linkErrors().join(" "));
    return use(figure).catch((cause: unknown) => {
      throw isLoadFailure(cause) ? new Error(messageText(NOT_LOADED), { cause }) : cause;
    });
  }
  const lambent: LambentApi = {
    get ready() {
      return started().then(() => undefined);
    },
    setPreset: (preset) => drawn((figure) => applyInput(figure, preset, true)),
    getPreset: async () => structuredClone((await started()).preset()),
    async getLink() {
      const figure = await started();
      return isBlank()
        ? new URL(`index.html${location.hash}`, location.href).href
        : linkTo(figure, "index.html");
    },
    capture: (size) => withPicture((figure) => capture(figure, size)),
    trace: (pixel) =>
      withPicture(async (figure) => (await import("../tools/trace/api.ts")).trace(figure, pixel)).catch(
        ({ message }: Error) => ({ ok: false, errors: [message], steps: [] }),
      ),
    saveFigure: () =>
      withPicture(async (figure) => (await import("../tools/saved/save.ts")).savedFigure(figure)),
    openFile: (file) => lambent.openFiles([file]),
    openFiles: (files) =>
      drawn(async (figure) => (await import("../tools/files/open.ts")).openFiles(figure, files)),
  };
  Object.assign(window, { lambent });
}
