import { decodeText } from "../../base/decode-text.ts";
import { msg, t } from "../../base/language.ts";
import { paintAtlas, type TextureRole } from "./atlas.ts";
import { decodeImage, toTexture } from "./images.ts";
import { importMesh } from "./import-client.ts";
import type { ImportedMesh, StoredPath } from "./import-protocol.ts";
import { withoutOrientation } from "./orientation.ts";
import type { Origin } from "./origin.ts";
import type { Panorama } from "./packed-panorama.ts";
import { importPanorama } from "./panorama-client.ts";
import { isNormalMap } from "./pixels.ts";
import { optionally, Problem } from "./problem.ts";
import type { Task } from "./task.ts";

/** One file, and what has been made of it so far. */
export class Asset {
  /** The paths of the images that the mesh names and that are not there. */
  readonly lackedImages: Record<TextureRole, string[]> = { albedo: [], normalMap: [] };
  private imported: ImportedMesh | undefined;
  private radiance: Panorama | undefined;
  /** Under no role is the file itself, as an image. */
  private readonly textures = new Map<TextureRole | undefined, ImageBitmap | undefined>();

  constructor(
    readonly origin: Origin,
    private readonly maxTextureSide: () => number,
  ) {}

  async mesh(task: Task): Promise<ImportedMesh> {
    const { origin } = this;
    this.imported ??= await importMesh(
      origin.name,
      await origin.read(task),
      (path) => origin.findSideFile(path, task),
      task,
    );
    return this.imported;
  }

  async panorama(task: Task): Promise<Panorama> {
    this.radiance ??= await importPanorama(this.origin, task);
    return this.radiance;
  }

  /** The file as a texture or, with a role, that texture of the mesh if it has one. */
  async texture(role: TextureRole | undefined, task: Task): Promise<ImageBitmap | undefined> {
    const isClosed = this.textures.get(role)?.width === 0;
    if (!this.textures.has(role) || isClosed) {
      const { name } = this.origin;
      const image = await (role
        ? this.meshImage(role, task)
        : decodeImage(name, await this.origin.read(task), task));
      const texture = image && (await toTexture(name, image, this.maxTextureSide(), task));
      task.signal.throwIfAborted();
      this.textures.set(role, texture);
    }
    return this.textures.get(role);
  }

  /** Whether it is a loaded mesh with a texture or an atlas. */
  hasOwnLook(): boolean {
    const { hasAtlas = false, materials = [] } = this.imported ?? {};
    return hasAtlas || materials.some(({ albedo }) => albedo.image >= 0);
  }

  /** Whether it is a loaded mesh with an emissive colour. */
  glows(): boolean {
    return this.imported?.materials[0]?.emission.some((channel) => channel > 0) ?? false;
  }

  /** Lets go of all that can be made again. */
  unload(): void {
    this.imported = undefined;
    this.radiance = undefined;
    for (const texture of this.textures.values()) texture?.close();
    this.textures.clear();
  }

  private async meshImage(
    role: TextureRole,
    task: Task,
  ): Promise<ImageBitmap | HTMLCanvasElement | ImageData | undefined> {
    const { materials, images, hasAtlas } = await this.mesh(task);
    const decode = async (index: number): Promise<ImageBitmap | undefined> => {
      const stored = images[index];
      const image = stored && (await this.decodeIfPossible(stored, role, task));
      const isBump = materials.some(
        ({ normalMap, mayBeHeights }) => mayBeHeights && normalMap.image === index,
      );
      if (!stored || !image || role !== "normalMap" || !isBump || isNormalMap(image)) return image;
      image.close();
      task.warnings.push(
        stored instanceof Blob
          ? msg("The bump map inside {0} is not a normal map, and is left out.", this.origin.name)
          : msg("The bump map {0} is not a normal map, and is left out.", decodeText(stored)),
      );
      return undefined;
    };
    return hasAtlas
      ? paintAtlas(materials, role, this.maxTextureSide(), decode)
      : decode(materials[0]?.[role].image ?? -1);
  }

  /** A mesh is worth seeing without one of its images, so that is only a warning. */
  private decodeIfPossible(
    image: StoredPath | Blob,
    role: TextureRole,
    task: Task,
  ): Promise<ImageBitmap | undefined> {
    task.signal.throwIfAborted();
    const { origin } = this;
    const name = image instanceof Blob ? t("An image inside {0}", origin.name) : decodeText(image);
    return optionally(task, async () => {
      const found = image instanceof Blob ? image : await origin.findSideFile(image, task);
      if (found) return decodeImage(name, await withoutOrientation(found), task);
      this.lackedImages[role].push(name);
      throw new Problem(
        msg("{0} uses the image {1}, which was not found, so it opens without it.", origin.name, name),
      );
    });
  }
}
