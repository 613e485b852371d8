export interface SortedFiles {
  /** Those that we can read come first. */
  meshes: File[];
  images: File[];
  /** Those of high dynamic range. An ordinary panorama is among the images. */
  panoramas: File[];
  archives: File[];
  sideFiles: File[];
}

export const READABLE_MESH = /\.(obj|stl|ply|fbx|gltf|glb|vrm)$/i;

/** Formats that we cannot read are listed too, so that the importer or the decoder names them. */
const NAMES: [keyof SortedFiles, RegExp][] = [
  ["meshes", READABLE_MESH],
  ["meshes", /\.(blend|usd[az]?|ste?p|dae|3ds|max|3mf|drc|pmx)$/i],
  ["images", /\.(png|jpe?g|jfif|webp|avif|gif|bmp|tga|psd|dds|ktx2?|tiff?|heic|svg)$/i],
  ["panoramas", /\.(hdr|rgbe|exr)$/i],
  ["archives", /\.zip$/i],
  ["sideFiles", /\.(mtl|bin)$/i],
];

/** For a file whose name says nothing, such as a download without an extension. */
const SIGNATURES: [keyof SortedFiles, RegExp][] = [
  ["meshes", /^(glTF|solid\b|Kaydara FBX|; FBX|ply\s)|^v +-?[\d.]+ /m],
  ["images", /^(.PNG|\xff\xd8\xff|RIFF....WEBP|8BPS|II\*[^ -~]|MM[^ -~]\*)/s],
  ["panoramas", /^(#\?(RADIANCE|RGBE)|v\/1[^ -~])/],
  ["archives", /^PK..[^a-z]/s],
];

async function kindOf(file: File): Promise<keyof SortedFiles | undefined> {
  const named = NAMES.find(([, pattern]) => pattern.test(file.name.trim()));
  if (named) return named[0];
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 512).arrayBuffer()));
  return SIGNATURES.find(([, pattern]) => pattern.test(start))?.[0];
}

export async function sortFiles(files: File[]): Promise<SortedFiles> {
  const sorted: SortedFiles = { meshes: [], images: [], panoramas: [], archives: [], sideFiles: [] };
  for (const file of files) {
    const kind = await kindOf(file);
    if (kind) sorted[kind].push(file);
  }
  sorted.meshes.sort((a, b) => Number(READABLE_MESH.test(b.name)) - Number(READABLE_MESH.test(a.name)));
  return sorted;
}

/** Zipping an unpacked figure again often puts a folder round it. */
export const isSavedPreset = (path: string): boolean => /^([^/]+\/)?preset\.json$/.test(path);
