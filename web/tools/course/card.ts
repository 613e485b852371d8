// The text and controls under the picture, for a lesson or any other preset that has prose.

import { button, byId, element, setAttributes, setText } from "../../base/dom.ts";
import { onLanguage, proseText, t } from "../../base/language.ts";
import { adoptStyles } from "../../base/styles.ts";
import { Controls } from "../../figure/controls.ts";
import type { Figure } from "../../figure/figure.ts";
import { loadWhen } from "../../figure/tools.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import sheet from "./card.lazy.css";
import codeSheet from "./code.lazy.css";
import type { ExerciseStrip } from "./exercise-strip.ts";
import { type Lesson, lessonOf, lessons, openLesson } from "./lessons.ts";
import { ModelStrip } from "./model-strip.ts";
import { controlsInUse } from "./open-listing.ts";
import { mark } from "./progress.ts";

/** A phone has no room for both the panel and the card, and the card has the lesson's controls. */
function foldPhonePanel(): void {
  const grip = byId("grip");
  if (grip.offsetParent && grip.ariaExpanded === "true") grip.click();
}

class Card {
  private readonly heading = button("", () => this.setOpen(this.body.hidden === true), {
    "aria-expanded": "true",
  });
  private readonly position = element("span", { class: "position" });
  private readonly previous = button("", () => this.step(-1), { class: "previous" });
  private readonly next = button("", () => this.step(1), { class: "next primary" });
  private readonly steps = element("nav", {}, this.position, this.previous, this.next);
  private readonly description = element("p");
  private readonly invitation = element("strong");
  private readonly exercise = element("span");
  private readonly task = element("p", { class: "task" }, this.invitation, " ", this.exercise);
  private readonly inputs = element("div");
  private readonly body = element(
    "div",
    { class: "lesson-body", tabindex: 0 },
    this.description,
    element("div", {}, this.task, this.inputs),
  );
  private readonly root = element(
    "section",
    { class: "lesson-card" },
    element(
      "div",
      { class: "lesson-head" },
      element("h2", { "aria-live": "polite" }, this.heading),
      this.steps,
    ),
    this.body,
  );
  private readonly controls: Controls;
  private readonly figure: Figure;
  private readonly modelStrip: ModelStrip;
  private exerciseStrip: ExerciseStrip | undefined;
  private lesson: Lesson | undefined;

  constructor(private readonly bench: Workbench) {
    this.figure = bench.figure;
    this.controls = new Controls(this.figure, this.inputs);
    this.modelStrip = new ModelStrip(bench);
    this.body.append(this.modelStrip.node);
    // The other half of foldPhonePanel: the card makes way for the panel, and comes back after it.
    const grip = byId("grip");
    grip.addEventListener("click", () => this.setOpen(grip.ariaExpanded !== "true"));
  }

  async addExerciseStrip(): Promise<void> {
    const strip = new (await import("./exercise-strip.ts")).ExerciseStrip(this.bench);
    this.exerciseStrip = strip;
    this.body.append(strip.target, strip.hint, strip.again, strip.node);
    this.update();
  }

  update(): void {
    const { figure } = this;
    this.exerciseStrip?.update();
    const [description, exercise] = [
      proseText(figure.value("description")),
      proseText(figure.value("exercise")),
    ];
    const isExercise = figure.value("solution") !== "";
    if (!description && !exercise && !isExercise) {
      this.root.remove();
      return;
    }
    if (!this.root.isConnected) {
      byId("lesson").append(this.root);
      foldPhonePanel();
    }
    setText(this.heading, proseText(figure.value("title")) || t("About this picture"));
    setText(this.description, description);
    setText(this.invitation, t("Try it:"));
    setText(this.exercise, exercise);
    this.task.hidden = !exercise;
    const lesson = lessonOf(figure);
    this.controls.show(lesson ? controlsInUse(figure) : figure.value("controls"), true);
    this.modelStrip.update(isExercise || lesson?.isExercise ? undefined : lesson?.name);
    this.showPlace(lesson);
  }

  private showPlace(lesson: Lesson | undefined): void {
    if (lesson !== this.lesson) this.body.scrollTop = 0;
    if (lesson && lesson !== this.lesson) mark("seen", lesson);
    this.lesson = lesson;
    this.steps.hidden = !lesson;
    this.steps.ariaLabel = t("Lessons");
    setText(this.position, lesson ? `${lessons.indexOf(lesson) + 1} / ${lessons.length}` : "");
    for (const [node, label, target] of [
      [this.previous, t("Previous"), this.neighbour(-1)],
      [this.next, t("Next"), this.neighbour(1)],
    ] as const) {
      setText(node, label);
      // Unlike `disabled`, this lets the button keep the keyboard's focus at the end of the course.
      setAttributes(node, {
        "aria-label": label,
        "aria-disabled": String(!target),
        title: proseText(target?.title) || undefined,
      });
    }
  }

  private neighbour(offset: number): Lesson | undefined {
    return this.lesson && lessons[lessons.indexOf(this.lesson) + offset];
  }

  private step(offset: number): void {
    const target = this.neighbour(offset);
    if (target) openLesson(target);
  }

  private setOpen(open: boolean): void {
    this.body.hidden = !open;
    this.heading.ariaExpanded = String(open);
    if (open) foldPhonePanel();
  }
}

export function attach(bench: Workbench): void {
  const { figure } = bench;
  adoptStyles(sheet);
  adoptStyles(codeSheet);
  const card = new Card(bench);
  figure.on("change", () => card.update());
  onLanguage(() => card.update());
  loadWhen(
    figure,
    () => figure.value("solution") !== "",
    () => card.addExerciseStrip(),
  );
}
