// The address bar and the browser's history. The address is always a link to the picture. Which piece of work that
// is, with its files and unfinished code, is noted beside it in the history's entry.

import { button, debounced } from "../../base/dom.ts";
import { t } from "../../base/language.ts";
import { reportOutcome, showNotice } from "../../base/notices.ts";
import type { Report } from "../../base/values.ts";
import { BASE, type Core } from "../../core/types.ts";
import type { Change, Figure } from "../../figure/figure.ts";
import { inflate, openLink } from "../../figure/open-link.ts";
import { packFragment } from "../../figure/write-link.ts";
import { goTo } from "../../workbench/navigate.ts";
import { packedLinkKey } from "./database.ts";
import { noteLag, takeLag } from "./lag.ts";
import { type EditorPlace, newPiece, type Piece } from "./piece.ts";
import { tellOfLoss } from "./troubles.ts";
import { type Work, workOf } from "./work.ts";

/** Safari throws after 100 calls to replaceState in 30 seconds. */
const PAUSE_MS = 350;
const GREETING_MS = 8000;

export const FIRST_SCREEN = "preset=welcome";

/** In `history.state`, which is null until the page has followed the entry. */
interface Entry {
  /** Of a stored piece. The rest is for a preset that has only been looked at. */
  id?: string;
  exercise?: string;
  editor?: EditorPlace;
}

interface Visit {
  hash: string;
  entry: Entry | null;
  /** What the link is known by among the stored pieces. */
  key: string | undefined;
  /** It is the one with which the page loaded. */
  isFirst: boolean;
}

/** Only a plain link, by name or by data, can be a stored piece's. */
function keyOf({ data, presetName, hasTypedValues }: ReturnType<Core["describeLink"]>): string | undefined {
  if (hasTypedValues || (presetName && data)) return undefined;
  return data ? packedLinkKey(data) : presetName || undefined;
}

const isForEditor = (): boolean => location.search === "?edit";

function greet(): void {
  const afresh = button(t("Start afresh"), () => {
    notice.remove();
    goTo(FIRST_SCREEN);
  });
  const notice = showNotice("done", [t("This is where you left off. The rest is in My work.")], afresh);
  setTimeout(() => notice.matches(":hover, :focus-within") || notice.remove(), GREETING_MS);
}

class Address {
  private readonly work: Work;
  /** The preset that the address stands for. A link stays as it was written until that changes. */
  private addressed: string | undefined;
  private readonly writeSoon = debounced(PAUSE_MS, () => this.write());
  /** The entry that is being followed. Until it is open, nothing may be written into it. */
  private following: Promise<void> | undefined;

  constructor(private readonly figure: Figure) {
    this.work = workOf(figure);
    this.work.on("turned", (left, change) => this.turned(left, change));
    this.work.on("marked", () => this.mark());
    figure.on("change", this.writeSoon);
    addEventListener(
      "pagehide",
      () => figure.differences() === this.addressed || noteLag(figure.differences()),
    );
  }

  /** Opens what the history's present entry stands for. Entries are followed in turn. */
  follow(isFirst: boolean): Promise<void> {
    const link = this.figure.core.describeLink(location.hash);
    const visit: Visit = { hash: location.hash, entry: history.state, key: keyOf(link), isFirst };
    const isBare = link.data === null && !link.presetName && !link.hasTypedValues;
    const left = this.work.piece;
    const own = Promise.allSettled([this.following])
      .then(() =>
        visit.hash === location.hash ? this.open(visit, isBare && isFirst && !visit.entry) : undefined,
      )
      .finally(() => {
        if (this.following !== own) return;
        this.following = undefined;
        // After a failure the entry stays as it is, so that a reload tries again.
        if (this.work.piece !== left) this.mark();
        this.writeSoon();
      });
    this.following = own;
    this.figure.waitFor(own);
    return own;
  }

  private async open(visit: Visit, resumes: boolean): Promise<void> {
    const { store } = this.work;
    const { entry, key } = visit;
    const piece = await (entry?.id
      ? store.get(entry.id)
      : resumes
        ? store.newest()
        : key && store.withLink(key));
    const report = piece && (await this.openPiece(piece, visit));
    if (!report || report.errors.length > 0) await this.openAsLink(visit);
    if (report) {
      reportOutcome(report);
      this.figure.emit("link", report);
      if (resumes && report.errors.length === 0) greet();
    } else if (entry?.id) {
      tellOfLoss();
    }
    if (visit.isFirst && isForEditor() && !entry && !this.work.piece.content.editor)
      this.work.setEditor({ kind: "shader", view: BASE, file: "" });
  }

  /** A reload just after the first edit of a saved figure can come before its files are stored. Its link has them. */
  private async openPiece(piece: Piece, { hash, entry }: Visit): Promise<Report> {
    const { figure, work } = this;
    const namesZip = /[./:]/.test(figure.core.describeLink(hash).presetName);
    const needsZip = entry?.id && namesZip && piece.content.preset.includes("local:");
    if (needsZip) await openLink(figure, hash);
    const report = await work.open(piece);
    if (needsZip && work.piece === piece) work.store.save(piece);
    return report;
  }

  private async openAsLink({ hash, entry, key, isFirst }: Visit): Promise<void> {
    const { figure, work } = this;
    const left = work.piece;
    await openLink(figure, hash, FIRST_SCREEN);
    if (work.piece === left && isFirst && isForEditor()) await this.openFailedListing(hash);
    // A damaged link stays too, so that it can be mended.
    this.addressed = figure.differences();
    if (work.piece === left) return;
    if (figure.value("solution")) work.piece.exercise = entry?.exercise ?? key;
    if (isFirst && entry) await this.catchUp(entry);
  }

  /** A listing's link opens even if its shader does not compile. The editor then tells of the errors. */
  private async openFailedListing(hash: string): Promise<void> {
    const { data, isComplete } = this.figure.core.describeLink(hash);
    const preset = data && (await inflate(data, isComplete));
    if (!preset || typeof preset !== "string") return;
    const report = await this.work.open(newPiece({ preset, unfinished: [], files: new Map() }));
    if (this.work.piece.content.unfinished.length > 0) reportOutcome(report);
  }

  /** After a reload, a preset that is not stored still comes back as it was. */
  private async catchUp({ editor }: Entry): Promise<void> {
    const json = takeLag();
    if (json) await this.figure.apply({ json, replace: true });
    this.work.setEditor(editor);
  }

  private turned(left: Piece, change?: Change): void {
    this.addressed = change?.fragment ? this.figure.differences() : undefined;
    if (this.following) return;
    // Back then returns to the work that a file or another piece has replaced.
    if (change && !change.fragment && left.time > 0) history.pushState(null, "");
    this.mark();
    this.writeSoon();
  }

  private entry(): Entry {
    const { id, time, exercise, content } = this.work.piece;
    return time > 0 ? { id } : { exercise, editor: content.editor && { ...content.editor, line: undefined } };
  }

  private mark(): void {
    const isStale = JSON.stringify(this.entry()) !== JSON.stringify(history.state);
    if (isStale && !this.following) history.replaceState(this.entry(), "");
  }

  private async write(): Promise<void> {
    const [json, { hash }] = [this.figure.differences(), location];
    if (json === this.addressed) return;
    const fragment = await packFragment(json);
    if (this.following || location.hash !== hash) return;
    this.addressed = json;
    const { language } = this.figure.core.describeLink(hash);
    history.replaceState(this.entry(), "", `#${language ? `lang=${language}&` : ""}${fragment}`);
  }
}

/** Opens the page's address, and then keeps the two in step. */
export function followAddress(figure: Figure): Promise<void> {
  const address = new Address(figure);
  // Unlike hashchange, this also tells of a step between two entries with the same address.
  addEventListener("popstate", () => address.follow(false));
  return address.follow(true);
}
