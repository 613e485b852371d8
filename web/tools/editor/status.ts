import { button, element } from "../../base/dom.ts";
import { t } from "../../base/language.ts";
import { BASE } from "../../core/types.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import type { Problem } from "./problems.ts";
import type { CodeSession } from "./session.ts";
import { materialOf, type Slot } from "./slots.ts";

/** Something to do about a problem, in one click. */
export interface Remedy {
  label: string;
  apply(): void;
}

function summary(bench: Workbench, session: CodeSession, slot: Slot): string {
  const { shader } = materialOf(bench.figure.preset(), slot.view);
  if (session.report(slot)?.errors.length)
    return session.running(slot)
      ? t("The picture shows the last version that compiled.")
      : t("The picture shows the built-in models until this shader compiles.");
  if (session.isAhead(slot) && !session.report(slot)) return t("Compiling…");
  if (slot.kind === "shader" && !shader) return t("No shader is imported.");
  if (slot.kind === "shader")
    return bench.figure.value("probe")
      ? t("Your shader is running.")
      : t("Your shader is running. Click the object to see each line's values.");
  return shader
    ? t("An imported shader is drawn in place of this model.")
    : t("This code is running. Change it, and the picture follows.");
}

function scope(bench: Workbench, { view }: Slot): string {
  if (bench.figure.preset().compare.length === 0) return "";
  return view === BASE ? t("All views:") : t("View {0}:", view + 1);
}

function invalidPixels(): Problem {
  const text = t(
    "Magenta marks pixels that are NaN or infinite. Look for a division by 0, or pow(), sqrt() or log() of a negative number. power() and unit() are safe in place of pow() and normalize().",
  );
  return { severity: "warning", text };
}

/** The lines under the code: what is wrong with it, and whether the picture shows it. */
export class Status {
  readonly node = element("div", { class: "editor-status", role: "status", tabindex: 0 });
  private shown = "";
  private remedies: Remedy[] = [];

  constructor(
    private readonly bench: Workbench,
    private readonly session: CodeSession,
    private readonly goTo: (problem: Problem) => void,
  ) {}

  update(slot: Slot, problems: Problem[], remedies: Remedy[], hasInvalidPixels: boolean): void {
    const lines = hasInvalidPixels ? [...problems, invalidPixels()] : problems;
    const last = `${scope(this.bench, slot)} ${summary(this.bench, this.session, slot)}`.trim();
    // A screen reader would read an unchanged list out again.
    const content = JSON.stringify([lines, remedies, last]);
    this.remedies = remedies;
    if (content === this.shown) return;
    this.shown = content;
    this.node.replaceChildren(
      ...remedies.map(({ label }, index) =>
        button(label, () => this.remedies[index]?.apply(), { class: "fix" }),
      ),
      ...lines.map((problem) =>
        problem.line === undefined
          ? element("p", { class: problem.severity }, problem.text)
          : button(problem.text, () => this.goTo(problem), { class: problem.severity }),
      ),
      element("p", {}, last),
    );
  }
}
