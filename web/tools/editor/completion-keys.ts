// The keys of the list of completions. The list opens by itself, so Enter often means a new line while it shows.

import {
  acceptCompletion,
  completionKeymap,
  currentCompletions,
  selectedCompletion,
} from "@codemirror/autocomplete";
import { type EditorState, type Extension, Prec } from "@codemirror/state";
import { EditorView, type KeyBinding, keymap } from "@codemirror/view";

/** Lines that end in a word of the author's own: a directive, a section of a .brdf file, a ShaderLab command. */
const ENDS_IN_ANY_WORD = /^\s*(#|::|[A-Z]\w*\s+[\w\s,[\]]*$)/;
/** Whole words that are not in the list, but start others that are. */
const KEYWORDS = /^(do|in|out)$/;

/** Whether the word before the cursor is plainly the start of the selected completion, and no name by itself. */
function isHalfTyped(state: EditorState): boolean {
  const { head } = state.selection.main;
  const line = state.sliceDoc(state.doc.lineAt(head).from, head);
  const word = (/\w*$/.exec(line.slice(-200))?.[0] ?? "").toLowerCase();
  if (ENDS_IN_ANY_WORD.test(line) || KEYWORDS.test(word)) return false;
  if (currentCompletions(state).some(({ label }) => label.toLowerCase() === word)) return false;
  return selectedCompletion(state)?.label.toLowerCase().startsWith(word) ?? false;
}

/** Tab takes the selected completion. So does Enter, once the reader has turned to the list or left a name half typed. */
export function completionKeys(): Extension {
  let isChoosing = false;
  const noticed = (binding: KeyBinding): KeyBinding => ({
    ...binding,
    run(view) {
      isChoosing = binding.run?.(view) ?? false;
      return isChoosing;
    },
  });
  return [
    Prec.highest(
      keymap.of([
        { key: "Tab", run: acceptCompletion },
        { key: "Enter", run: (view) => (isChoosing || isHalfTyped(view.state)) && acceptCompletion(view) },
        ...completionKeymap.filter(({ key }) => key !== "Enter").map(noticed),
      ]),
    ),
    EditorView.updateListener.of(({ docChanged }) => {
      if (docChanged) isChoosing = false;
    }),
  ];
}
