import { byId, setAttributes, setText } from "../../base/dom.ts";
import { onLanguage, t } from "../../base/language.ts";
import type { FigureTool } from "../../figure/tools.ts";
import type { BenchTool } from "../../workbench/workbench.ts";
import { FrameRecord } from "./frame-record.ts";
import { Thumbnails } from "./thumbnails.ts";
import { workOf } from "./work.ts";

/** Keeps what is made on this page. Only the playground has it, so embeds store nothing. */
export const keepWork: FigureTool = (figure) => {
  figure.guard.record = new FrameRecord(figure);
  // It must hear of each change before the tools that ask it about that change.
  workOf(figure);
};

export const myWork: BenchTool = (bench) => {
  const opener = byId("myWork");
  const thumbnails = new Thumbnails(bench.figure, workOf(bench.figure));
  bench.commands.set("myWork", async () => {
    const [{ openWorkDialog }] = await Promise.all([import("./dialog.ts"), thumbnails.take()]);
    await openWorkDialog(bench.figure);
  });
  opener.addEventListener("click", () => bench.run("myWork"));
  onLanguage(() => {
    setText(opener.lastElementChild as Element, t("My work"));
    setAttributes(opener, { title: t("My work") });
  });
};
