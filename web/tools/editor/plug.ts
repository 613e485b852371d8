import { failureText } from "../../base/loading.ts";
import { showNotice } from "../../base/notices.ts";
import { readPreference } from "../../base/preferences.ts";
import { loadWhen } from "../../figure/tools.ts";
import type { BenchTool } from "../../workbench/workbench.ts";
import { editors } from "../files/opened-code.ts";
import { hasDefinition, hasProgram, hasWholeShader } from "../shaders/signs.ts";
import { workOf } from "../work/work.ts";

const takesText = (target: EventTarget | null): boolean =>
  target instanceof Element && target.closest("input, textarea, .editor-code") !== null;

/** The tab of a shader that lends a pass to UsePass. */
const takesShader = (target: EventTarget | null): boolean =>
  target instanceof Element && target.matches(".editor-code[data-file$='.shader']");

export const editor: BenchTool = (bench) => {
  const { figure, commands } = bench;
  const track = (work: Promise<unknown>): void =>
    figure.waitFor(work.catch((error: unknown) => showNotice("error", [failureText(error)])));
  commands.set("editCode", async (tab) => (await import("./editor.ts")).openEditor(bench, tab));
  commands.set("exportShader", async () => (await import("./export-dialog.ts")).openExportDialog(bench));

  // Captured, so that the text box or the editor under the cursor does not get it as well.
  addEventListener(
    "paste",
    (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      const isPiece = !takesText(event.target) && (hasProgram(text) || hasDefinition(text));
      if ((!isPiece && !hasWholeShader(text)) || takesShader(event.target)) return;
      event.preventDefault();
      event.stopPropagation();
      track(import("./arrivals.ts").then(({ openPasted }) => openPasted(bench, text)));
    },
    true,
  );
  editors.set(figure, {
    opened: (code) => track(import("./arrivals.ts").then(({ showOpened }) => showOpened(bench, code))),
    choose: (article) => track(import("./arrivals.ts").then(({ chooseFrom }) => chooseFrom(bench, article))),
  });

  const work = workOf(figure);
  const reopen = (): void => {
    const place = work.piece.content.editor;
    if (place) track(import("./editor.ts").then(({ reopenEditor }) => reopenEditor(bench, place)));
  };
  work.on("turned", () => {
    document.querySelector(".notice.shader-runs")?.remove();
    reopen();
  });
  reopen();
  // The session keeps earlier versions of code, with the editor closed too.
  const hasCode = (): boolean =>
    work.piece.content.unfinished.length > 0 ||
    /"(shader|diffuseSource|specularSource)"/.test(figure.differences());
  loadWhen(figure, hasCode, async () => (await import("./session.ts")).sessionOf(bench));
  if (readPreference("drafts"))
    track(import("./released-drafts.ts").then(({ moveDrafts }) => moveDrafts(bench)));
};
