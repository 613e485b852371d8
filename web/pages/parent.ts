// The postMessage API, version 1. docs/api.md is its manual.

import { tellScale } from "../base/host-page.ts";
import { t } from "../base/language.ts";
import type { Figure } from "../figure/figure.ts";
import { openLink } from "../figure/open-link.ts";
import { applyInput, refusal, refusalFor } from "./api.ts";
import { linkErrors } from "./link-errors.ts";

const VERSION = 1;

interface Request {
  lambent?: unknown;
  id?: unknown;
  type?: unknown;
  values?: unknown;
  fragment?: unknown;
  scale?: unknown;
}

export const post = (message: object): void => parent.postMessage({ lambent: VERSION, ...message }, "*");

async function answer(figure: Figure, request: Request): Promise<object> {
  if (request.lambent !== VERSION)
    throw new Error(t("Message version {0} is not known; expected 1.", String(request.lambent)));
  if (request.type !== "set" && request.type !== "get") {
    throw new Error(t("Message type {0} is not known; expected set or get.", String(request.type)));
  }
  if (typeof request.fragment === "string") {
    // A navigation would race with the messages after it, and can scroll the parent.
    history.replaceState(null, "", `#${request.fragment}`);
    await openLink(figure, location.hash);
  }
  if (linkErrors().length > 0) return { ...refusal(linkErrors()), preset: figure.preset() };
  const outcome =
    request.type === "set"
      ? await applyInput(figure, request.values, false)
      : { ok: true, errors: [], warnings: [] };
  return { ...outcome, preset: figure.preset() };
}

/** Gives a function to call when the figure starts without the parent's asking. */
export function answerParent(started: () => Promise<Figure>): (figure: Figure) => void {
  let reporting = false;
  const reportChanges = (figure: Figure): void => {
    if (!reporting) figure.on("change", () => post({ type: "change", preset: figure.preset() }));
    reporting = true;
  };
  const reply = async (data: Request): Promise<void> => {
    let result: object;
    try {
      const figure = await started();
      reportChanges(figure);
      result = await answer(figure, data);
    } catch (error) {
      result = refusalFor(error);
    }
    post({ type: "result", id: data.id, ...result });
  };
  // In turn, so that a get sees all that was sent before it.
  let replied = Promise.resolve();
  addEventListener("message", ({ source, data }: MessageEvent<Request | null>) => {
    if (source !== parent || data?.lambent === undefined) return;
    // This is no request: it has no answer, and does not start the figure.
    if (data.type === "scale") tellScale(Number(data.scale));
    else replied = replied.then(() => reply(data));
  });
  post({ type: "ready" });
  return reportChanges;
}
