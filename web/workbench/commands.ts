import { copyText } from "../base/clipboard.ts";
import { t } from "../base/language.ts";
import { showNotice } from "../base/notices.ts";
import type { Figure } from "../figure/figure.ts";
import { openLink } from "../figure/open-link.ts";
import { saveJson, savePng } from "../figure/save.ts";
import { linkTo } from "../figure/write-link.ts";
import { supplyLessonValues } from "./lesson-values.ts";
import { iframeCode, linkCaveats, usesLocalFiles } from "./snippets.ts";
import type { Workbench } from "./workbench.ts";

async function copyWithCaveats(figure: Figure, text: string): Promise<void> {
  await copyText(text);
  const caveats = linkCaveats(figure, text);
  if (caveats.length > 0) showNotice("warning", caveats);
}

function saveJsonWithCaveat(figure: Figure): void {
  saveJson(figure);
  if (usesLocalFiles(figure))
    showNotice("warning", [
      t("The JSON names your files but does not hold them. Share offers a single file that does."),
    ]);
}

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
  commands.set("copyLink", async () => copyWithCaveats(figure, await linkTo(figure, "index.html")));
  commands.set("copyIframe", async () => copyWithCaveats(figure, await iframeCode(figure)));
  commands.set("openPreset", (name) => openLink(figure, `preset=${name}`));
  commands.set("saveJson", () => saveJsonWithCaveat(figure));
  commands.set("savePng", () => savePng(figure));
  handleUndoKeys(bench);
  supplyLessonValues(bench);
}
