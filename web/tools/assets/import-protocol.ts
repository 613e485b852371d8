// What passes between the page and its workers. src/tools/mesh_import/import.h explains the mesh's members.

import type { MeshMaterial } from "#bindings/mesh_import";
import type { Report } from "../../base/values.ts";
import type { Panorama } from "./packed-panorama.ts";

/** A path as a mesh has it, in any code page. */
export type StoredPath = Uint8Array;

export interface ImportedMesh {
  vertices: Uint8Array<ArrayBuffer>;
  indices: Uint8Array<ArrayBuffer>;
  isTwoSided: boolean;
  hasAtlas: boolean;
  hasColors: boolean;
  ownVertices: Uint8Array<ArrayBuffer>;
  materials: MeshMaterial[];
  /** The path of a side file, or an embedded image. */
  images: (StoredPath | Blob)[];
  leftOut: string[];
  /** How far the importer's memory grew. */
  peakBytes: number;
}

export type ToImporter =
  | { kind: "mesh"; code: WebAssembly.Module; name: string; content: Blob }
  | { kind: "sideFiles"; contents: (Blob | undefined)[] };

export type FromImporter =
  | { kind: "progress"; fraction: number }
  | { kind: "wanted"; paths: StoredPath[] }
  | { kind: "done"; report: Report; mesh?: ImportedMesh }
  | { kind: "crashed" };

export interface NamedContent {
  name: string;
  content: Blob;
}

export interface ToImageReader extends NamedContent {
  code: WebAssembly.Module;
}

/** The second answers `square`, with a cube's six faces or with none. */
export type ToPanoramaReader = ToImageReader | { faces: NamedContent[] };

export type FromPanoramaReader =
  | { kind: "progress"; fraction: number }
  | { kind: "done"; report: Report; panorama: Panorama }
  | { kind: "undecodable"; name: string }
  | { kind: "square" }
  | { kind: "crashed" };

export type FromImageReader =
  { kind: "done"; report: Report; width: number; rgba: ArrayBuffer } | { kind: "crashed" };
