import { download } from "../../base/download.ts";
import type { Figure } from "../../figure/figure.ts";
import { presetFile, stemOf } from "../../figure/save.ts";
import { PRESET_FILE, UNFINISHED_FILE } from "../assets/bundle.ts";
import { zip } from "../assets/zip.ts";
import { savedFiles } from "../saved/save.ts";
import { withUnseenFigure } from "../saved/unseen-figure.ts";
import { nameOf, type Piece } from "./piece.ts";
import { applyPiece } from "./piece-files.ts";
import { workOf } from "./work.ts";

/** With the poster and the translations, unless the piece cannot be drawn here. */
async function filesToSave(figure: Figure, { id, time, content }: Piece): Promise<Map<string, Blob>> {
  const shown = workOf(figure).piece;
  if (id === shown.id && time === shown.time) return savedFiles(figure);
  const drawn = await withUnseenFigure(figure, async (unseen) => {
    const { errors } = await applyPiece(unseen, content, { json: content.preset, replace: true });
    return errors.length === 0 ? savedFiles(unseen) : undefined;
  }).catch(() => undefined);
  return drawn ?? new Map([[PRESET_FILE, presetFile(content.preset)], ...content.files]);
}

export async function downloadPiece(figure: Figure, piece: Piece): Promise<void> {
  const files = await filesToSave(figure, piece);
  const { unfinished } = piece.content;
  if (unfinished.length > 0) files.set(UNFINISHED_FILE, new Blob([JSON.stringify(unfinished, null, 2)]));
  download(`${stemOf(nameOf(piece))}.lambent.zip`, await zip(files));
}
