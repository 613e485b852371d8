// How a tool plugs into a figure. The figure knows none by name: each page lists its own.

import { showNotLoaded, withdrawNotLoaded } from "../base/loading.ts";
import type { Figure } from "./figure.ts";

/** Runs before the first link is opened, so it must be small, and load the rest on first use. */
export type FigureTool = (figure: Figure) => void;

/** Loads part of a tool. The next finish() waits for it. */
export function loadPart(figure: Figure, load: () => Promise<unknown>): void {
  figure.waitFor(load().catch(showNotLoaded));
}

/** Loads it the first time that a preset uses it. It then follows the figure by itself. */
export function loadWhen(figure: Figure, isUsed: () => boolean, load: () => Promise<unknown>): void {
  let isAskedFor = false;
  let hasFailed = false;
  const check = (): void => {
    if (isAskedFor || !isUsed()) return;
    isAskedFor = true;
    loadPart(figure, async () => {
      try {
        await load();
      } catch (error) {
        [isAskedFor, hasFailed] = [false, true];
        throw error;
      }
      if (hasFailed) withdrawNotLoaded();
    });
  };
  figure.on("change", check);
  // Choosing it again, or clicking the picture, changes nothing but is another try.
  for (const event of ["applied", "pick"] as const) figure.on(event, () => hasFailed && check());
  check();
}
