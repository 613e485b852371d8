// Most pieces have no files, and are spared the code that opens them.

import { msg } from "../../base/language.ts";
import type { Report } from "../../base/values.ts";
import type { Change, Figure } from "../../figure/figure.ts";
import { applyWithFiles } from "../assets/bundle.ts";
import { isLackingFile } from "../assets/sources.ts";
import type { Content } from "./piece.ts";

/** Makes a change that names a piece's files. */
export async function applyPiece(
  figure: Figure,
  { preset, files }: Content,
  change: Change,
): Promise<Report> {
  const { errors, warnings } = await applyWithFiles(figure, preset, files, change);
  const explained = warnings.map((warning) => {
    const [name = ""] = warning.arguments;
    return isLackingFile(warning, name)
      ? msg("{0} is not stored in this browser. Drop it on the page to bring it back.", name)
      : warning;
  });
  return { errors, warnings: explained };
}
