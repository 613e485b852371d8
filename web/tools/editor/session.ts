import { debounced } from "../../base/dom.ts";
import { failure, msg, onLanguage } from "../../base/language.ts";
import type { Report } from "../../base/values.ts";
import { BASE } from "../../core/types.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import type { Unfinished } from "../work/piece.ts";
import { type Work, workOf } from "../work/work.ts";
import { type Cause, EarlierVersions } from "./earlier-versions.ts";
import { applyCode, builtInModelWith, CODE_KINDS, runningCode, type Slot, slotKey } from "./slots.ts";

const TYPING_PAUSE_MS = 250;

interface Ahead extends Unfinished {
  /** The code that runs in its place. */
  over: string | undefined;
}

/** What the reader is writing: the preset's code, or text that stands in for it until it compiles. */
export class CodeSession {
  private readonly work: Work;
  private readonly ahead = new Map<string, Ahead>();
  private readonly reports = new Map<string, { text: string; report: Report }>();
  /** The text that each slot shows, and the one before it if that was replaced at once. */
  private readonly shown = new Map<string, { text: string; replaced?: string }>();
  private readonly afterPause = debounced(TYPING_PAUSE_MS, () => this.compileUntried());
  private readonly listeners: (() => void)[] = [];
  private versions!: EarlierVersions;
  private queue: Promise<unknown> = Promise.resolve();
  private compiling: string | undefined;

  constructor(private readonly bench: Workbench) {
    this.work = workOf(bench.figure);
    this.start();
    this.work.on("turned", () => this.start());
    bench.onChange(() => this.followPreset());
    // Part of an error is put into words when the code is compiled.
    onLanguage(() => {
      for (const key of this.ahead.keys()) this.reports.delete(key);
      this.afterPause();
    });
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  running(slot: Slot): string | undefined {
    return runningCode(this.bench.figure.preset(), slot);
  }

  text(slot: Slot): string {
    return this.ahead.get(slotKey(slot))?.text ?? this.running(slot) ?? "";
  }

  /** The text that the slot's present one took the place of, unless it was typed. */
  replacedText(slot: Slot): string | undefined {
    return this.shown.get(slotKey(slot))?.replaced;
  }

  /** Whether the slot's text is not what the picture shows. */
  isAhead(slot: Slot): boolean {
    return this.text(slot) !== this.running(slot);
  }

  /** The slots whose text does not run. */
  unfinished(): Slot[] {
    return [...this.ahead.values()];
  }

  /** What compiling the slot's present text gave, if that has been tried. */
  report(slot: Slot): Report | undefined {
    const last = this.reports.get(slotKey(slot));
    return last?.text === this.text(slot) ? last.report : undefined;
  }

  /** Keeps the text at once, and compiles it when the typing pauses. With `isLoss`, the text before is kept too. */
  edit(slot: Slot, text: string, isLoss = false): void {
    if (text === this.text(slot)) return;
    this.write(slot, text, isLoss ? "replaced" : "typed");
    this.afterPause();
  }

  /** Runs code that came from elsewhere. A shader starts at its own values, unless one of its name was here before. */
  async open(slot: Slot, text: string): Promise<Report | undefined> {
    // Compiled any later, an edit of a model would put a new shader away again.
    this.compileUntried();
    await this.queue;
    this.write(slot, text, "replaced", true);
    await this.compile(slot, true);
    return this.report(slot);
  }

  /** Replaces the text and compiles at once. The shader keeps its values. */
  async change(slot: Slot, text: string): Promise<Report | undefined> {
    this.write(slot, text, "replaced");
    await this.compile(slot);
    return this.report(slot);
  }

  /** Like open(), for code that has been tried already. */
  adopt(slot: Slot, text: string, report: Report): void {
    this.reports.set(slotKey(slot), { text, report });
    this.write(slot, text, "replaced", true);
  }

  /** Shows the code that runs. */
  revert(slot: Slot): void {
    this.ahead.delete(slotKey(slot));
    this.changed("replaced");
  }

  /** Takes up the piece of work that has come on the screen. */
  private start(): void {
    for (const map of [this.ahead, this.reports, this.shown]) map.clear();
    for (const code of this.work.piece.content.unfinished) {
      const over = this.running(code);
      if (over !== undefined && over !== code.text) this.ahead.set(slotKey(code), { ...code, over });
    }
    this.versions = new EarlierVersions(this.work, this.ownTexts());
    this.noteShown("typed");
    queueMicrotask(() => {
      this.notify();
      this.compileUntried();
    });
  }

  private write({ kind, view }: Slot, text: string, cause: Cause, isNew?: boolean): void {
    const [key, over] = [slotKey({ kind, view }), this.running({ kind, view })];
    this.ahead.set(key, { kind, view, text, isNew: isNew ?? this.ahead.get(key)?.isNew, over });
    // What is being compiled will run in a moment, so then even the old text has to wait its turn.
    if (text === over && this.compiling === undefined) this.ahead.delete(key);
    this.changed(cause);
  }

  private compileUntried(): void {
    for (const code of this.ahead.values()) if (!this.report(code)) this.compile(code);
  }

  /** One at a time, so that a slow translation does not leave a queue of stale ones behind it. */
  private compile(slot: Slot, isNew = false): Promise<unknown> {
    const { piece } = this.work;
    this.queue = this.queue.then(async () => {
      // A link that is on its way in must not get this piece's code.
      await this.bench.figure.idle();
      const ahead = this.ahead.get(slotKey(slot));
      if (piece === this.work.piece && (ahead || isNew))
        await this.compileNow(ahead ?? { ...slot, text: this.text(slot), isNew });
    });
    this.bench.figure.waitFor(this.queue);
    return this.queue;
  }

  private async compileNow(code: Unfinished): Promise<void> {
    const { text, isNew } = code;
    this.compiling = text;
    const report = await applyCode(this.bench, code, text, isNew).catch((error: Error) =>
      failure(msg("That did not work: {0}", error.message)),
    );
    this.compiling = undefined;
    this.reports.set(slotKey(code), { text, report });
    this.followPreset();
  }

  private followPreset(): void {
    for (const [key, code] of this.ahead) {
      const running = this.running(code);
      const isOurDoing = running !== undefined && running === this.compiling;
      if (isOurDoing) Object.assign(code, { over: running, isNew: undefined });
      const hasCaughtUp = running === code.text && (isOurDoing || this.compiling === undefined);
      // Otherwise undo, a file or the panel has put other code there.
      if (hasCaughtUp || running !== code.over) this.ahead.delete(key);
    }
    this.changed("preset");
  }

  private slots(): Slot[] {
    const views = [BASE, ...this.bench.figure.preset().compare.keys()];
    return views.flatMap((view) => CODE_KINDS.map((kind) => ({ kind, view })));
  }

  /** A view that runs the preset's own code adds nothing, unless it has been edited apart. */
  private ownTexts(): string[] {
    return this.slots().flatMap((slot) => {
      const text = this.text(slot);
      const isInherited = slot.view !== BASE && text === this.running({ ...slot, view: BASE });
      return text.trim() && !isInherited && !builtInModelWith(slot.kind, text) ? text : [];
    });
  }

  private noteShown(cause: Cause): void {
    for (const slot of this.slots()) {
      const [before, text] = [this.shown.get(slotKey(slot))?.text, this.text(slot)];
      if (text !== before)
        this.shown.set(slotKey(slot), { text, replaced: cause === "typed" ? undefined : before });
    }
  }

  private changed(cause: Cause): void {
    this.versions.follow(this.ownTexts(), cause);
    this.noteShown(cause);
    this.work.setUnfinished([...this.ahead.values()].map(({ over, ...code }) => code));
    this.notify();
  }

  private notify(): void {
    for (const listener of this.listeners) listener();
  }
}

const sessions = new WeakMap<Workbench, CodeSession>();

export function sessionOf(bench: Workbench): CodeSession {
  const session = sessions.get(bench) ?? new CodeSession(bench);
  sessions.set(bench, session);
  return session;
}
