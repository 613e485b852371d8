import { openDialog } from "../../base/dialog.ts";
import { button, element } from "../../base/dom.ts";
import { t } from "../../base/language.ts";
import { failureText } from "../../base/loading.ts";
import { reportOutcome } from "../../base/notices.ts";
import { adoptStyles } from "../../base/styles.ts";
import type { Figure } from "../../figure/figure.ts";
import { goTo } from "../../workbench/navigate.ts";
import { FIRST_SCREEN } from "./address.ts";
import sheet from "./dialog.lazy.css";
import { copyOf, nameOf, type Piece } from "./piece.ts";
import type { Listed } from "./store.ts";
import { tileOf } from "./tile.ts";
import { troubleText } from "./troubles.ts";
import { type Work, workOf } from "./work.ts";

adoptStyles(sheet);

/** A piece, and then its earlier versions. One with another title, such as another shader, stands by itself. */
function grouped(pieces: Listed[]): Listed[][] {
  const groups = new Map(pieces.filter(({ earlierOf }) => !earlierOf).map((piece) => [piece.id, [piece]]));
  for (const piece of pieces) {
    if (!piece.earlierOf) continue;
    const byTitle = `${piece.earlierOf} ${piece.title}`;
    const key = groups.get(piece.earlierOf)?.[0]?.title === piece.title ? piece.earlierOf : byTitle;
    groups.set(key, [...(groups.get(key) ?? []), piece]);
  }
  return [...groups.values()].sort(([a], [b]) => (b?.time ?? 0) - (a?.time ?? 0));
}

class WorkDialog {
  private readonly work: Work;
  private readonly about = element("p");
  private readonly status = element("div", { class: "work-status", role: "status" });
  private readonly list = element("ul");
  private readonly dialog: HTMLDialogElement;
  /** The pieces whose earlier versions are listed. */
  private readonly unfolded = new Set<string>();
  /** What was deleted since the dialog opened, the latest last. */
  private readonly deleted: { name: string; undo(): void }[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly figure: Figure) {
    this.work = workOf(figure);
    const afresh = button(t("New"), () => {
      this.dialog.close();
      goTo(FIRST_SCREEN);
    });
    const head = element("div", { class: "work-head" }, this.about, afresh);
    this.dialog = openDialog("my-work", t("My work"), head, this.list);
    this.dialog.append(this.status);
  }

  /** `focused` is a selector for the control that should then have the focus. */
  async refresh(focused?: string): Promise<void> {
    const { store } = this.work;
    const groups = grouped(await store.list());
    this.about.className = store.trouble ? "error" : "";
    this.about.textContent = store.trouble
      ? troubleText(store.trouble)
      : groups.length > 0
        ? t("Saved in this browser as you go. Download what you want to keep elsewhere.")
        : t("Nothing yet. Whatever you change, paste or drop is saved here as you go.");
    this.list.replaceChildren(...groups.flatMap((group) => this.tilesOf(group)));
    if (focused) this.dialog.querySelector<HTMLElement>(focused)?.focus();
  }

  private tilesOf(group: Listed[]): HTMLElement[] {
    const [{ id }] = group as [Listed];
    const isUnfolded = this.unfolded.has(id);
    const tiles = group
      .slice(0, isUnfolded ? undefined : 1)
      .map((piece, index) => this.tile(piece, index === 0 ? group : [piece]));
    for (const tile of tiles.slice(1)) {
      tile.classList.add("earlier");
      tile.querySelector("small")?.append(` · ${t("earlier version")}`);
    }
    const toggle = (): void => {
      this.unfolded[isUnfolded ? "delete" : "add"](id);
      this.refresh(`[data-id="${CSS.escape(id)}"] [aria-expanded]`);
    };
    if (group.length > 1)
      tiles[0]?.append(
        button(t("Earlier versions ({0})", group.length - 1), toggle, {
          "aria-expanded": String(isUnfolded),
        }),
      );
    return tiles;
  }

  private tile(listed: Listed, group: Listed[]): HTMLElement {
    const withPiece = (act: (piece: Piece) => unknown): Promise<unknown> =>
      this.inTurn(async () => {
        const piece = await this.work.store.get(listed.id);
        // Another tab may have deleted it.
        await (piece ? act(piece) : this.refresh(".dismiss"));
      });
    return tileOf(listed, listed.id === this.work.piece.id, {
      open: () => this.figure.waitFor(withPiece((piece) => this.open(piece))),
      rename: (name) => this.inTurn(() => this.work.rename(listed.id, name)),
      duplicate: () => withPiece((piece) => this.duplicate(piece)),
      // It can take long, and holds nothing else up.
      download: () => withPiece((piece) => void this.attempt(() => this.download(piece))),
      remove: () => this.inTurn(() => this.remove(group)),
    });
  }

  /** Each action sees what those before it did, such as a new name. */
  private inTurn(act: () => Promise<unknown>): Promise<unknown> {
    this.queue = this.queue.then(() => this.attempt(act));
    return this.queue;
  }

  /** The dialog covers the page's notices, so it tells of failures itself. */
  private attempt(act: () => Promise<unknown>): Promise<unknown> {
    return act().catch((error: unknown) => this.say(failureText(error)));
  }

  /** The way to take back a deletion stays in sight. */
  private say(text = ""): void {
    const last = this.deleted.at(-1);
    const undo = button(t("Undo"), () => {
      this.deleted.pop()?.undo();
      this.say();
      this.refresh(this.deleted.length > 0 ? ".work-status button" : ".open");
    });
    const said = text || (last && t("Deleted {0}.", last.name));
    this.status.replaceChildren(...(said ? [element("p", {}, said)] : []), ...(last ? [undo] : []));
  }

  private async open(piece: Piece): Promise<void> {
    this.dialog.close();
    const shown = this.work.piece;
    if (piece.id !== shown.id || piece.time !== shown.time) reportOutcome(await this.work.open(piece));
  }

  private async duplicate(piece: Piece): Promise<void> {
    const copy = copyOf(piece, {
      name: t("{0} (copy)", nameOf(piece)),
      time: Date.now(),
      earlierOf: undefined,
    });
    this.work.store.save(copy);
    await this.refresh(`[data-id="${copy.id}"] .open`);
  }

  private async download(piece: Piece): Promise<void> {
    this.say(t("Preparing {0}…", nameOf(piece)));
    await (await import("./download.ts")).downloadPiece(this.figure, piece);
    this.say();
  }

  private async remove(group: Listed[]): Promise<void> {
    const undos: (() => void)[] = [];
    for (const { id } of group) undos.push(await this.work.remove(id));
    this.deleted.push({ name: nameOf(group[0] as Listed), undo: () => undos.map((undo) => undo()) });
    this.say();
    await this.refresh(".work-status button");
  }
}

export function openWorkDialog(figure: Figure): Promise<void> {
  // A second click may have come while this was loading.
  document.querySelector<HTMLDialogElement>("dialog.my-work")?.close();
  // A browser is slower to evict the storage of a site that has asked.
  if (workOf(figure).piece.time > 0) navigator.storage?.persist?.().catch(() => undefined);
  return new WorkDialog(figure).refresh();
}
