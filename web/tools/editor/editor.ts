import { button, byId, element, setAttributes, setText } from "../../base/dom.ts";
import { messageText, onLanguage, t } from "../../base/language.ts";
import { reportOutcome, showDone, showOutcome } from "../../base/notices.ts";
import { BASE } from "../../core/types.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { readArrival } from "../shaders/arrival.ts";
import { hasDefinition, hasProgram, isBrdf } from "../shaders/signs.ts";
import { filesOf, fileText, withFile } from "../shaders/sources.ts";
import type { EditorPlace } from "../work/piece.ts";
import { type Work, workOf } from "../work/work.ts";
import { addedExtensionsOf } from "./added-extensions.ts";
import { Advice } from "./advice.ts";
import { openPasted } from "./arrivals.ts";
import { CodeBox } from "./code-box.ts";
import { canCompare, compareWithBuiltIn } from "./compare.ts";
import { FileTabs } from "./file-tabs.ts";
import "./editor-styles.ts";
import type { CodeKind } from "../files/opened-code.ts";
import { openHelpDialog } from "./help-dialog.ts";
import { InvalidPixels } from "./invalid-pixels.ts";
import { type Problem, problemsOf } from "./problems.ts";
import { type CodeSession, sessionOf } from "./session.ts";
import { CODE_KINDS, kindName, type Place, type Slot, slotKey } from "./slots.ts";
import { type Remedy, Status } from "./status.ts";
import { subjectOf } from "./subject.ts";
import { TabList } from "./tab-list.ts";

/** On a phone there is room for the code or for the controls. Says whether the sheet moved. */
function setSheetFolded(folded: boolean): boolean {
  const grip = byId("grip");
  const moves = grip.offsetHeight > 0 && byId("sheet").classList.contains("folded") !== folded;
  if (moves) grip.click();
  return moves;
}

/** Without a shader that runs, the built-in models would pass for its result. */
function showAsNotRunning(isSo: boolean): void {
  setAttributes(byId("stage"), { "data-not-running": isSo && t("Your shader is not running yet") });
}

class EditorPane {
  private readonly node = element("section", { class: "editor" });
  private readonly session: CodeSession;
  private readonly work: Work;
  private readonly box = new CodeBox({
    sources: () => this.text(),
    edited: (text, isLoss) => this.write(text, isLoss),
    pasted: (text, cursorLine) => this.takePaste(text, cursorLine),
    escaped: () => {
      (this.fileTabs.selected ? this.fileTabs : this.tabs).focus();
      return true;
    },
  });
  private readonly tabs = new TabList<CodeKind>(this.box.host, (kind) => this.select(kind));
  private readonly fileTabs: FileTabs = new FileTabs(this.box.host, {
    sources: () => this.text(),
    wanted: () => this.advice.missingFiles,
    edit: (sources, isLoss) => this.session.edit(this.slot(), sources, isLoss),
    selected: () => this.update(),
    focusCode: () => this.box.focus(),
  });
  private readonly advice: Advice;
  private readonly status: Status;
  private readonly invalidPixels: InvalidPixels;
  private readonly closeButton = button("×", () => this.close(), { class: "dismiss" });
  private readonly actions = {
    revert: this.vanishingButton(() => this.session.revert(this.slot())),
    compare: this.vanishingButton(() => compareWithBuiltIn(this.bench)),
    search: button("", () => this.box.search()),
    help: button("", openHelpDialog),
    export: button("", () => this.bench.run("exportShader")),
  };
  private kind: CodeKind = "diffuse";
  /** A view that the editor selected, not the reader. It must not stay selected in the next lesson. */
  private chosenView: number | undefined;
  private shownSlot = "";
  private problems: Problem[] = [];
  private foldedSheet = false;
  /** The code was opened before it had been compiled, and has not been touched since. */
  private awaitsProblems = false;

  constructor(private readonly bench: Workbench) {
    this.session = sessionOf(bench);
    this.work = workOf(bench.figure);
    this.status = new Status(bench, this.session, (problem) => {
      this.goTo(problem);
      this.box.focus();
    });
    this.advice = new Advice(bench.figure, () => this.update());
    this.invalidPixels = new InvalidPixels(bench.figure, () => this.update());
    this.node.append(
      element("div", { class: "editor-tabs" }, this.tabs.node, this.closeButton),
      this.fileTabs.node,
      this.box.host,
      this.status.node,
      element("div", { class: "editor-actions" }, ...Object.values(this.actions)),
    );
    this.session.onChange(() => this.update());
    addedExtensionsOf(bench).handTo((load) =>
      bench.figure.waitFor(load().then((added) => this.box.add(added))),
    );
    onLanguage(() => this.update());
    bench.figure.on("change", () => this.node.isConnected && this.invalidPixels.checkSoon());
    this.work.on("turned", () => this.turn());
  }

  open(kind = this.turnToSubject()): void {
    this.foldedSheet = setSheetFolded(true) || this.foldedSheet;
    if (!this.node.isConnected) byId("editor-pane").append(this.node);
    this.start(kind);
    this.invalidPixels.checkSoon();
  }

  goTo({ file, line }: Place): void {
    if (file !== undefined && this.fileTabs.files().includes(file)) this.fileTabs.select(file);
    if (line) this.box.goTo(line);
  }

  /** With a finger, focusing the code would bring up a keyboard over it. */
  focus(): void {
    (matchMedia("(pointer: coarse)").matches ? this.tabs : this.box).focus();
  }

  /** A button that goes once it is pressed, and so must pass the focus on. */
  private vanishingButton(action: () => unknown): HTMLButtonElement {
    return button("", () => {
      this.focus();
      return action();
    });
  }

  /** A bare program runs by itself, and a function or a struct replaces its namesake. */
  private takePaste(text: string, cursorLine: number): boolean {
    const file = this.fileTabs.selected;
    const isFillingInclude = file !== "" && !fileText(this.text(), file).trim();
    if (isFillingInclude) return false;
    const isProgram = /^\s*(```.*\s+)?(CG|HLSL)PROGRAM/.test(text) && hasProgram(text);
    const isPiece = this.kind === "shader" && hasDefinition(text);
    if (isProgram) this.bench.figure.waitFor(openPasted(this.bench, text));
    else if (isPiece) this.bench.figure.waitFor(this.replaceOrInsert(text, cursorLine));
    return isProgram || isPiece;
  }

  private async replaceOrInsert(text: string, cursorLine: number): Promise<void> {
    const sources = this.text();
    const arrival = await readArrival(
      this.bench.figure,
      text,
      sources,
      cursorLine,
      this.fileTabs.selected,
    ).catch(() => undefined);
    // A copy of a function as it stands is pasted to be renamed.
    if (arrival?.kind === "edit" && sources === this.text() && arrival.edited !== sources) {
      for (const [file, edited] of filesOf(arrival.edited)) this.rewrite(file, edited);
      showDone(arrival.messages.map(messageText).join(" "));
    } else if (arrival?.kind === "refused") {
      reportOutcome({ errors: arrival.messages, warnings: [] });
    } else {
      this.box.insert(text);
    }
  }

  private write(text: string, isLoss: boolean): void {
    this.awaitsProblems = false;
    this.session.edit(this.slot(), withFile(this.text(), this.fileTabs.selected, text), isLoss);
  }

  /** Through the box, where it can be seen and undone. */
  private rewrite(file: string, text: string): void {
    if (text === fileText(this.text(), file)) return;
    this.fileTabs.select(file);
    this.write(this.box.rewrite(text), true);
  }

  private remedies(): Remedy[] {
    const fixes = this.advice.fixes.map(({ label, text }) => ({
      label: messageText(label),
      apply: () => {
        this.focus();
        // What was said of the old text no longer holds.
        showOutcome({ ok: true, errors: [], warnings: [] });
        this.rewrite("", text);
      },
    }));
    const pastes = this.fileTabs
      .missing()
      .filter((file) => file !== this.fileTabs.selected)
      .map((file) => ({ label: t("Paste {0}…", file), apply: () => this.fileTabs.startWriting(file) }));
    return [...fixes, ...pastes];
  }

  private close(): void {
    this.node.remove();
    this.releaseView();
    this.work.setEditor(undefined);
    showAsNotRunning(false);
    if (this.foldedSheet) setSheetFolded(false);
    this.foldedSheet = false;
    byId("editCode").focus();
  }

  private slot(): Slot {
    return { kind: this.kind, view: this.bench.view() };
  }

  private text(): string {
    return this.session.text(this.slot());
  }

  /** Selects the view that has the code that is most likely wanted, and gives its kind. */
  private turnToSubject(): CodeKind {
    const { bench, session } = this;
    this.releaseView();
    const subject = subjectOf(bench.figure.preset(), JSON.parse(bench.figure.differences()), bench.view());
    const unfinished = CODE_KINDS.find((kind) => session.isAhead({ kind, view: bench.view() }));
    if (unfinished && subject.kind !== "shader") return unfinished;
    if (subject.view !== bench.view()) {
      this.chosenView = subject.view;
      bench.act("selectView", subject.view);
    }
    return subject.kind;
  }

  private releaseView(): void {
    if (this.bench.view() === this.chosenView) this.bench.act("selectView", BASE);
    this.chosenView = undefined;
  }

  /** Another piece of work has come. If it had an editor open, the plug brings that back. */
  private turn(): void {
    this.box.forget();
    this.shownSlot = "";
    if (this.node.isConnected && !this.work.piece.content.editor)
      queueMicrotask(() => this.start(this.turnToSubject()));
  }

  private start(kind: CodeKind): void {
    this.select(kind);
    this.awaitsProblems = !this.isTried();
    this.goToFirstError();
  }

  private goToFirstError(): void {
    this.goTo(this.problems.find(({ severity, line }) => severity === "error" && line) ?? {});
  }

  private isTried(): boolean {
    return this.session.report(this.slot()) !== undefined || !this.session.isAhead(this.slot());
  }

  private select(kind: CodeKind): void {
    this.kind = kind;
    this.shownSlot = "";
    this.update();
  }

  /** The tabs of one shader's files must not stay for another's. */
  private followFiles(isNewSlot: boolean): void {
    const { selected } = this.fileTabs;
    const isGone = this.box.holdsTextOf(selected) && !filesOf(this.text()).has(selected);
    if (isNewSlot || isGone) this.fileTabs.reset();
    if (isNewSlot) this.advice.clear();
  }

  private update(): void {
    if (!this.node.isConnected) return;
    const { session } = this;
    const slot = this.slot();
    const report = session.report(slot);
    const isNewSlot = slotKey(slot) !== this.shownSlot;
    this.shownSlot = slotKey(slot);
    this.followFiles(isNewSlot);
    const file = this.fileTabs.selected;
    const text = this.text();
    const isTried = this.isTried();
    if (slot.kind === "shader") this.advice.follow(text, isTried);

    const replaced = session.replacedText(slot);
    const isNewText = this.box.show(
      { ...slot, file },
      fileText(text, file),
      replaced && fileText(replaced, file),
    );
    this.work.setEditor({ ...slot, file, line: this.box.cursorLine() });
    this.box.setApplied(!session.isAhead(slot));
    // While the reader types, the last problems stay, and their marks move with the text.
    if (isTried || isNewSlot) this.problems = report ? problemsOf(report, slot.kind, text) : [];
    if (isTried || isNewSlot || isNewText) this.box.mark(this.problems);
    this.updateTabs(slot, text);
    this.status.update(slot, this.problems, this.remedies(), this.invalidPixels.found);
    this.updateButtons(slot);
    showAsNotRunning(slot.kind === "shader" && session.running(slot) === "" && this.hasErrors());
    if (this.awaitsProblems && isTried) {
      this.awaitsProblems = false;
      this.goToFirstError();
    }
  }

  private updateTabs({ kind }: Slot, text: string): void {
    this.tabs.show(
      CODE_KINDS.map((value) => ({ value, id: `editor-tab-${value}`, label: kindName(value) })),
      kind,
    );
    this.fileTabs.node.hidden = kind !== "shader" || !text || isBrdf(text);
    if (!this.fileTabs.node.hidden) this.fileTabs.show(this.problems);
  }

  private hasErrors(): boolean {
    return this.problems.some(({ severity }) => severity === "error");
  }

  private updateButtons({ kind }: Slot): void {
    const show = (action: HTMLElement, label: string, isShown = true): void => {
      setText(action, label);
      action.hidden = !isShown;
    };
    show(this.actions.revert, t("Revert"), this.hasErrors());
    show(
      this.actions.compare,
      t("Compare with the built-in model"),
      kind === "shader" && canCompare(this.bench),
    );
    show(this.actions.search, t("Search"));
    show(this.actions.help, t("Help"), kind !== "shader");
    show(this.actions.export, t("Export…"));
    setAttributes(this.node, { "aria-label": t("Code editor") });
    setAttributes(this.closeButton, { "aria-label": t("Close the editor") });
  }
}

const panes = new WeakMap<Workbench, EditorPane>();

function showPane(bench: Workbench, tab: unknown): EditorPane {
  const pane = panes.get(bench) ?? new EditorPane(bench);
  panes.set(bench, pane);
  pane.open(CODE_KINDS.find((kind) => kind === tab));
  return pane;
}

/** `tab` is a CodeKind. Without one, the editor shows the code that is most likely wanted. */
export function openEditor(bench: Workbench, tab?: string): void {
  // The editor says the same, and the picture needs the room.
  document.querySelector(".notice.shader-runs")?.remove();
  showPane(bench, tab).focus();
}

export function showPlace(bench: Workbench, place: Place): void {
  if (place.view !== undefined && place.view !== bench.view()) bench.act("selectView", place.view);
  showPane(bench, place.kind).goTo(place);
}

/** Puts the editor back as a piece of work had it, without taking the focus. */
export function reopenEditor(bench: Workbench, { view, ...place }: EditorPlace): void {
  showPlace(bench, { ...place, view: bench.figure.preset().compare[view] ? view : BASE });
}
