import { copyText } from "../../base/clipboard.ts";
import { saveJson } from "../../figure/save.ts";
import { linkTo } from "../../figure/write-link.ts";
import type { BenchTool } from "../../workbench/workbench.ts";
import { iframeCode } from "./snippets.ts";

export const share: BenchTool = (bench) => {
  const { figure, commands } = bench;
  // Copying comes first: a browser allows it only just after the click.
  const copy = async (text: string): Promise<void> => {
    await copyText(text);
    (await import("./caveats.ts")).warnOfLink(bench, text);
  };
  commands.set("copyLink", async () => copy(await linkTo(figure, "index.html")));
  commands.set("copyIframe", async () => copy(await iframeCode(figure)));
  commands.set("saveJson", async () => {
    saveJson(figure);
    (await import("./caveats.ts")).warnOfJson(bench);
  });
  commands.set("share", async () => (await import("./dialog.ts")).openShareDialog(bench));
  commands.set("saveBundle", async () => (await import("../saved/save.ts")).downloadFigure(figure));
};
