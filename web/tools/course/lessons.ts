import chapters from "generated:course";
import { messageText } from "../../base/language.ts";
import type { Preset } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { fetchPreset } from "../../figure/open-link.ts";
import { goTo } from "../../workbench/navigate.ts";

export const lessons = chapters.flatMap((chapter) => chapter.lessons);

export type Lesson = (typeof lessons)[number];

/** A lesson is known by its title, which survives edits, links and saved files. */
export function lessonOf(figure: Figure): Lesson | undefined {
  const title = figure.value("title");
  return lessons.find((lesson) => typeof title === "object" && lesson.title.en === title.en);
}

/** The lesson as it was written. */
export async function presetOf({ name }: Lesson): Promise<Partial<Preset>> {
  const json = await fetchPreset(name);
  if (typeof json !== "string") throw new Error(messageText(json));
  return JSON.parse(json);
}

export const openLesson = ({ name }: Lesson): void => goTo(`preset=${name}`);
