import { msg } from "../../base/language.ts";
import type { Entry } from "../assets/entry.ts";
import { Problem } from "../assets/problem.ts";

/** What a file manager hides, and a web project's bulk. */
const HIDDEN = /^(\.[^.]|node_modules$|__MACOSX$)/;

/** What Unity and its IDEs generate. Elsewhere than beside `Assets`, these names may be a user's own. */
const GENERATED = /^(Library|Temp|Logs|obj|Builds?|UserSettings)$/i;
const ROOT_SIGN = /^(Assets|ProjectSettings)$/;

/** A project's `Assets` folder has far fewer; this stops a whole disk from being walked. */
const MAX_ENTRIES = 200_000;

const tooMany = (): Problem =>
  new Problem(msg("There are more than 200,000 files, which is the limit for a project."));

/** For paths that are listed already, as an archive's are. */
export function withoutSkipped(entries: Entry[]): Entry[] {
  const roots = new Set<string>();
  const foldersOf = ({ path }: Entry): string[] => path.split("/").slice(0, -1);
  for (const entry of entries) {
    const folders = foldersOf(entry);
    const depth = folders.findIndex((name) => ROOT_SIGN.test(name));
    if (depth >= 0) roots.add(folders.slice(0, depth).join("/"));
  }
  const isSkipped = (name: string, depth: number, folders: string[]): boolean =>
    HIDDEN.test(name) || (GENERATED.test(name) && roots.has(folders.slice(0, depth).join("/")));
  const kept = entries.filter((entry) => !/\/\.[^/]*$/.test(entry.path) && !foldersOf(entry).some(isSkipped));
  if (kept.length > MAX_ENTRIES) throw tooMany();
  return kept;
}

function entryOfItem(item: FileSystemFileEntry): Entry {
  const path = item.fullPath.slice(1);
  const file = (): Promise<File> => new Promise((resolve, reject) => item.file(resolve, reject));
  return {
    path,
    read: async () => new File([await file()], path),
    // A folder's files take longer to read together than one by one.
    async readStart(length) {
      const whole = await file();
      return new Uint8Array(await (whole.size > length ? whole.slice(0, length) : whole).arrayBuffer());
    },
  };
}

/** The files in and under the items. A skipped folder is never entered, and no file is opened. */
export async function entriesUnder(dropped: FileSystemEntry[]): Promise<Entry[]> {
  let seen = 0;
  async function itemsIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
    const reader = folder.createReader();
    const items: FileSystemEntry[] = [];
    while (seen <= MAX_ENTRIES) {
      const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
        reader.readEntries(resolve, reject),
      );
      if (batch.length === 0) return items.filter(({ name }) => !HIDDEN.test(name));
      items.push(...batch);
      seen += batch.length;
    }
    throw tooMany();
  }
  async function walk(items: FileSystemEntry[]): Promise<Entry[]> {
    const folders = items.filter((item): item is FileSystemDirectoryEntry => item.isDirectory);
    const isRoot = folders.some(({ name }) => ROOT_SIGN.test(name));
    const walked = folders.filter(({ name }) => !isRoot || !GENERATED.test(name));
    const below = await Promise.all(walked.map(async (folder) => walk(await itemsIn(folder))));
    return [
      items.filter((item): item is FileSystemFileEntry => item.isFile).map(entryOfItem),
      ...below,
    ].flat();
  }
  return walk(dropped);
}
