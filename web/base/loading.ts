// When part of the site does not arrive: the connection is down, or a new deployment has removed the file.

import { type Language, messageText, msg, setLanguage, t } from "./language.ts";
import { showNotice } from "./notices.ts";

export const NOT_LOADED = msg(
  "Part of Lambent could not be loaded. The site may have been updated: check the connection and reload the page.",
);

/** import() and compileWasm() fail with a TypeError, which each browser words in its own way. */
export const isLoadFailure = (error: unknown): boolean =>
  error instanceof TypeError && /module|MIME/.test(error.message);

export function showNotLoaded(): void {
  showNotice("error", [messageText(NOT_LOADED)]);
}

/** Call when something has loaded after all. */
export function withdrawNotLoaded(): void {
  for (const line of document.querySelectorAll("#notices .error p:only-child")) {
    if (line.textContent === messageText(NOT_LOADED)) line.closest(".notice")?.remove();
  }
}

export const failureText = (error: unknown): string =>
  isLoadFailure(error) ? messageText(NOT_LOADED) : t("That did not work: {0}", (error as Error).message);

/** Without its translations, the page carries on in the language that it has. */
export const loadLanguage = (language: Language): Promise<void> => setLanguage(language).catch(showNotLoaded);

/** For the imports that nothing waits for, such as a drop's. */
export function reportLoadFailures(): void {
  addEventListener("unhandledrejection", (event) => {
    if (!isLoadFailure(event.reason)) return;
    event.preventDefault();
    showNotLoaded();
  });
}

const failedImports = new Map<string, number>();

/**
 * Many browsers remember that a module failed to load, and never ask for that URL again. So the site's build
 * turns each import() of a page's own chunk into a call of this, which varies the URL after a failure.
 */
async function importChunk(path: string): Promise<unknown> {
  const failures = failedImports.get(path) ?? 0;
  try {
    const chunk: unknown = await import(failures > 0 ? `${path}?try=${failures + 1}` : path);
    if (failures > 0) withdrawNotLoaded();
    return chunk;
  } catch (error) {
    failedImports.set(path, failures + 1);
    throw error;
  }
}

Object.assign(globalThis, { [Symbol.for("lambent.import")]: importChunk });
