import type { Command as PanelCommand, Exports as PlaygroundCore } from "#bindings/playground";
import { failureText } from "../base/loading.ts";
import { showNotice } from "../base/notices.ts";
import { BASE } from "../core/types.ts";
import type { Figure } from "../figure/figure.ts";

/** What the panel, the HTML controls, the top bar and the tools can ask for. */
export type CommandName =
  | Exclude<PanelCommand, "edit" | "type">
  | "exportShader"
  | "lessons"
  | "myWork"
  | "openFolder"
  | "saveBundle"
  | "share";

/** Runs with the playground's first frame, so it must be small, and load the rest on first use. */
export type BenchTool = (bench: Workbench) => void;

type Action =
  | "undo"
  | "redo"
  | "selectView"
  | "selectLight"
  | "duplicateView"
  | "removeView"
  | "addLight"
  | "removeLight"
  | "useUnityScene";

/** The playground's figure, with its commands and the notion of which view and light are being edited. */
export class Workbench {
  readonly commands = new Map<CommandName, (argument?: string) => unknown>();
  private readonly listeners: (() => void)[] = [];
  private selection = "";

  constructor(
    readonly figure: Figure,
    readonly core: PlaygroundCore,
  ) {
    figure.on("change", () => this.notify());
    // Opening the same preset again changes nothing but the selection.
    figure.on("opened", () => queueMicrotask(() => this.sync()));
  }

  async run(name: CommandName, argument?: string): Promise<void> {
    try {
      await this.commands.get(name)?.(argument);
    } catch (error) {
      showNotice("error", [failureText(error)]);
    }
  }

  /** The compared view that edits go to, or BASE for all of them. */
  view(): number {
    return this.core.editedView();
  }

  /** "compare.1.show" for "show" while the second view is being edited. */
  target(path: string): string {
    return this.core.editTarget(path);
  }

  /** Runs after each change of the preset or of the selection. */
  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  act(action: Action, index = BASE): void {
    // An earlier action may have named something that did not arrive, so this is another try.
    if (this.core.lacksResources()) this.figure.set({});
    this.core.finishStep();
    this.core[action](index);
    this.core.finishStep();
    this.sync();
  }

  /** Call after an export that may have changed the preset or the selection. */
  sync(): void {
    this.figure.sync();
    if (this.selection !== this.currentSelection()) this.notify();
  }

  private currentSelection(): string {
    return `${this.view()} ${this.core.editedLight()}`;
  }

  /** Brings up to date all that follows onChange(). */
  notify(): void {
    this.selection = this.currentSelection();
    if (this.figure.editedView !== this.view()) {
      this.figure.editedView = this.view();
      this.figure.requestDraw();
    }
    for (const listener of this.listeners) listener();
  }
}
