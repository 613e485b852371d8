import { button, byId, element, isFramed, setAttributes } from "./dom.ts";
import { messageText, msg, outcomeOf, t } from "./language.ts";
import type { Message, Outcome, Report } from "./values.ts";

const FOLD_MS = 10_000;

type Tone = "error" | "warning" | "done";

/** Warnings are advice for a figure's author, so the page that readers see turns them off. */
export const audience = { isAuthor: true };

/** Links that were made after a property was renamed hold its old value, which changes nothing in the picture. */
const STALE_PROPERTY = msg("{0} is not a property of the shader and was ignored.");

/** Marks a warning that readers see too, because the picture is not the one that was asked for. */
export const forReader = (warning: Message): Message => ({
  ...warning,
  isForReader: warning.pattern !== STALE_PROPERTY.pattern,
});

function addNotice(tone: Tone, lines: string[], actions: HTMLElement[] = []): HTMLElement {
  const notice = element("div", { class: `notice ${tone}`, role: tone === "error" ? "alert" : "status" });
  notice.append(
    element("div", {}, ...lines.map((line) => element("p", {}, line)), ...actions),
    button("×", () => notice.remove(), { class: "dismiss", "aria-label": t("Dismiss") }),
  );
  for (const older of byId("notices").querySelectorAll(".notice")) {
    if (older.textContent === notice.textContent) older.remove();
  }
  byId("notices").append(notice);
  // A warning must not take room from the picture for good. Pointing at it, or focusing it, unfolds it again.
  if (tone === "warning" && actions.length === 0) {
    const isSmallFigure = isFramed && innerHeight < 400;
    setTimeout(
      () => setAttributes(notice, { "data-folded": true, tabindex: 0 }),
      isSmallFigure ? 0 : FOLD_MS,
    );
  }
  return notice;
}

/** Shows a message under the picture until it is dismissed. Gives the element, to remove it sooner. */
export function showNotice(tone: Tone, lines: string[], ...actions: HTMLElement[]): HTMLElement {
  const isAdvice = tone === "warning" && actions.length === 0;
  return isAdvice && !audience.isAuthor ? element("div") : addNotice(tone, lines, actions);
}

export function showDone(text: string): void {
  const notice = showNotice("done", [text]);
  notice.classList.add("brief");
  setTimeout(() => notice.remove(), 2500);
}

/** Replaces the previous outcome, so that a good input clears the complaint about a bad one. */
export function showOutcome(outcome: Outcome, readersWarnings: string[] = []): Outcome {
  document.querySelector(".notice.outcome")?.remove();
  const lines = [...outcome.errors, ...(audience.isAuthor ? outcome.warnings : readersWarnings)];
  if (lines.length > 0) addNotice(outcome.ok ? "warning" : "error", lines).classList.add("outcome");
  return outcome;
}

/** Shows what this page's audience should know of a report. The outcome has all of it, for scripts. */
export function reportOutcome(report: Report): Outcome {
  const warnings = report.warnings.filter(({ isForReader }) => isForReader).map(messageText);
  return showOutcome(outcomeOf(report), warnings);
}
