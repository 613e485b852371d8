import { failure, msg } from "../base/language.ts";
import { forReader, reportOutcome, showNotice } from "../base/notices.ts";
import type { Message, Report, Value } from "../base/values.ts";
import {
  BASE,
  type Core,
  type Field,
  type FieldValues,
  type Layout,
  type Manner,
  type Need,
  type Preset,
  viewPath,
} from "../core/types.ts";
import { meetNeeds, type Supplier } from "./needs.ts";
import { ShaderGuard } from "./shader-guard.ts";
import { Surface } from "./surface.ts";

export interface Change {
  /** A preset, or with `replace` false, values to lay over the current one. Keys may be dotted. */
  json: string | Promise<string | Message>;
  /** A link whose typed values go on top. */
  fragment?: string;
  replace?: boolean;
  /** With `replace`: this is another preset in place of the current one, such as a link's, and no edit of it. */
  opens?: boolean;
  /**
   * Makes it the user's edit with this view chosen, to which its paths then go. With BASE they go to all views,
   * and replace what each has of its own. Without it, a path means just the place that it names.
   */
  editedView?: number;
  /** Once this resolves, the change is dropped instead of waiting for what it lacks. */
  outdated?: Promise<undefined>;
  /** More of the same drag follows, and is undone with this. End it with finishStep(). */
  continuing?: boolean;
}

interface Events {
  /** The preset changed. */
  change: [];
  /** A change went through, if only to set what was set. A tool may add to its warnings. `change` comes later. */
  applied: [change: Change & { json: string }, warnings: Message[]];
  /** Another preset has all that it needs and is about to become current. The old one can still be read. */
  opening: [];
  /** It has become current. `change` comes later, unless it equals the old one. */
  opened: [];
  /** A link was opened, well or not. */
  link: [report: Report];
  /** The views are in the drawing buffer, on their way to the screen. A capture has no such event. */
  paint: [width: number, height: number];
  /** A frame was drawn. */
  draw: [];
  /** A click that was no drag, in CSS pixels of the canvas. */
  pick: [x: number, y: number];
}

/** Draws the views into the drawing buffer. A capture must be the finished picture. */
export type Painter = (width: number, height: number, isCapture: boolean) => void;

function mannerOf({ opens, replace, editedView }: Change): Manner {
  if (replace) return opens ? "open" : "replace";
  return editedView === undefined ? "merge" : "edit";
}

/** The preset and its picture: what both pages are built around. */
export class Figure {
  readonly surface: Surface;
  /** Set by start(), before anything else may use the figure. */
  core!: Core;
  /** Tools put here how each kind of resource is loaded. */
  readonly suppliers = new Map<Need["kind"], Supplier>();
  /** The compared view that edits and opened files go to. Only a workbench changes it. */
  editedView = BASE;
  /** A tool that draws more than the core can puts its own here. */
  painter: Painter = (width, height) => this.core.draw(width, height);
  /** The seconds that have run on from the preset's `time`. */
  played = 0;
  /** What a link holds: differences(), at the moment that is shown. */
  moment = (): string => this.differences();
  /** A tool puts here how a link's `preset=URL` is opened. */
  openUrl?: (url: string, fragment: string) => Promise<Report>;

  /**
   * The user's own files that the preset names. Each has itself and its side files by their paths in a saved zip, or
   * nothing if it was never opened here.
   */
  localFiles = (): Map<string, Map<string, Blob> | undefined> => new Map();
  readonly guard = new ShaderGuard(this);

  /** Until then the picture would be the defaults'. */
  isLinkOpen = false;

  private readonly pending = new Set<Promise<unknown>>();
  private readonly listeners = new Map<keyof Events, ((...values: never[]) => void)[]>();
  private readonly outdateEdit = new Map<string, (nothing: undefined) => void>();
  private queue: Promise<unknown> = Promise.resolve();
  private whole: Preset | undefined;
  private revision = 0;
  private lastChange = Number.NEGATIVE_INFINITY;
  private stale = true;
  private hasComplained = false;
  private hasDrawn = false;
  private visible = true;
  private frameRequest = 0;

  constructor(readonly stage: HTMLElement) {
    this.surface = new Surface(stage, {
      solid: true,
      attach: () => this.core.attachContext(),
      detach: () => this.core.detachContext(),
      repaint: () => this.hasDrawn && this.requestDraw(),
      lost: () => this.guard.contextLost(),
      isSeen: () => this.visible,
    });
  }

  start(core: Core): void {
    this.core = core;
    const { surface } = this;
    surface.start(core.wasm);
    core.wasm.shell.uploadImage = (image, format) =>
      surface.withContext((gl) => surface.images.get(image)?.(gl, format));
    new IntersectionObserver((entries) => {
      this.visible = entries.at(-1)?.isIntersecting ?? true;
      surface.releaseWhenIdle();
      if (this.stale && this.hasDrawn) this.requestDraw();
    }).observe(this.stage);
  }

  on<Name extends keyof Events>(name: Name, listener: (...values: Events[Name]) => void): void {
    this.listeners.set(name, [...(this.listeners.get(name) ?? []), listener as (...values: never[]) => void]);
  }

  emit<Name extends keyof Events>(name: Name, ...values: Events[Name]): void {
    for (const listener of this.listeners.get(name) ?? []) listener(...(values as never[]));
  }

  /** The whole preset. It is shared, so do not change it. What runs in every frame of a drag uses value(). */
  preset(): Preset {
    this.whole ??= this.core.wholePreset();
    return this.whole;
  }

  /** One value, as a view has it. */
  value<Path extends keyof FieldValues>(path: Path, view = BASE): FieldValues[Path] {
    return this.core.fieldValue(viewPath(view, path)) as FieldValues[Path];
  }

  /** What differs from the defaults, as JSON. */
  differences(): string {
    return this.core.differences();
  }

  field(path: string, view = BASE): Field | null {
    return this.core.describeField(viewPath(view, path));
  }

  layout(): Layout {
    return this.core.describeLayout(this.stage.clientWidth, this.stage.clientHeight);
  }

  /** Changes take effect in the order given. One with errors changes nothing. Shows no message. */
  apply(change: Change): Promise<Report> {
    if (change.opens) for (const outdate of this.outdateEdit.values()) outdate(undefined);
    const applied = this.queue.then(() => this.applyNow(change));
    this.queue = applied.catch(() => undefined);
    return applied;
  }

  /** Sets values at the places that their paths name, as an author's controls do, and shows any complaint. */
  set(values: Record<string, Value>, continuing = false): Promise<boolean> {
    return this.applyAloud({ json: JSON.stringify(values), continuing });
  }

  /** The same for the chosen view, or all of them, as the panel and the handles do. Takes JSON too. */
  edit(values: Record<string, Value> | string, continuing = false): Promise<boolean> {
    const json = typeof values === "string" ? values : JSON.stringify(values);
    const { editedView } = this;
    // A slow download must not hold up the next choice for the same field.
    const fields = String([editedView, Object.keys(JSON.parse(json))]);
    this.outdateEdit.get(fields)?.(undefined);
    const outdated = new Promise<undefined>((resolve) => this.outdateEdit.set(fields, resolve));
    return this.applyAloud({ json, continuing, editedView, outdated });
  }

  finishStep(): void {
    this.queue = this.queue.then(() => this.core.finishStep());
  }

  /** Call after an export that may have changed the preset. */
  sync(): void {
    const revision = this.core.revision();
    if (revision === this.revision) return;
    this.revision = revision;
    this.whole = undefined;
    // One change is often all; a second soon after it is a drag.
    if (performance.now() - this.lastChange < 1000) this.surface.hold();
    this.lastChange = performance.now();
    // Undo can go back to a mesh or a shader that has been let go.
    if (this.core.lacksResources()) this.set({}).then(() => this.emit("change"));
    this.requestDraw();
    this.emit("change");
  }

  requestDraw(): void {
    this.stale = true;
    if (this.frameRequest || !this.visible || !this.isLinkOpen) return;
    this.frameRequest = requestAnimationFrame(() => {
      this.frameRequest = 0;
      try {
        this.drawNow();
      } catch (error) {
        showNotice("error", [(error as Error).message]);
      }
    });
  }

  /** Makes the next finish() wait for a tool's work. */
  waitFor(work: Promise<unknown>): void {
    const forget = (): unknown => this.pending.delete(work);
    this.pending.add(work);
    work.then(forget, forget);
  }

  /** Resolves at a moment when no change is waiting. */
  async idle(): Promise<void> {
    for (let last: unknown; last !== this.queue; await last) last = this.queue;
  }

  /** Resolves once every change so far is applied and drawn. */
  async finish(): Promise<void> {
    await this.queue;
    this.surface.releaseIfLost();
    // Drawing can find that an image has to be decoded again.
    do {
      while (this.pending.size > 0) await Promise.allSettled(this.pending);
      if (this.stale) this.drawNow();
    } while (this.pending.size > 0);
  }

  /** False while the picture is waiting for a resource, or for the reader's consent. */
  canDraw(): boolean {
    // A frame can be due before the browser has told of a loss.
    this.surface.releaseIfLost();
    return !this.core.lacksResources() && !this.guard.blocks();
  }

  drawNow(): void {
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = 0;
    if (!this.canDraw()) return;
    this.stale = false;
    this.hasDrawn = true;
    this.surface.paint((width, height) => {
      this.core.setPlayed(this.played);
      this.painter(width, height, false);
      this.emit("paint", width, height);
    });
    this.emit("draw");
  }

  private async applyAloud(change: Change): Promise<boolean> {
    const report = await this.apply(change);
    const hasComplaint = report.errors.length + report.warnings.length > 0;
    // A drag withdraws a complaint about an edit, but leaves the notes that came with a link or a file.
    if (hasComplaint || this.hasComplained || !change.continuing) reportOutcome(report);
    this.hasComplained = hasComplaint;
    return report.errors.length === 0;
  }

  private async applyNow(change: Change): Promise<Report> {
    const { core } = this;
    const { fragment = "", editedView = BASE, continuing = false, outdated } = change;
    const json = await change.json;
    if (typeof json !== "string") return failure(json);
    const manner = mannerOf(change);
    const propose = () => core.propose(json, fragment, manner, editedView);
    if (!continuing) core.finishStep();
    const loadWarnings: Report["warnings"] = [];
    let proposal = propose();
    // A shader that has been translated can name textures, so there may be a second round.
    while (proposal.needs.length > 0) {
      this.stage.classList.add("waiting");
      const loading = meetNeeds(this.suppliers, proposal.needs);
      const loaded = await Promise.race([loading, outdated ?? loading]);
      this.stage.classList.remove("waiting");
      if (!loaded) return { errors: [], warnings: [] };
      if (loaded.errors.length > 0) return loaded;
      loadWarnings.push(...loaded.warnings);
      const asked = JSON.stringify(proposal.needs);
      proposal = propose();
      // Such a source does not reach the core again unchanged, so it would be asked for without end.
      if (JSON.stringify(proposal.needs) === asked)
        return failure(
          msg("A shader or a URL holds a NUL or a byte that is not text. Remove it and try again."),
        );
      this.requestDraw();
    }
    const { errors, warnings } = proposal.report;
    if (proposal.mustCompile) errors.push(...this.surface.withContext(() => core.compileProposal()).errors);
    if (errors.length === 0) {
      if (manner === "open") this.emit("opening");
      core.acceptProposal();
      this.whole = undefined;
      if (manner === "open") {
        this.editedView = BASE;
        this.emit("opened");
      }
      this.emit("applied", { ...change, json }, loadWarnings);
    }
    if (!continuing) core.finishStep();
    this.sync();
    return { errors, warnings: [...warnings.map(forReader), ...loadWarnings] };
  }
}
