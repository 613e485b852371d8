// Which of the course's lessons the reader has seen, and which exercises they have solved.

import { readPreference, writePreference } from "../../base/preferences.ts";
import type { Lesson } from "./lessons.ts";

type Mark = "seen" | "solved";

/** Where storage is refused, progress lasts as long as the page. */
const markedHere = new Set<string>();

const keyOf = (mark: Mark, { name }: Lesson): string => `${mark}.${name}`;

export const isMarked = (mark: Mark, lesson: Lesson): boolean =>
  markedHere.has(keyOf(mark, lesson)) || readPreference(keyOf(mark, lesson)) !== null;

export function mark(as: Mark, lesson: Lesson): void {
  markedHere.add(keyOf(as, lesson));
  writePreference(keyOf(as, lesson), "1");
}
