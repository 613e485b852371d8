import type { ListedAsset } from "#bindings/project_import";
import { msg } from "../../base/language.ts";
import type { Message, Report } from "../../base/values.ts";
import type { Figure } from "../../figure/figure.ts";
import { type Entry, readAll } from "../assets/entry.ts";
import { reportProblem } from "../assets/problem.ts";
import { listers } from "../projects/listers.ts";
import { type OpenedChoice, openChoice } from "../projects/open-choice.ts";
import { openBareMesh } from "../projects/open-mesh.ts";
import { NO_FILE, Project } from "../projects/project.ts";
import { settingOf } from "../projects/setting.ts";
import { stalledShaders } from "../shaders/stalled.ts";
import { retries } from "./add-includes.ts";
import { announceCode, orFailure, showReport } from "./announce.ts";
import { notingUnused, withCompanions } from "./companions.ts";
import { isMeta, isProjectCode } from "./project-signs.ts";

const withNotes = (notes: Message[], { errors, warnings }: Report): Report => ({
  errors,
  warnings: [...notes, ...warnings],
});

const named = (entries: { path: string }[]): { name: string }[] =>
  entries.map(({ path }) => ({ name: path }));

/** Opens what was dropped beside the choice and is no part of it. */
async function openRest(
  figure: Figure,
  project: Project,
  file: number,
  opened: OpenedChoice,
): Promise<Report> {
  const { report, sources, used, hasImages } = opened;
  const rest = project.entries.filter(
    (entry, each) =>
      !used.has(each) && !isMeta(entry) && !isProjectCode(entry) && !entry.path.startsWith("../"),
  );
  const mesh = project.assets.find(({ kind }) => kind === "mesh");
  // A mesh keeps its own look only if that came with it, and the material has no images.
  if (project.isMaterial(file) && mesh && report.errors.length === 0 && (hasImages || rest.length === 1)) {
    const { errors, warnings } = await openBareMesh(figure, project, mesh);
    const others = rest.filter(
      (entry) => entry !== project.entries[mesh.file] && !/\.bin$/i.test(entry.path),
    );
    return notingUnused(
      { errors: [], warnings: [...report.warnings, ...errors, ...warnings] },
      named(others),
    );
  }
  if (hasImages) return notingUnused(report, named(rest));
  // A mesh is worth seeing without a material that cannot be read.
  const isSpared = mesh && sources === undefined;
  const standing = isSpared ? { errors: [], warnings: [...report.errors, ...report.warnings] } : report;
  const files = await readAll(rest).catch(reportProblem);
  return Array.isArray(files)
    ? withCompanions(figure, { name: project.nameOf(file) }, standing, files)
    : { ...standing, warnings: [...standing.warnings, ...files.errors] };
}

async function openAsset(
  figure: Figure,
  project: Project,
  file: number,
  isForPerson: boolean,
): Promise<OpenedChoice> {
  const opened = await openChoice(figure, project, file, isForPerson);
  const { report, sources, textured = [] } = opened;
  // No scene is read unless an editor asks, and one that cannot be read is no reason to complain.
  const findSetting = () => settingOf(figure, project, file).catch(() => undefined);
  const material = project.isMaterial(file) ? { textured, findSetting } : undefined;
  if (sources !== undefined) announceCode(figure, { kind: "shader", text: sources, report, material });
  const stalled = stalledShaders.get(figure);
  if (stalled && sources !== undefined && report.errors.length > 0) {
    retries.set(stalled, async (more) => {
      const larger = await Project.of([...project.entries, ...more]);
      offerList(figure, larger, file);
      return (await openAsset(figure, larger, file, false)).report;
    });
  }
  return project.isHandPicked ? { ...opened, report: await openRest(figure, project, file, opened) } : opened;
}

/** Gives the way to show the list, if the page has one. */
function offerList(figure: Figure, project: Project, chosen?: number): (() => Promise<void>) | undefined {
  const open = async ({ file, kind, path }: ListedAsset) =>
    showReport(
      await orFailure(
        path,
        kind === "mesh"
          ? openBareMesh(figure, project, { file })
          : openAsset(figure, project, file, true).then(({ report }) => report),
      ),
    );
  return listers.get(figure)?.({ assets: project.assets, open, chosen, query: "" });
}

/** Opens the obvious material or shader. Of several, it lets the user choose if it may, or takes the first. */
export async function openProject(figure: Figure, entries: Entry[], mayAsk: boolean): Promise<Report> {
  const project = await Project.of(entries);
  const choices = project.assets.filter(({ kind }) => kind !== "mesh");
  if (choices.length === 0) return { errors: project.notes, warnings: [] };
  const obvious = await project.ask((importer) => importer.findObviousChoice());
  const notes = [...project.notes, ...obvious.report.warnings];
  if (obvious.file !== NO_FILE) {
    offerList(figure, project, obvious.file);
    const { report, used } = await openAsset(figure, project, obvious.file, mayAsk);
    const spare = choices.filter(({ file, kind }) => kind === "shader" && !used.has(file));
    return withNotes(notes, notingUnused(report, project.isHandPicked ? named(spare) : []));
  }
  const showList = mayAsk && offerList(figure, project);
  if (showList) {
    await showList();
    return { errors: [], warnings: notes };
  }
  const first = await project.ask((importer) => importer.findFirstChoice());
  offerList(figure, project, first);
  const choice = msg(
    "There are {0} materials and shaders, and this is {1}. The playground lets you choose.",
    choices.length,
    project.nameOf(first),
  );
  return withNotes([...notes, choice], (await openAsset(figure, project, first, mayAsk)).report);
}
