// Where an asset's bytes come from: the user's own files, or the web.

import { decodeText } from "../../base/decode-text.ts";
import { download, parseUrl } from "./download.ts";
import { fileSpellings } from "./entry.ts";
import { spellingsOf } from "./file-names.ts";
import type { SideFileFinder } from "./import-client.ts";
import type { StoredPath } from "./import-protocol.ts";
import { checkSize, Problem } from "./problem.ts";
import { displayName, percentDecoded } from "./sources.ts";
import type { Task } from "./task.ts";

export interface Origin {
  readonly name: string;
  read(task: Task): Promise<Blob>;
  findSideFile: SideFileFinder;
}

/** A File stops being readable once its original changes on disk, so what is kept is a copy. */
async function copyOf(file: File): Promise<File> {
  checkSize(file.name, file.size);
  return new File([await file.arrayBuffer()], file.name);
}

const foldersUpward = (path: string): string[] =>
  path
    .normalize()
    .toLowerCase()
    .split(/[\\/]+/)
    .reverse();

const pathText = (path: string | StoredPath): string => (typeof path === "string" ? path : decodeText(path));

/** A file, under one spelling of its path. */
interface Candidate {
  name: string;
  file: File;
}

/** The one whose path ends most like `path`. Meshes name files by paths from another machine, in any case. */
function bestMatch(path: string, candidates: Candidate[]): Candidate | undefined {
  const wanted = foldersUpward(path);
  const scores = candidates.map(({ name }) => {
    const parts = foldersUpward(name);
    const differs = wanted.findIndex((part, i) => part !== parts[i]);
    return differs < 0 ? wanted.length : differs;
  });
  const best = scores.reduce((a, b) => Math.max(a, b), 0);
  return best > 0 ? candidates[scores.indexOf(best)] : undefined;
}

/** The likeliest spellings are tried first, of the path and of the files' names. */
function findAmong(files: File[], path: string | StoredPath): Candidate | undefined {
  const candidates = [
    ...files.map((file) => ({ name: file.name, file })),
    ...files.flatMap((file) => fileSpellings.get(file)?.map((name) => ({ name, file })) ?? []),
  ];
  const text = pathText(path);
  for (const spelling of new Set([
    text,
    percentDecoded(text),
    ...(typeof path === "string" ? [] : spellingsOf(path)),
  ])) {
    const found = bestMatch(spelling, candidates);
    if (found) return found;
  }
  return undefined;
}

/** An opened file. A name may be a path, if the file came from a folder or a zip. */
export class LocalOrigin implements Origin {
  /** The side files that were asked for and found, by the names that they were found under. */
  readonly sideFiles = new Map<string, File>();
  /** The names that those came with. */
  readonly usedNames = new Set<string>();

  private constructor(
    readonly name: string,
    readonly file: File,
    private readonly companions: File[],
  ) {}

  static async of(name: string, file: File, companions: File[]): Promise<LocalOrigin> {
    return new LocalOrigin(name, await copyOf(file), companions);
  }

  /** For a file that was made in memory, and so needs no copy. */
  static made(name: string, content: Uint8Array<ArrayBuffer>): LocalOrigin {
    checkSize(name, content.length);
    return new LocalOrigin(name, new File([content], name), []);
  }

  /** The file and its side files, by their paths in a saved zip. */
  bundled(): Map<string, Blob> {
    const files = [...this.sideFiles, [this.name, this.file] as const];
    return new Map(files.map(([path, file]) => [`files/${this.name}/${path}`, file]));
  }

  async read(): Promise<Blob> {
    return this.file;
  }

  async findSideFile(path: string | StoredPath): Promise<Blob | undefined> {
    const found = findAmong(this.companions, path);
    if (!found) return undefined;
    if (!this.sideFiles.has(found.name)) this.sideFiles.set(found.name, await copyOf(found.file));
    this.usedNames.add(found.file.name);
    return this.sideFiles.get(found.name);
  }
}

export function remoteOrigin(address: string): Origin {
  const url = parseUrl(address);
  return {
    name: displayName(address),
    read: (task) => download(url, task),
    async findSideFile(stored, task) {
      const path = pathText(stored);
      try {
        return await download(parseUrl(path, url), task);
      } catch (error) {
        // A mesh can do without its materials and images, and says what it then lacks.
        if (
          task.signal.aborted ||
          !(error instanceof Problem) ||
          !/\.(mtl|png|jpe?g|webp|tga|bmp|psd|tiff?|dds)$/i.test(path)
        )
          throw error;
        task.warnings.push(...error.messages);
        return undefined;
      }
    },
  };
}
