// Completion, and explanations on hover. What they know loads when one is first wanted.

import { autocompletion } from "@codemirror/autocomplete";
import { EditorState, type Extension } from "@codemirror/state";
import { activateHover, type EditorView, hoverTooltip, keymap } from "@codemirror/view";
import { t } from "../../base/language.ts";
import { completionKeys } from "./completion-keys.ts";
import type { Code } from "./names/lookup.ts";

let answers: typeof import("./names/answers.ts") | undefined;

/** Without a connection the editor still edits. */
async function loadAnswers(): Promise<typeof answers> {
  answers ??= await import("./names/answers.ts").catch(() => undefined);
  return answers;
}

/** CodeMirror gives up a promised explanation at the view's next update, so this one is asked for when it is at hand. */
function explainAtCursor(view: EditorView): boolean {
  loadAnswers().then(() =>
    activateHover(view, view.state.selection.main.head, 1, {
      until: ({ selection }) => selection !== undefined,
    }),
  );
  return true;
}

/** `codeWith` gives the slot's code, with `doc` as the file that is shown. */
export function assistance(codeWith: (doc: string) => Code): Extension {
  const codeIn = (state: EditorState): Code => codeWith(state.doc.toString());
  return [
    autocompletion({
      icons: false,
      defaultKeymap: false,
      override: [
        async (context) => {
          // Otherwise an empty answer that comes late also stands for the keys pressed since.
          context.addEventListener("abort", () => undefined, { onDocChange: true });
          return (await loadAnswers())?.complete(codeIn(context.state), context) ?? null;
        },
      ],
    }),
    hoverTooltip(
      ({ state }, position) => {
        const explain = () => answers?.explain(codeIn(state), state, position) ?? null;
        return answers ? explain() : loadAnswers().then(explain);
      },
      { hideOnChange: true },
    ),
    completionKeys(),
    keymap.of([{ key: "F1", run: explainAtCursor }]),
    EditorState.phrases.of({ Completions: t("Completions") }),
  ];
}
