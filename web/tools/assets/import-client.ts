import workerUrl from "worker:./import.worker.ts";
import wasmUrl from "wasm:mesh_import.wasm";
import { msg } from "../../base/language.ts";
import type { FromImporter, ImportedMesh, StoredPath, ToImporter } from "./import-protocol.ts";
import { readInWorker } from "./in-worker.ts";
import type { Task } from "./task.ts";

/** Gives the file at a path that a mesh names, if there is one. */
export type SideFileFinder = (path: string | StoredPath, task: Task) => Promise<Blob | undefined>;

export async function importMesh(
  name: string,
  content: Blob,
  findSideFile: SideFileFinder,
  task: Task,
): Promise<ImportedMesh> {
  const { mesh } = await readInWorker<FromImporter>(
    {
      workerUrl: new URL(workerUrl, import.meta.url),
      wasmUrl: new URL(wasmUrl, import.meta.url),
      request: { kind: "mesh", name, content },
      crash: msg(
        "{0} could not be imported. The connection may be down, or the mesh too large for this device.",
        name,
      ),
      async answer({ paths }, worker) {
        const contents = [];
        for (const path of paths) contents.push(await findSideFile(path, task));
        worker.postMessage({ kind: "sideFiles", contents } satisfies ToImporter);
      },
    },
    task,
  );
  return mesh as ImportedMesh;
}
