import { showNotice } from "../../base/notices.ts";
import { BASE } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { differencesNow, timesAfter } from "./moment.ts";

/** A longer wait between frames was a sleep or a debugger, and does not count. */
const LONGEST_FRAME_MS = 2000;
const SETS_TIME = /"(compare\.\d\.)?time"\s*:/;

/** Runs `figure.played` on while the preset is `playing` and somebody can see it. */
export class Clock {
  private readonly reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  private isStartedByReader = false;
  private isOnScreen = false;
  private times = "";
  private frameRequest = 0;
  private lastFrame: number | undefined;

  constructor(
    private readonly figure: Figure,
    private readonly onStateChange: () => void,
  ) {
    figure.moment = () => differencesNow(figure);
    figure.on("applied", ({ json, replace = false }) => this.applied(json, replace));
    figure.on("change", () => this.followPreset());
    figure.on("draw", () => this.schedule());
    new IntersectionObserver((entries) => {
      this.isOnScreen = entries.at(-1)?.isIntersecting ?? true;
      this.schedule();
    }).observe(figure.stage);
    document.addEventListener("visibilitychange", () => this.schedule());
    this.reducedMotion.addEventListener("change", () => this.update());
    this.times = this.presetTimes();
  }

  /** With reduced motion, `playing` alone is not enough. */
  isPlaying(): boolean {
    return this.figure.value("playing") && (this.isStartedByReader || !this.reducedMotion.matches);
  }

  seconds(): number {
    return this.figure.value("time") + this.figure.played;
  }

  /** For the reader's own action only. */
  setPlaying(playing: boolean): void {
    this.isStartedByReader = playing;
    this.figure.set({ playing });
  }

  /** Pauses there. End the drag with finishStep(). */
  scrubTo(time: number): void {
    const { figure } = this;
    figure.set({ ...timesAfter(figure, time - figure.value("time")), playing: false }, true);
  }

  private applied(json: string, replace: boolean): void {
    const { figure } = this;
    const playing = figure.value("playing");
    if (replace || !playing) this.isStartedByReader = false;
    if (replace || SETS_TIME.test(json)) this.rewind();
    else if (!playing && figure.played > 0) this.writeMoment();
    this.update();
  }

  /** Joins the change that paused, so that the two are one step to undo and one message. */
  private writeMoment(): void {
    const { core, played } = this.figure;
    const { report } = core.propose(JSON.stringify(timesAfter(this.figure, played)), "", "merge", BASE);
    if (report.errors.length === 0) core.acceptProposal();
  }

  /** Undo and the reset buttons change the preset too, without apply(). */
  private followPreset(): void {
    const times = this.presetTimes();
    if (times !== this.times || !this.figure.value("playing")) this.rewind();
    this.times = times;
    this.update();
  }

  private presetTimes(): string {
    return JSON.stringify(timesAfter(this.figure, 0));
  }

  private rewind(): void {
    if (this.figure.played > 0) this.figure.requestDraw();
    this.figure.played = 0;
    this.lastFrame = undefined;
  }

  private update(): void {
    this.schedule();
    this.onStateChange();
  }

  private schedule(): void {
    if (this.isOnScreen && !document.hidden && this.isPlaying() && this.figure.canDraw()) {
      this.frameRequest ||= requestAnimationFrame((now) => this.advance(now));
      return;
    }
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = 0;
    this.lastFrame = undefined;
  }

  /** Only a frame that is drawn asks for the next, so a failure ends the run. */
  private advance(now: number): void {
    const { figure } = this;
    const elapsed = now - (this.lastFrame ?? now);
    if (elapsed < LONGEST_FRAME_MS) figure.played += elapsed / 1000;
    this.lastFrame = now;
    this.frameRequest = 0;
    figure.surface.hold();
    try {
      figure.drawNow();
    } catch (error) {
      showNotice("error", [(error as Error).message]);
    }
  }
}
