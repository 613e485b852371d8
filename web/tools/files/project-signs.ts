// Tells a Unity project from other drops, before its importer is loaded.

import { msg } from "../../base/language.ts";
import { type Entry, MAX_UNPACKED_BYTES, unpackedSize } from "../assets/entry.ts";
import { isSavedPreset, READABLE_MESH } from "../assets/file-kinds.ts";
import { Problem } from "../assets/problem.ts";
import { withoutSkipped } from "./folders.ts";

export const isProjectCode = ({ path }: Entry): boolean => /\.(mat|shader(\.txt)?)$/i.test(path);

export const isInclude = ({ path }: Entry): boolean => /\.(cginc|hlsl|hlslinc|cg|inc)(\.txt)?$/i.test(path);

export const isMeta = ({ path }: Entry): boolean => /\.meta$/i.test(path);

const isZip = ({ path }: Entry): boolean => /\.zip$/i.test(path);

const isPackage = ({ path }: Entry): boolean => /\.unitypackage$/i.test(path);

/** Far more than Unity writes. src/tools/project_import/package.cpp has the same limit. */
const MAX_META_BYTES = 50 << 20;

/** A store's download has one for each render pipeline. More are a collection, and stay shut. */
const MAX_INNER_ARCHIVES = 8;

/** A package in a zip in a zip. Of several archives side by side, none is searched for further ones. */
const MAX_DEPTH = 2;

const under = (folder: string, entry: Entry): Entry => ({
  ...entry,
  path: `${folder}/${entry.path}`,
  read: async () => new File([await entry.read()], `${folder}/${entry.path}`),
});

/** The files of a folder or a zip. If they hold no material or shader, the archives among them may. */
async function withInnerProjects(entries: Entry[], depth: number): Promise<Entry[]> {
  const archives = entries.filter((entry) => isZip(entry) || isPackage(entry));
  const staysShut = archives.length > MAX_INNER_ARCHIVES || unpackedSize(archives) > MAX_UNPACKED_BYTES;
  if (staysShut || depth > MAX_DEPTH || entries.some(isProjectCode)) return entries;
  const inner: Entry[][] = [];
  const problems: unknown[] = [];
  for (const archive of archives) {
    const contents = await contentsOf(
      archive,
      archives.length,
      archives.length > 1 ? MAX_DEPTH : depth,
    ).catch((error: unknown) => {
      problems.push(error);
      return [];
    });
    // Two packages may have the same paths.
    if (contents.some(isProjectCode))
      inner.push(archives.length > 1 ? contents.map((entry) => under(archive.path, entry)) : contents);
  }
  if (inner.length > 0) return [...inner.flat(), ...entries.filter((entry) => !archives.includes(entry))];
  if (problems.length > 0 && !entries.some(({ path }) => READABLE_MESH.test(path))) throw problems[0];
  return entries;
}

/** A zip of anything else stays whole, as does a damaged one, for the assets tool to open or to explain. */
async function projectInZip(zip: Entry, depth: number): Promise<Entry[]> {
  const { listZip } = await import("../assets/zip-directory.ts");
  const listed = withoutSkipped(await listZip(await zip.read()).catch(() => []));
  if (listed.some(({ path }) => isSavedPreset(path))) return [zip];
  if (listed.some((entry) => isMeta(entry) && (entry.size ?? 0) > MAX_META_BYTES))
    throw new Problem(msg("{0} holds a .meta file of more than 50 MB, which is the limit.", zip.path));
  const entries = await withInnerProjects(listed, depth + 1);
  return entries.some(isProjectCode) ? entries : [zip];
}

async function contentsOf(archive: Entry, count: number, depth: number): Promise<Entry[]> {
  if (isZip(archive)) return projectInZip(archive, depth);
  const { listPackage } = await import("../projects/unity-package.ts");
  const contents = await listPackage(await archive.read(), count);
  if (contents.length > 0) return contents;
  throw new Problem(msg("{0} holds no preset, mesh or image that Lambent opens.", archive.path));
}

/** With the contents of each package and zipped project in its place. Those within a project stay shut. */
export async function withArchivesOpened(entries: Entry[]): Promise<Entry[]> {
  const archives = entries.filter(
    (entry) => (isZip(entry) || isPackage(entry)) && (entries.length === 1 || !entry.path.includes("/")),
  );
  if (archives.length === 0) return withInnerProjects(entries, 0);
  const opened: Entry[][] = [];
  for (const entry of entries)
    opened.push(archives.includes(entry) ? await contentsOf(entry, archives.length, 0) : [entry]);
  return opened.flat();
}
