// A worker imports one mesh and is then ended, which frees its memory.

import create from "wasm:mesh_import";
import { bind, type Exports, type UndecodedMessage } from "#bindings/mesh_import";
import { decodeText } from "../../base/decode-text.ts";
import type { Message } from "../../base/values.ts";
import { Instance } from "../../core/instance.ts";
import { decompress } from "./decompress.ts";
import { fill } from "./fill.ts";
import type { FromImporter, ToImporter } from "./import-protocol.ts";

const send = (message: FromImporter, ...transfer: Transferable[]): void => postMessage(message, { transfer });

const decoded = ({ pattern, quoted }: UndecodedMessage): Message => ({
  pattern,
  arguments: quoted.map(decodeText),
});

async function run(importer: Exports): Promise<void> {
  const { errors, warnings, wanted, compressed, mesh, images, leftOut, ...described } = importer.runImport();
  if (compressed.length > 0) {
    for (const array of await decompress(compressed)) importer.roomForDecompressed(array.length).set(array);
    return run(importer);
  }
  const report = { errors: errors.map(decoded), warnings: warnings.map(decoded) };
  if (!mesh) {
    send(
      errors.length > 0
        ? { kind: "done", report }
        : { kind: "wanted", paths: wanted.map((path) => path.slice()) },
    );
    return;
  }
  const [vertices, indices] = [mesh.vertices.slice(), mesh.indices.slice()];
  const ownVertices = described.ownVertices.slice();
  const imported = {
    vertices,
    indices,
    ...described,
    ownVertices,
    leftOut: leftOut.map(decodeText),
    images: images.map(({ path, bytes }) => (path.length > 0 ? path.slice() : new Blob([bytes]))),
    peakBytes: importer.wasm.memory.length,
  };
  send({ kind: "done", report, mesh: imported }, vertices.buffer, indices.buffer, ownVertices.buffer);
}

let importer: Exports;

async function receive(request: ToImporter): Promise<void> {
  if (request.kind === "mesh") {
    importer = bind(await Instance.of(create, request.code));
    importer.wasm.shell.reportProgress = (fraction) => send({ kind: "progress", fraction });
    await fill(importer.roomForMeshFile(request.name, request.content.size), request.content);
  } else {
    for (const [index, content] of request.contents.entries()) {
      if (content) await fill(importer.roomForSideFile(index, content.size), content);
      else importer.lackSideFile(index);
    }
  }
  await run(importer);
}

addEventListener("message", ({ data }: MessageEvent<ToImporter>) => {
  receive(data).catch(() => send({ kind: "crashed" }));
});
