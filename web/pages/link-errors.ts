// After a link fails, the picture is not the one that it names. No reader or script may take it for that.

import { messageText } from "../base/language.ts";
import { audience } from "../base/notices.ts";
import type { Figure } from "../figure/figure.ts";

/** A page has one link, so these describe the page. */
let errors: string[] = [];
let hasPreset = false;

/** Why the last link did not open; nothing once another preset has. */
export const linkErrors = (): string[] => errors;

/** Whether the page shows no picture, since it has only the defaults. In the playground those are a place to start. */
export const isBlank = (): boolean => !hasPreset && errors.length > 0 && !audience.isAuthor;

export function followLinkErrors(figure: Figure): void {
  const show = (): unknown => document.body.classList.toggle("blank", isBlank());
  const recover = (): void => {
    [errors, hasPreset] = [[], true];
    show();
  };
  figure.on("link", (report) => {
    if (report.errors.length > 0) errors = report.errors.map(messageText);
    show();
  });
  figure.on("opened", recover);
  // An edit in the playground, or a file that is dropped on a blank embed, makes a picture of its own.
  figure.on("change", () => errors.length > 0 && (audience.isAuthor || !hasPreset) && recover());
}
