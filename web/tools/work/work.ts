import type { Report } from "../../base/values.ts";
import type { Change, Figure } from "../../figure/figure.ts";
import { ownTitle, shaderName } from "../../figure/names.ts";
import { figureName } from "../../figure/save.ts";
import type { BundleChange } from "../assets/bundle.ts";
import { Borders } from "./borders.ts";
import { shareDigest } from "./digest.ts";
import { withShaderUnfinished } from "./failed-shader.ts";
import {
  type Content,
  copyOf,
  type EditorPlace,
  haveSameFiles,
  isEdit,
  newId,
  newPiece,
  type Piece,
} from "./piece.ts";
import { Store } from "./store.ts";
import { tellOfClosing, tellOfFork, tellOfTrouble } from "./troubles.ts";
import { readUnfinished } from "./unfinished-file.ts";

interface PieceChange extends BundleChange {
  piece?: Piece;
}

interface Events {
  /** Another piece is on the screen. `change` opened it, unless undo or redo led there. */
  turned: [left: Piece, change?: Change];
  /** The piece was edited for the first time, got a new id, or was deleted; or its editor changed. */
  marked: [];
}

/** The piece of work that is on the screen. It follows the figure, and is saved from its first edit on. */
export class Work {
  piece: Piece = newPiece({ preset: "{}", unfinished: [], files: new Map() });
  readonly store = new Store({
    troubled: tellOfTrouble,
    forked: (piece) => {
      tellOfFork();
      if (piece === this.piece) this.emit("marked");
    },
    closed: () => {
      if (this.piece.time === 0) return;
      tellOfClosing();
      this.touch();
    },
  });
  private readonly listeners: { [Name in keyof Events]: ((...values: Events[Name]) => void)[] } = {
    turned: [],
    marked: [],
  };
  private readonly borders = new Borders();

  constructor(private readonly figure: Figure) {
    // Each waits until the figure's other listeners have run, since they may ask to keep the earlier version.
    figure.on("applied", (change) => {
      if (change.opens) this.arrive(change);
      else queueMicrotask(() => this.followFigure());
    });
    figure.on("change", () => {
      this.crossBorder();
      queueMicrotask(() => figure.differences() === this.piece.content.preset || this.followFigure());
    });
  }

  on<Name extends keyof Events>(name: Name, listener: (...values: Events[Name]) => void): void {
    this.listeners[name].push(listener);
  }

  /** Puts a piece on the screen. If that fails, nothing changes. */
  async open(piece: Piece): Promise<Report> {
    const report = await this.apply(piece);
    const content = report.errors.length > 0 && withShaderUnfinished(this.figure, piece.content);
    return content ? this.apply(Object.assign(piece, { content })) : report;
  }

  setUnfinished(unfinished: Content["unfinished"]): void {
    const { piece } = this;
    queueMicrotask(() => {
      // This is called in every frame of a drag, most often with nothing before and nothing after.
      const hasAny = unfinished.length + piece.content.unfinished.length > 0;
      if (piece === this.piece && hasAny) this.update({ unfinished });
    });
  }

  setEditor(editor: EditorPlace | undefined): void {
    const shown = this.piece.content.editor;
    if (JSON.stringify(editor) === JSON.stringify(shown)) return;
    this.update({ editor });
    if (JSON.stringify({ ...editor, line: 0 }) !== JSON.stringify({ ...shown, line: 0 })) this.emit("marked");
  }

  /** Stores the piece as it was before the change that is under way. */
  keepEarlier(): void {
    const { piece } = this;
    // The course has an exercise's starting code, and an earlier version is stored already.
    if ((piece.time === 0 && piece.exercise) || piece.earlierOf) return;
    this.store.save(copyOf(piece, { earlierOf: piece.id, time: piece.time || Date.now() - 1 }));
  }

  setThumbnail(piece: Piece, thumbnail: Piece["thumbnail"]): void {
    piece.thumbnail = thumbnail;
    if (piece.time > 0) this.store.save(piece);
  }

  async rename(id: string, name: string): Promise<void> {
    for (const piece of this.heldWith(id)) piece.name = name;
    await this.store.rename(id, name);
  }

  /** A piece on the screen stays there, and is stored again if it is edited. Gives the way to take this back. */
  async remove(id: string): Promise<() => void> {
    const held = this.heldWith(id);
    const piece = held.find((each) => each === this.piece) ?? (await this.store.get(id));
    const time = piece?.time ?? 0;
    for (const each of held) Object.assign(each, { time: 0 });
    await this.store.remove(id);
    this.emit("marked");
    return () => {
      if (!piece) return;
      this.store.save(Object.assign(piece, { time: piece.time || time, storedTime: undefined }));
      this.emit("marked");
    };
  }

  private async apply(piece: Piece): Promise<Report> {
    const change: PieceChange = { json: piece.content.preset, replace: true, opens: true, piece };
    if (!piece.content.preset.includes("local:")) return this.figure.apply(change);
    return (await import("./piece-files.ts")).applyPiece(this.figure, piece.content, change);
  }

  private heldWith(id: string): Piece[] {
    return [this.piece, ...this.borders.pieces()].filter((piece) => piece.id === id);
  }

  private emit<Name extends keyof Events>(name: Name, ...values: Events[Name]): void {
    for (const listener of this.listeners[name]) listener(...values);
  }

  private followFigure(): void {
    this.update({ preset: this.figure.differences(), files: this.filesOf(this.piece) });
  }

  /** Those of the figure's files that its preset names. A stored one that could not be opened this time stays. */
  private filesOf({ content }: Piece): Content["files"] {
    const files = new Map<string, Blob>();
    for (const [name, opened] of this.figure.localFiles()) {
      const stored = [...content.files].filter(([path]) => path.startsWith(`files/${name}/`));
      for (const [path, file] of opened ?? stored) files.set(path, file);
    }
    return files;
  }

  private update(changes: Partial<Content>): void {
    const { piece } = this;
    const [before, after] = [piece.content, { ...piece.content, ...changes }];
    piece.content = after;
    const hasMoved = after.preset !== before.preset;
    // The address will follow the preset, and it cannot hold files.
    if (isEdit(before, after) || (hasMoved && piece.time === 0 && after.files.size > 0)) this.touch();
    else if (piece.time > 0 && (hasMoved || after.editor !== before.editor)) this.store.save(piece);
  }

  private touch(): void {
    const { piece } = this;
    const isNew = piece.time === 0 || piece.earlierOf !== undefined;
    // An earlier version stays as it is, and the work goes on from it.
    if (piece.earlierOf) Object.assign(piece, { id: newId(), earlierOf: undefined, storedTime: undefined });
    piece.time = Math.max(Date.now(), piece.time + 1);
    piece.title = this.title();
    this.store.save(piece);
    if (isNew) this.emit("marked");
  }

  /** A shader that is pasted into a lesson keeps the lesson's title, so that alone would not tell two of them apart. */
  private title(): string {
    const { figure } = this;
    const written = this.piece.content.unfinished.find(({ kind }) => kind === "shader")?.text;
    const shader = figure.value("solution") ? "" : shaderName(written ?? figure.value("material.shader"));
    return [...new Set([ownTitle(figure), shader])].filter(Boolean).join(" · ") || figureName(figure);
  }

  private arrive(change: PieceChange): void {
    const [left, preset] = [this.piece, this.figure.differences()];
    const unfinished = readUnfinished(change.unfinished);
    const editor = unfinished.map(({ kind, view }) => ({ kind, view, file: "" }))[0];
    const piece = change.piece ?? newPiece({ preset, files: new Map(), unfinished, editor });
    const files = this.filesOf(piece);
    // The figure holds copies of a stored piece's files, which need not be read again to be recognised.
    for (const [path, copy] of files) shareDigest(piece.content.files.get(path), copy);
    piece.content = { ...piece.content, preset, files };
    this.borders.add(left, piece);
    this.piece = piece;
    piece.title ||= this.title();
    this.emit("turned", left, change);
    const isBeyondLinks = files.size > 0 || unfinished.length > 0;
    if (isBeyondLinks && !change.piece && !change.fragment) this.touch();
  }

  private crossBorder(): void {
    const [left, preset] = [this.piece, this.figure.differences()];
    if (preset === left.content.preset) return;
    const piece = this.borders.beyond(left, preset, this.figure.core.lacksResources());
    if (!piece) return;
    this.piece = piece;
    this.emit("turned", left);
    // The other piece may have had files of the same names.
    const { content } = piece;
    if (!haveSameFiles(content, { ...content, files: this.filesOf(piece) }))
      this.figure.waitFor(
        import("./piece-files.ts").then((files) => files.applyPiece(this.figure, content, { json: "{}" })),
      );
  }
}

const works = new WeakMap<Figure, Work>();

export function workOf(figure: Figure): Work {
  const work = works.get(figure) ?? new Work(figure);
  works.set(figure, work);
  return work;
}
