import { savePng } from "../figure/save.ts";
import { supplyLessonValues } from "./lesson-values.ts";
import { goTo } from "./navigate.ts";
import type { Workbench } from "./workbench.ts";

/** Text has an undo of its own. A number box has only until its value is entered. */
function isTypingIn(node: EventTarget | undefined): boolean {
  if (node instanceof HTMLInputElement)
    return /^(text|search|url)$/.test(node.type) && node.value !== node.ariaValueNow;
  return node instanceof Element && node.matches("textarea, [contenteditable]");
}

function handleUndoKeys(bench: Workbench): void {
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    // What lies behind a dialog must not change unseen.
    if (isTypingIn(event.composedPath()[0]) || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    bench.act(key === "y" || event.shiftKey ? "redo" : "undo");
  });
}

/** The commands that need no tool. */
export function addBasicCommands(bench: Workbench): void {
  const { figure, commands } = bench;
  commands.set("undo", () => bench.act("undo"));
  commands.set("redo", () => bench.act("redo"));
  commands.set("useUnityScene", () => bench.act("useUnityScene"));
  commands.set("openPreset", (name) => goTo(`preset=${name}`));
  commands.set("savePng", () => savePng(figure));
  handleUndoKeys(bench);
  supplyLessonValues(bench);
}
