import type { Exports, ListedAsset } from "#bindings/project_import";
import { decodeText, encodingNotes } from "../../base/decode-text.ts";
import { msg } from "../../base/language.ts";
import type { Message } from "../../base/values.ts";
import type { Entry } from "../assets/entry.ts";
import { Problem } from "../assets/problem.ts";
import { baseName } from "../assets/sources.ts";
import type { Task } from "../assets/task.ts";
import { newImporter } from "./importer.ts";

export const NO_FILE = -1;

/** More than any reader takes, even of UTF-16, so that each still states its own limit. */
const MAX_TEXT_BYTES = 3 << 20;

/** Enough to hide the wait for each file, and few enough to bound the memory. */
const BATCH_BYTES = 16 << 20;

/** What a file counts as at least, and if its size is not known. */
const SMALL_FILE_BYTES = BATCH_BYTES / 128;

/** For one answer. A real one takes a few megabytes. */
const MAX_READ_BYTES = 256 << 20;

/** Only these are named by their paths, and other files by their GUIDs. */
const MAY_BE_INCLUDED = /\.(cg|cginc|hlsl|hlslinc|inc|h|glsl|txt)$/i;

/** The path, and after tabs its other spellings. */
function lineOf(entry: Entry): string {
  const others = (MAY_BE_INCLUDED.test(entry.path) && entry.spellings?.()) || [];
  return [entry.path, ...others].map((path) => path.replace(/[\t\n]/g, " ")).join("\t");
}

/** A project's files, and the importer that knows them by their place in `entries`. */
export class Project {
  readonly assets: ListedAsset[];
  readonly isHandPicked: boolean;
  /** About the files that were left out. */
  readonly notes: Message[];
  private readonly texts = new Map<number, Uint8Array>();

  private constructor(
    readonly importer: Exports,
    readonly entries: Entry[],
  ) {
    // macOS decomposes the accents in a name, and a shader's text does not.
    const paths = entries.map(lineOf).join("\n");
    const { report, assets, isHandPicked } = importer.listProject(paths.normalize());
    this.assets = assets;
    this.isHandPicked = isHandPicked;
    this.notes = report.warnings;
  }

  static async of(entries: Entry[]): Promise<Project> {
    return new Project(await newImporter(), entries);
  }

  nameOf(file: number): string {
    return baseName(this.entries[file]?.path ?? "");
  }

  isMaterial(file: number): boolean {
    return this.assets.some((asset) => asset.file === file && asset.kind === "material");
  }

  read(file: number): Promise<File> {
    return (this.entries[file] as Entry).read();
  }

  /** The text of a file that an answer has named. */
  textOf(file: number, notes: Message[]): string {
    const bytes = this.texts.get(file) ?? new Uint8Array();
    notes.push(...encodingNotes(this.nameOf(file), bytes));
    return decodeText(bytes);
  }

  /** Asks again until the importer has every text that it needs for the answer. */
  async ask<Answer>(question: (importer: Exports) => Answer, task?: Task): Promise<Answer> {
    return (await this.askWithin(Number.POSITIVE_INFINITY, question, task)).answer;
  }

  /** The same, but settles for what has been found when the time is up. What is asked for first is always read. */
  async askWithin<Answer>(
    milliseconds: number,
    question: (importer: Exports) => Answer,
    task?: Task,
  ): Promise<{ answer: Answer; isWhole: boolean }> {
    const deadline = performance.now() + milliseconds;
    for (let [round, bytesRead] = [0, 0]; ; ++round) {
      const isLate = (): boolean => round > 0 && performance.now() > deadline;
      const answer = question(this.importer);
      const wanted = this.importer.takeWantedFiles();
      if (wanted.length === 0 || isLate()) return { answer, isWhole: wanted.length === 0 };
      while (wanted.length > 0 && !isLate()) {
        const batch = this.takeBatch(wanted);
        for (const length of await Promise.all(batch.map((file) => this.supply(file)))) bytesRead += length;
        if (bytesRead > MAX_READ_BYTES)
          throw new Problem(
            msg(
              "This takes more than 256 MB of the project's materials, shaders and .meta files, which is the limit.",
            ),
          );
        task?.signal.throwIfAborted();
      }
    }
  }

  private takeBatch(wanted: number[]): number[] {
    let bytes = 0;
    const last = wanted.findIndex((file) => {
      bytes += Math.max(SMALL_FILE_BYTES, this.entries[file]?.size ?? 0);
      return bytes >= BATCH_BYTES;
    });
    return wanted.splice(0, last < 0 ? wanted.length : last + 1);
  }

  /** Gives the number of bytes. */
  private async supply(file: number): Promise<number> {
    const bytes = await (this.entries[file] as Entry).readStart(MAX_TEXT_BYTES);
    if (!/\.(meta|mat|asset|unity|prefab|fbx)$/i.test(this.nameOf(file))) this.texts.set(file, bytes);
    const isBinary = (bytes[0] === 0 && bytes[1] === 0) || /\.fbx$/i.test(this.nameOf(file));
    this.importer.supplyText(file, isBinary ? bytes : new TextEncoder().encode(decodeText(bytes)));
    return bytes.length;
  }
}
