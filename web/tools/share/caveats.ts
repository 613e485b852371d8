// What an author should know before handing a figure on.

import { t } from "../../base/language.ts";
import { showNotice } from "../../base/notices.ts";
import { filesUrls } from "../../figure/write-link.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { sessionOf } from "../editor/session.ts";
import { filesInUse } from "../saved/files-in-use.ts";

function codeCaveat(bench: Workbench): string | false {
  return (
    sessionOf(bench).unfinished().length > 0 &&
    t(
      "The code in the editor has an error, or has not compiled yet. You are sharing the last version that ran.",
    )
  );
}

export const linkLacksFiles = ({ figure }: Workbench): boolean =>
  filesInUse(figure).length > 0 && !filesUrls.get(figure)?.();

const thatHold = (caveats: (string | false)[]): string[] => caveats.filter((caveat) => caveat !== false);

export const linkCaveats = (bench: Workbench, link: string): string[] =>
  thatHold([
    codeCaveat(bench),
    linkLacksFiles(bench) &&
      t(
        "A link cannot carry the files that you opened. Save a single file instead, or put them online and name their URLs.",
      ),
    link.length > 2000 && t("This link has {0} characters; some chat apps stop at 2,000.", link.length),
  ]);

function warn(caveats: string[]): void {
  if (caveats.length > 0) showNotice("warning", caveats);
}

export const warnOfLink = (bench: Workbench, link: string): void => warn(linkCaveats(bench, link));

export const warnOfJson = (bench: Workbench): void =>
  warn(
    thatHold([
      codeCaveat(bench),
      filesInUse(bench.figure).length > 0 &&
        t("The JSON names your files but does not hold them. Share offers a single file that does."),
    ]),
  );
