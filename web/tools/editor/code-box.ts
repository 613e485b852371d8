import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { openSearchPanel, searchPanelOpen } from "@codemirror/search";
import {
  type ChangeSet,
  Compartment,
  EditorState,
  type Extension,
  type Text,
  type TransactionSpec,
} from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { element } from "../../base/dom.ts";
import { language, t } from "../../base/language.ts";
import { withFile } from "../shaders/sources.ts";
import { assistance } from "./assistance.ts";
import sheet from "./code-box.lazy.css";
import { folding, foldTags, unfoldAt } from "./folds.ts";
import { importHighlighting, modelHighlighting } from "./highlighting.ts";
import type { Problem } from "./problems.ts";
import { searching } from "./searching.ts";
import { setApplied, shownText } from "./shown-text.ts";
import { kindName, type Slot, slotKey } from "./slots.ts";
import { startOf } from "./subject.ts";

interface Owner {
  /** The whole text of the slot, of which the box may show one file. */
  sources(): string;
  /** With `isLoss`, much of the text went at once. */
  edited(text: string, isLoss: boolean): void;
  /** Says whether it takes over a paste that would replace no selection. */
  pasted(text: string, cursorLine: number): boolean;
  /** Moves the focus out, and says whether it did. */
  escaped(): boolean;
}

/** One text of a slot. */
export interface Page extends Slot {
  /** An include's name, or "" for the code itself. */
  file: string;
}

interface Parked {
  text: string;
  state: EditorState;
}

const FEW_LINES = 3;

function rangeOfLine(doc: Text, line: number): { from: number; to: number } {
  const { from, to, text } = doc.line(Math.min(Math.max(line, 1), doc.lines));
  return { from: from + Math.max(0, text.search(/\S/)), to };
}

/** Whether the changes took away the whole text, or more than a few lines in a row. */
function removesMuch(changes: ChangeSet, old: Text): boolean {
  let isMuch = false;
  changes.iterChangedRanges((from, to) => {
    const lines = old.lineAt(to).number - old.lineAt(from).number;
    isMuch ||= lines > FEW_LINES || (to - from === old.length && to > 1);
  });
  return isMuch;
}

/** Changes only what differs, as one step to undo. */
function rewriting(state: EditorState, text: string): TransactionSpec {
  const [old, fresh] = [state.doc.toString(), state.toText(text).toString()];
  const shorter = Math.min(old.length, fresh.length);
  let [from, kept] = [0, 0];
  while (from < shorter && old[from] === fresh[from]) ++from;
  while (from + kept < shorter && old.at(-1 - kept) === fresh.at(-1 - kept)) ++kept;
  return {
    changes: { from, to: old.length - kept, insert: fresh.slice(from, fresh.length - kept) },
    selection: { anchor: from },
    annotations: isolateHistory.of("full"),
  };
}

/** The cursor goes to the code that matters, and a model's tags are folded. */
function atStart(state: EditorState, { kind }: Page): EditorState {
  const placed = state.update({ selection: { anchor: startOf(kind, state.doc.toString()) } }).state;
  return placed.update({ effects: kind === "shader" ? [] : foldTags(placed) }).state;
}

/** Left to do this itself, Chrome carries the old text's colour over in a style attribute, against the CSP. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || data === null || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

/** CodeMirror. In a shadow root its styles are adopted sheets, which a strict CSP allows. */
export class CodeBox {
  readonly host = element("div", { class: "editor-code", id: "editor-panel", role: "tabpanel" });
  private readonly view: EditorView;
  /** Each text keeps its cursor and its undo history while another is shown. */
  private readonly parked = new Map<string, Parked>();
  private readonly added = new Compartment();
  private additions: Extension = [];
  private key = "";
  private text = "";

  constructor(private readonly owner: Owner) {
    const root = this.host.attachShadow({ mode: "open" });
    const styles = new CSSStyleSheet();
    styles.replaceSync(sheet);
    root.adoptedStyleSheets = [styles];
    this.view = new EditorView({ root, parent: root });
    // An error message or a phone's keyboard must not cover the line that is being typed.
    new ResizeObserver(() => this.view.hasFocus && this.revealCursor("nearest")).observe(this.host);
  }

  /** Says whether that is another text than before. Undo leads back to the page's last text, or else to `replaced`. */
  show(page: Page, text: string, replaced?: string): boolean {
    const key = `${slotKey(page)} ${language()} ${page.file}`;
    if (key === this.key && text === this.text) return false;
    this.host.dataset.file = page.file;
    this.parked.set(this.key, { text: this.text, state: this.view.state });
    [this.key, this.text] = [key, text];
    const start = this.parked.get(key) ?? this.fresh(page, replaced ?? text);
    this.view.setState(
      start.text === text
        ? start.state
        : atStart(start.state.update(rewriting(start.state, text)).state, page),
    );
    this.view.dispatch({ effects: this.added.reconfigure(this.additions) });
    this.revealCursor("center");
    return true;
  }

  /** For another piece of work, which undo must not lead out of. */
  forget(): void {
    this.parked.clear();
    this.key = "";
  }

  cursorLine(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  holdsTextOf(file: string): boolean {
    return this.host.dataset.file === file && this.text !== "";
  }

  add(extension: Extension): void {
    this.additions = [this.additions, extension];
    this.view.dispatch({ effects: this.added.reconfigure(this.additions) });
  }

  setApplied(isApplied: boolean): void {
    if (this.view.state.field(shownText).isApplied !== isApplied)
      this.view.dispatch({ effects: setApplied.of(isApplied) });
  }

  /** Marks those of the problems that lie in the text that is shown. */
  mark(problems: Problem[]): void {
    const { state } = this.view;
    const marks = problems.flatMap(({ file, line, severity, text }): Diagnostic[] =>
      line !== undefined && file === state.field(shownText).file
        ? [{ ...rangeOfLine(state.doc, line), severity, message: text }]
        : [],
    );
    this.view.dispatch(setDiagnostics(state, marks), {
      effects: marks.flatMap(({ from }) => unfoldAt(state, from)),
    });
  }

  goTo(line: number): void {
    this.view.dispatch({ selection: { anchor: rangeOfLine(this.view.state.doc, line).from } });
    this.revealCursor("center");
  }

  search(): void {
    openSearchPanel(this.view);
  }

  /** Gives the text, with the box's line ends. */
  rewrite(text: string): string {
    this.view.dispatch(rewriting(this.view.state, text), { scrollIntoView: true });
    return this.view.state.doc.toString();
  }

  insert(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text), {
      userEvent: "input.paste",
      scrollIntoView: true,
    });
  }

  focus(): void {
    this.view.focus();
  }

  private revealCursor(y: "center" | "nearest"): void {
    this.view.dispatch({
      effects: EditorView.scrollIntoView(this.view.state.selection.main.head, { y, yMargin: 24 }),
    });
  }

  private fresh(page: Page, text: string): Parked {
    return {
      text,
      state: atStart(EditorState.create({ doc: text, extensions: this.extensions(page) }), page),
    };
  }

  private extensions({ kind, view, file }: Page): Extension {
    const invitation = file
      ? t("Paste the text of {0} here.", file)
      : t("Paste a Unity shader or a .brdf file here, or drop one on the page.");
    return [
      shownText.init(() => ({ kind, view, file, isApplied: false })),
      this.added.of(this.additions),
      kind === "shader" ? [importHighlighting, placeholder(invitation)] : modelHighlighting,
      searching(),
      assistance((doc) => ({ kind, file, sources: withFile(this.owner.sources(), file, doc) })),
      lineNumbers(),
      history(),
      folding,
      indentOnInput(),
      bracketMatching(),
      highlightActiveLine(),
      EditorView.lineWrapping,
      EditorView.darkTheme.of(true),
      // Tab is left unbound, so that it moves the focus on as it does everywhere else.
      keymap.of([{ key: "Escape", run: () => this.owner.escaped() }, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({
        "aria-label": t("Code: {0}", file || kindName(kind)),
        tabindex: "0",
      }),
      EditorView.domEventHandlers({
        beforeinput: typeOverSelection,
        paste: ({ clipboardData }, { state }) =>
          state.selection.main.empty &&
          this.owner.pasted(clipboardData?.getData("text/plain") ?? "", this.cursorLine()),
        // The page opens a dropped file; CodeMirror would insert its text as well.
        drop: (event) => Boolean(event.dataTransfer?.files.length),
      }),
      EditorView.updateListener.of((update) => {
        this.host.toggleAttribute("data-searching", searchPanelOpen(update.state));
        if (!update.docChanged) return;
        this.text = update.state.doc.toString();
        // The owner will mark problems, which CodeMirror forbids during an update.
        const { key, text } = this;
        const isLoss = removesMuch(update.changes, update.startState.doc);
        queueMicrotask(() => key === this.key && text === this.text && this.owner.edited(text, isLoss));
      }),
    ];
  }
}
