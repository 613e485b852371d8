// The part of the card for a preset with a solution: the target picture, Check, the hint and the solution.

import { button, debounced, element, setText } from "../../base/dom.ts";
import { proseText, t } from "../../base/language.ts";
import { failureText, isLoadFailure } from "../../base/loading.ts";
import { reportOutcome } from "../../base/notices.ts";
import { BASE, type Preset } from "../../core/types.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { sessionOf } from "../editor/session.ts";
import { materialOf, type Slot } from "../editor/slots.ts";
import { withUnseenFigure } from "../saved/unseen-figure.ts";
import { withFile } from "../shaders/sources.ts";
import { workOf } from "../work/work.ts";
import { check, PICTURE_SIZE, sceneOf, targetOf } from "./check.ts";
import { openResults, openSolution, verdictOf } from "./exercise-dialogs.ts";
import { type Lesson, lessonOf, presetOf } from "./lessons.ts";
import { isMarked, mark } from "./progress.ts";
import { follow } from "./strip.ts";

/** The target follows the reader's camera and lights once they rest. */
const PAUSE_MS = 250;

const problemText = (error: unknown): string =>
  isLoadFailure(error) ? failureText(error) : (error as Error).message;

export class ExerciseStrip {
  private readonly canvas = element("canvas", { ...PICTURE_SIZE, role: "img" });
  private readonly caption = element("figcaption");
  readonly target = element("figure", { class: "lesson-target" }, this.canvas, this.caption);
  readonly hint = element("p", { class: "lesson-hint", hidden: true });
  /** Not among the buttons below, which a phone must fit in one row. */
  readonly again = button("", () => follow(this.bench.figure, this.startAgain()), { class: "lesson-again" });
  private readonly status = element("p", { role: "status" });
  private readonly buttons = {
    edit: button("", () => this.edit()),
    hint: button("", () => this.showHint(this.hint.hidden === true)),
    solution: button("", () => this.showSolution()),
    check: button("", () => follow(this.bench.figure, this.check()), { class: "primary" }),
  };
  readonly node = element(
    "div",
    { class: "lesson-strip exercise" },
    this.status,
    element("div", { class: "lesson-actions" }, ...Object.values(this.buttons)),
  );
  private readonly drawTargetSoon = debounced(PAUSE_MS, () => this.drawTarget());
  private solution = "";
  private drawnScene = "";
  private isChecking = false;
  /** What was last said, and of which code. */
  private said: { code: string; text: () => string } | undefined;

  constructor(private readonly bench: Workbench) {
    for (const event of ["marked", "turned"] as const) workOf(bench.figure).on(event, () => this.showAgain());
  }

  update(): void {
    const { figure } = this.bench;
    const solution = figure.value("solution");
    this.node.hidden = this.target.hidden = !solution;
    this.showAgain();
    if (solution !== this.solution) this.start(solution);
    if (!solution) return;

    const hint = proseText(figure.value("hint"));
    setText(this.hint, hint);
    setText(this.caption, t("Target"));
    this.canvas.ariaLabel = t("The picture that your shader should draw");
    setText(this.buttons.edit, t("Edit the code"));
    setText(this.buttons.hint, t("Hint"));
    setText(this.buttons.solution, t("Solution"));
    setText(this.buttons.check, t("Check"));
    setText(this.again, t("Start again"));
    this.buttons.hint.hidden = !hint;
    this.showStatus();
    this.drawTargetSoon();
  }

  /** Only the course's exercises have their starting code at hand. */
  private showAgain(): void {
    const { figure } = this.bench;
    this.again.hidden = workOf(figure).piece.time === 0 || !lessonOf(figure)?.isExercise;
  }

  private start(solution: string): void {
    this.solution = solution;
    this.said = undefined;
    this.drawnScene = "";
    this.showHint(false);
    this.canvas.getContext("2d")?.clearRect(0, 0, PICTURE_SIZE.width, PICTURE_SIZE.height);
    this.bench.figure.waitFor(this.drawTarget());
  }

  /** Where the reader's code is: in the edited view if that has its own, since they may be comparing. */
  private slot(): Slot {
    const view = this.bench.view();
    return { kind: "shader", view: this.bench.figure.preset().compare[view]?.material?.shader ? view : BASE };
  }

  private code(): string {
    return sessionOf(this.bench).text(this.slot());
  }

  private say(text: () => string, code = this.code()): void {
    this.said = { code, text };
    this.showStatus();
  }

  private showStatus(): void {
    const lesson = lessonOf(this.bench.figure);
    if (this.isChecking) setText(this.status, t("Checking…"));
    else if (this.said && this.said.code === this.code()) setText(this.status, this.said.text());
    else setText(this.status, lesson && isMarked("solved", lesson) ? t("You have solved this one.") : "");
  }

  private showHint(isShown: boolean): void {
    this.hint.hidden = !isShown;
    this.buttons.hint.ariaExpanded = String(isShown);
    if (isShown) this.hint.scrollIntoView({ block: "nearest" });
  }

  private edit(): void {
    this.bench.act("selectView", this.slot().view);
    follow(this.bench.figure, this.bench.run("editCode", "shader"));
  }

  private showSolution(): void {
    const { solution } = this;
    openSolution(solution, this.code(), () => this.useCode(solution));
  }

  /** The reader's own code stays in My work, as an earlier version. */
  private useCode(shader: string): Promise<unknown> {
    return sessionOf(this.bench).change(this.slot(), withFile(this.code(), "", shader));
  }

  private async startAgain(): Promise<void> {
    const { preset } = await this.exerciseAsSet();
    await this.useCode(preset.material?.shader ?? "");
  }

  private async drawTarget(): Promise<void> {
    const { figure } = this.bench;
    const { solution } = this;
    const scene = sceneOf(figure, JSON.parse(figure.differences()));
    const key = JSON.stringify(scene);
    if (!solution || key === this.drawnScene) return;
    this.drawnScene = key;
    try {
      const image = await withUnseenFigure(figure, (unseen) => targetOf(unseen, scene));
      if (solution === this.solution) this.canvas.getContext("2d")?.putImageData(image, 0, 0);
    } catch (error) {
      if (solution === this.solution) this.say(() => problemText(error));
    }
  }

  /** One of the course's is checked as it was set, so that putting out the lights does not solve it. */
  private async exerciseAsSet(): Promise<{ preset: Partial<Preset>; lesson?: Lesson }> {
    const { figure } = this.bench;
    const [lesson, current] = [lessonOf(figure), JSON.parse(figure.differences())];
    const preset = lesson && (await presetOf(lesson));
    return preset && preset.solution === current.solution ? { preset, lesson } : { preset: current };
  }

  private async check(): Promise<void> {
    if (this.isChecking) return;
    const { solution } = this;
    this.isChecking = true;
    this.showStatus();
    try {
      await this.compareCode();
    } catch (error) {
      if (solution === this.solution) this.say(() => problemText(error));
    } finally {
      this.isChecking = false;
      this.showStatus();
    }
  }

  private async compareCode(): Promise<void> {
    const { bench, solution } = this;
    const { figure } = bench;
    const [session, slot, code] = [sessionOf(bench), this.slot(), this.code()];
    // The editor may still be waiting for a pause in the typing.
    if (session.isAhead(slot)) await session.change(slot, code);
    if (session.isAhead(slot) || !code.trim()) {
      this.say(() => t("There is no shader that compiles to check. Mend the code first."), code);
      return;
    }

    const includes = Object.entries(materialOf(figure.preset(), slot.view).includes ?? {});
    const files = {
      "material.shader": code,
      ...Object.fromEntries(includes.map(([name, text]) => [`material.includes.${name}`, text])),
    };
    const { preset, lesson } = await this.exerciseAsSet();
    const comparisons = await check(figure, sceneOf(figure, preset), files);
    if (lesson && comparisons.every(({ matches }) => matches)) mark("solved", lesson);
    // The reader may have gone on meanwhile.
    if (solution !== this.solution) return;
    this.say(() => verdictOf(comparisons), code);
    openResults(comparisons, async ({ values }) => {
      const json = JSON.stringify({ ...preset, ...values, ...files });
      reportOutcome(await figure.apply({ json, replace: true }));
    });
  }
}
