import { msg } from "../../base/language.ts";
import type { Report } from "../../base/values.ts";
import { viewPath } from "../../core/types.ts";
import type { Change, Figure } from "../../figure/figure.ts";
import type { Asset } from "../assets/asset.ts";
import { readAll } from "../assets/entry.ts";
import { LocalOrigin } from "../assets/origin.ts";
import { runTask } from "../assets/progress.ts";
import { shelfOf } from "../assets/shelf.ts";
import { LOCAL } from "../assets/sources.ts";
import type { Project } from "./project.ts";

/** A glTF's buffers, which lie in or under its folder. */
function buffersOf({ entries }: Project, path: string): Promise<File[]> {
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const buffers = entries.filter((entry) => entry.path.startsWith(folder) && /\.bin$/i.test(entry.path));
  return readAll(/\.gltf$/i.test(path) ? buffers : []);
}

/** A project's mesh, or a copy in the axes that Unity gives a shader. */
export interface ProjectMesh {
  file: number;
  isInObjectSpace?: boolean;
}

export function meshName(project: Project, { file, isInObjectSpace }: ProjectMesh): string {
  const name = project.nameOf(file).trim();
  return isInObjectSpace ? name.replace(/\.fbx$/i, " (object space)$&") : name;
}

async function readMesh({ importer }: Project, saved: File, mesh: ProjectMesh): Promise<File> {
  if (!mesh.isInObjectSpace) return saved;
  return new File([importer.meshInObjectSpace(new Uint8Array(await saved.arrayBuffer()))], saved.name);
}

/** Puts a mesh under the present material, without colours or textures of its own. A `change` must name it. */
export function openBareMesh(
  figure: Figure,
  project: Project,
  mesh: ProjectMesh,
  change?: Change,
): Promise<Report> {
  const shelf = shelfOf(figure);
  const name = meshName(project, mesh);
  return shelf.inTurn(async () => {
    const staged = new Map<string, Asset>();
    const loading = await runTask(name, async (task) => {
      const content = await readMesh(project, await project.read(mesh.file), mesh);
      const asset = shelf.stage(await LocalOrigin.of(name, content, await buffersOf(project, content.name)));
      if ((await asset.mesh(task)).hasAtlas)
        task.warnings.push(
          msg("{0} has several materials, so its UVs were moved, and a texture may not fit it.", name),
        );
      staged.set(LOCAL + name, asset);
    });
    if (loading.errors.length > 0) return loading;
    const json = JSON.stringify({ [viewPath(figure.editedView, "object.mesh")]: LOCAL + name });
    const { errors, warnings } = await shelf.commit(
      staged,
      change ?? { json, editedView: figure.editedView },
    );
    const notOfColors = loading.warnings.filter(
      (warning) => !warning.arguments.some((text) => /\.mtl$/i.test(text)),
    );
    return { errors, warnings: [...notOfColors, ...warnings] };
  });
}
