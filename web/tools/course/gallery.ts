import chapters from "generated:course";
import { openDialog } from "../../base/dialog.ts";
import { element } from "../../base/dom.ts";
import { proseText, t } from "../../base/language.ts";
import { failureText } from "../../base/loading.ts";
import { adoptStyles } from "../../base/styles.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import sheet from "./gallery.lazy.css";
import { type Lesson, lessonOf, lessons, openLesson } from "./lessons.ts";
import { isMarked } from "./progress.ts";
import { THUMBNAIL_SIZE, thumbnailOf } from "./thumbnails.ts";

adoptStyles(sheet);

const isSolved = (lesson: Lesson): boolean => isMarked("solved", lesson);

function badgeOf(lesson: Lesson): HTMLElement | string {
  if (isSolved(lesson)) return element("strong", { class: "solved" }, `✓ ${t("Solved")}`);
  return isMarked("seen", lesson) ? element("strong", { class: "seen" }, t("Seen")) : "";
}

function tile(lesson: Lesson, isCurrent: boolean, choose: (lesson: Lesson) => void): HTMLElement {
  const opener = element(
    "button",
    { type: "button", "aria-current": isCurrent && "step" },
    element("canvas", { ...THUMBNAIL_SIZE, "data-lesson": lesson.name, "aria-hidden": "true" }),
    element(
      "span",
      {},
      element("small", {}, String(lessons.indexOf(lesson) + 1)),
      " ",
      proseText(lesson.title),
    ),
    badgeOf(lesson),
  );
  opener.addEventListener("click", () => choose(lesson));
  return element("li", {}, opener);
}

function headingOf(chapter: (typeof chapters)[number]): HTMLElement {
  const exercises = chapter.lessons.filter(({ isExercise }) => isExercise);
  const progress = t("{0} of {1} solved", exercises.filter(isSolved).length, exercises.length);
  return element("h3", {}, proseText(chapter.title), exercises.length > 0 ? ` · ${progress}` : "");
}

/** Each picture costs a shader, so only those in sight are drawn. */
function drawWhenSeen(figure: Figure, dialog: HTMLDialogElement): void {
  const inSight = new Set<Element>();
  // The dialog covers the page's notices.
  const problem = element("p", { class: "notice error", role: "alert" });
  const draw = async (canvas: HTMLCanvasElement): Promise<void> => {
    try {
      const image = await thumbnailOf(
        figure,
        lessons.find(({ name }) => name === canvas.dataset.lesson) as Lesson,
        () => dialog.open && inSight.has(canvas),
      );
      if (!image) return;
      canvas.getContext("2d")?.putImageData(image, 0, 0);
      canvas.classList.add("drawn");
      observer.unobserve(canvas);
    } catch (error) {
      // The tile still names and opens its lesson, and is tried again when it next comes into sight.
      problem.textContent = failureText(error);
      dialog.firstElementChild?.after(problem);
    }
  };
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      inSight[isIntersecting ? "add" : "delete"](target);
      if (isIntersecting) draw(target as HTMLCanvasElement);
    }
  });
  for (const canvas of dialog.querySelectorAll("canvas")) observer.observe(canvas);
  dialog.addEventListener("close", () => observer.disconnect());
}

export function openGallery({ figure }: Workbench): void {
  const current = lessonOf(figure);
  const choose = (lesson: Lesson): void => {
    dialog.close();
    openLesson(lesson);
  };
  const content = chapters.flatMap((chapter) => [
    headingOf(chapter),
    element("ol", {}, ...chapter.lessons.map((lesson) => tile(lesson, lesson === current, choose))),
  ]);
  const dialog = openDialog("gallery", t("Lessons"), ...content);
  const currentTile = dialog.querySelector<HTMLElement>("[aria-current]");
  currentTile?.focus();
  currentTile?.scrollIntoView({ block: "center" });
  drawWhenSeen(figure, dialog);
}
