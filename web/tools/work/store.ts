import { pause } from "../../base/dom.ts";
import {
  type Database,
  newestRow,
  newestRowWithLink,
  openDatabase,
  pieceOf,
  type Row,
  removeRow,
  renameRow,
  rowOf,
  writeRow,
} from "./database.ts";
import { knownDigest } from "./digest.ts";
import { clearJournal, readJournal, writeJournal } from "./journal.ts";
import type { Content, Piece } from "./piece.ts";

/** A drag or a burst of typing is written this often. */
const WRITE_INTERVAL_MS = 200;

/** A browser may never answer, and the first picture must not wait for good. */
const OPEN_LIMIT_MS = 5000;

export type Trouble = "blocked" | "full";

interface Watcher {
  /** Saving has begun to fail, or with nothing, works again. */
  troubled(trouble: Trouble | undefined): void;
  /** Another tab had changed the piece, so it has gone on under a new id. */
  forked(piece: Piece): void;
  /** The browser has closed the database, and may have emptied it. */
  closed(): void;
}

/** A piece as My work lists it. */
export type Listed = Omit<Piece, "content" | "holder"> & Pick<Content, "preset" | "unfinished">;

const isFull = (error: unknown): boolean => error instanceof DOMException && /quota/i.test(error.name);

/** Keeps pieces. Those that the browser will not take stay in memory, and last as long as the page. */
export class Store {
  trouble: Trouble | undefined;
  private database: Promise<Database> | undefined;
  /** Settles once what earlier pages left in the journal has been taken over. */
  private readonly recovery: Promise<void>;
  /** The new ids of those pieces that another tab had changed meanwhile. */
  private readonly movedIds = new Map<string, string>();
  /** Changed since they were last written whole. */
  private readonly unsaved = new Set<Piece>();
  /** Those of them that have not been tried since. */
  private readonly due = new Set<Piece>();
  private readonly storedDigests = new Set<string | undefined>();
  private writing: Promise<void> | undefined;

  constructor(private readonly watcher: Watcher) {
    this.recovery = this.recover();
    const journal = (): unknown => [...this.unsaved].filter(writeJournal);
    addEventListener("pagehide", journal);
    // A phone closes a page that is out of sight without telling it.
    document.addEventListener("visibilitychange", () => document.hidden && journal());
    addEventListener("beforeunload", (event) => this.wouldLoseWork() && event.preventDefault());
  }

  save(piece: Piece): void {
    this.unsaved.add(piece);
    this.due.add(piece);
    this.writing ??= this.writeDue();
  }

  /** Resolves once all that was saved so far has been tried. */
  async settled(): Promise<void> {
    await this.writing;
  }

  get(id: string): Promise<Piece | undefined> {
    const currentId = (): string => this.movedIds.get(id) ?? id;
    return this.find(
      (piece) => piece.id === currentId(),
      (database) => database.get("pieces", currentId()),
    );
  }

  newest(): Promise<Piece | undefined> {
    return this.find(() => false, newestRow);
  }

  withLink(key: string): Promise<Piece | undefined> {
    return this.find(
      ({ exercise }) => exercise === key,
      (database) => newestRowWithLink(database, key),
    );
  }

  /** Newest first. */
  async list(): Promise<Listed[]> {
    await this.recovery;
    const rows = await this.use((database) => database.getAll("pieces")).catch(() => []);
    const unsaved = [...this.unsaved].map(({ content, ...piece }) => ({ ...piece, ...content }));
    const byId = new Map([...rows, ...unsaved].map((piece) => [piece.id, piece]));
    return [...byId.values()].sort((a, b) => b.time - a.time);
  }

  async rename(id: string, name: string): Promise<void> {
    await this.settled();
    for (const piece of this.unsaved) if (piece.id === id) piece.name = name;
    await this.use((database) => renameRow(database, id, name)).catch(() => undefined);
  }

  async remove(id: string): Promise<void> {
    await this.settled();
    for (const piece of this.unsaved) if (piece.id === id) this.markSaved(piece);
    await this.use((database) => removeRow(database, id)).catch(() => undefined);
    // There may be room for them now.
    for (const piece of this.unsaved) this.save(piece);
  }

  private wouldLoseWork(): boolean {
    const hasUnstoredFiles = ({ content }: Piece): boolean =>
      [...content.files.values()].some((file) => !this.storedDigests.has(knownDigest(file)));
    return [...this.unsaved].some((piece) => this.trouble || hasUnstoredFiles(piece) || !writeJournal(piece));
  }

  private async use<Result>(work: (database: Database) => Promise<Result>): Promise<Result> {
    this.database ??= this.open();
    return work(await this.database);
  }

  private async open(): Promise<Database> {
    const opening = openDatabase(() => {
      this.database = undefined;
      this.watcher.closed();
    });
    const database = await Promise.race([opening, pause(OPEN_LIMIT_MS).then(() => undefined)]);
    if (!database) {
      opening.then(() => (this.database = opening)).catch(() => undefined);
      throw new Error("IndexedDB does not answer");
    }
    return database;
  }

  private async recover(): Promise<void> {
    const database = await this.use(async (opened) => opened).catch(() => undefined);
    for (const piece of await readJournal(database)) {
      const { id } = piece;
      this.unsaved.add(piece);
      await this.write(piece);
      this.movedIds.set(id, piece.id);
    }
  }

  /** The newer of what is in memory and what is in the database. */
  private async find(
    matches: (piece: Piece) => boolean,
    read: (database: Database) => Promise<Row | undefined>,
  ): Promise<Piece | undefined> {
    await this.recovery;
    const [unsaved] = [...this.unsaved].filter(matches).sort((a, b) => b.time - a.time);
    const stored = this.use(async (database) => {
      const row = await read(database);
      if (!row || (unsaved && (unsaved.id === row.id || unsaved.time >= row.time))) return undefined;
      const piece = await pieceOf(database, row);
      for (const file of piece.content.files.values()) this.storedDigests.add(knownDigest(file));
      return piece;
    });
    return (await stored.catch(() => undefined)) ?? unsaved;
  }

  private async writeDue(): Promise<void> {
    while (this.due.size > 0) {
      for (const piece of [...this.due]) await this.write(piece);
      await pause(WRITE_INTERVAL_MS);
    }
    this.writing = undefined;
  }

  private async write(piece: Piece): Promise<void> {
    this.due.delete(piece);
    const { files } = piece.content;
    try {
      const row = await rowOf(piece);
      const put = async (blobs: Content["files"]): Promise<void> => {
        const id = await this.use((database) => writeRow(database, row, piece.storedTime, blobs));
        piece.storedTime = row.time;
        if (id === row.id) return;
        piece.id = id;
        this.watcher.forked(piece);
      };
      await put(files).catch(async (error: unknown) => {
        // There may be room for the text, if not for the files.
        if (files.size > 0) await put(new Map());
        throw error;
      });
      for (const digest of row.digests) this.storedDigests.add(digest);
      if (!this.due.has(piece)) this.markSaved(piece);
    } catch (error) {
      this.setTrouble(isFull(error) ? "full" : "blocked");
    }
  }

  private markSaved(piece: Piece): void {
    this.unsaved.delete(piece);
    clearJournal(piece);
    if (this.unsaved.size === 0) this.setTrouble(undefined);
  }

  private setTrouble(trouble: Trouble | undefined): void {
    if (trouble === this.trouble) return;
    this.trouble = trouble;
    this.watcher.troubled(trouble);
  }
}
