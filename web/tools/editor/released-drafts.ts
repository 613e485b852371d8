// Earlier releases kept code alone, as "drafts" in localStorage. Each becomes a piece of work.

import { button } from "../../base/dom.ts";
import { t } from "../../base/language.ts";
import { showNotice } from "../../base/notices.ts";
import { readPreference, writePreference } from "../../base/preferences.ts";
import { BASE } from "../../core/types.ts";
import { shaderName } from "../../figure/names.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { newPiece, type Piece, type Unfinished } from "../work/piece.ts";
import { readUnfinished } from "../work/unfinished-file.ts";
import { workOf } from "../work/work.ts";
import { kindName, runningCode } from "./slots.ts";

interface Draft extends Unfinished {
  id: string;
  time: number;
  /** While `text` did not run: the code that ran in its place. */
  over?: string;
}

/** A draft has no picture of its own, so its code waits to be run when the piece is opened. */
function pieceOf({ id, time, kind, text }: Draft, preset = "{}", view = BASE): Piece {
  const title = shaderName(text) || /@name +([^|\n]{1,60})/.exec(text)?.[1]?.trim() || kindName(kind);
  const content = {
    preset,
    unfinished: [{ kind, view, text, isNew: true }],
    files: new Map(),
    editor: { kind, view, file: "" },
  };
  // A tab of the old release may write a draft again. If that is unchanged, it is the same piece.
  return newPiece(content, { id: `draft-${id}-${time}`, time: Math.max(1, Number(time) || 1), title });
}

export async function moveDrafts(bench: Workbench): Promise<void> {
  const { figure } = bench;
  const work = workOf(figure);
  const stored = readPreference("drafts");
  const drafts = readUnfinished<Draft>(stored).sort((a, b) => b.time - a.time);
  // As in those releases, a draft returns to the link whose code it was written over.
  const waiting = drafts.find(
    (draft) => draft.over !== undefined && draft.over === runningCode(figure.preset(), draft),
  );
  let moved = 0;
  for (const draft of drafts) {
    const joinsLink = draft === waiting && work.piece.time === 0;
    const piece = joinsLink ? pieceOf(draft, figure.differences(), draft.view) : pieceOf(draft);
    if (await work.store.get(piece.id)) continue;
    work.store.save(piece);
    moved += 1;
    if (joinsLink) await work.open(piece);
  }
  await work.store.settled();
  if (drafts.length > 0 && !work.store.trouble && readPreference("drafts") === stored)
    writePreference("drafts", null);
  if (moved > 0)
    showNotice(
      "done",
      [t("Your drafts are now in My work.")],
      button(t("Show the list"), () => bench.run("myWork")),
    );
}
