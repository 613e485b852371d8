import { hasAllOf } from "../shaders/sources.ts";
import type { Work } from "../work/work.ts";

/** Why the code changed: keys, something that took its place at once, or a change of the preset such as undo. */
export type Cause = "typed" | "replaced" | "preset";

/** Has the work stored as it was whenever some of its code is about to go, unless it is being typed over. */
export class EarlierVersions {
  private present: string[];
  /** The code that this piece has had, and that undo may therefore bring back. */
  private readonly seen: Set<string>;
  private readonly kept = new Set<string>();
  private hasReturned = false;

  /** `texts` is all of the piece's own code. */
  constructor(
    private readonly work: Work,
    texts: string[],
  ) {
    this.present = texts;
    this.seen = new Set(texts);
  }

  follow(texts: string[], cause: Cause): void {
    const isGone = (old: string): boolean =>
      !texts.includes(old) && !texts.some((text) => hasAllOf(text, old));
    const gone = this.present.filter(isGone);
    if (gone.length > 0) {
      // In a run of undos, only the first takes away finished work. The others pass through its early stages.
      const isReturn = cause === "preset" && texts.every((text) => this.seen.has(text));
      if (cause !== "typed" && !(isReturn && this.hasReturned) && gone.some((old) => !this.kept.has(old))) {
        this.work.keepEarlier();
        for (const old of this.present) this.kept.add(old);
      }
      this.hasReturned = isReturn;
    }
    this.present = texts;
    if (cause !== "typed") for (const text of texts) this.seen.add(text);
  }
}
