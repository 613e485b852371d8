import { msg } from "../../base/language.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Asset } from "./asset.ts";
import { facesWith } from "./cube-faces.ts";
import type { SortedFiles } from "./file-kinds.ts";
import { meshValues } from "./mesh-values.ts";
import { LocalOrigin } from "./origin.ts";
import type { Panorama } from "./packed-panorama.ts";
import { isUsedAsPanorama, panoramasAmong, panoramaValues, takesPanorama } from "./panorama-slots.ts";
import { optionally } from "./problem.ts";
import { shelfOf } from "./shelf.ts";
import {
  imagesByRole,
  isHiddenByShader,
  isNamedMap,
  isNamedRamp,
  isRampSlot,
  isStrip,
  rampPath,
  samplingValues,
  texturePath,
  type Values,
  viewPrefix,
} from "./slots.ts";
import { baseName, displayName, localSource, namedSources, splitSource, TEXTURE_ROLES } from "./sources.ts";
import { mayBePanorama, type PossiblePanorama } from "./surroundings-offer.ts";
import type { Task } from "./task.ts";

const withoutFormat = (path: string): string =>
  baseName(path)
    .replace(/\.\w+$/, "")
    .toLowerCase();

/** Loads a set of files, and works out the change that shows them. Touches nothing until it is committed. */
export class Opening {
  readonly staged = new Map<string, Asset>();
  values: Values = {};
  possiblePanorama: PossiblePanorama | undefined;
  /** The files that are opened, or that have a message of their own. */
  private readonly handled = new Set<string>();
  private readonly prefix: string;
  private mesh: Asset | undefined;

  constructor(
    private readonly figure: Figure,
    private readonly files: File[],
    private readonly path: string | undefined,
    private readonly task: Task,
    private readonly isFromZip: boolean,
  ) {
    this.prefix = viewPrefix(figure, path);
  }

  async load({ meshes, images, panoramas }: SortedFiles): Promise<void> {
    // A file that the preset names already keeps its place: a link lacked it, or it has been saved again.
    const named = new Set([...namedSources(this.figure)].map((source) => splitSource(source)[0]));
    const isNamed = (file: File): boolean => !this.path && named.has(localSource(file));
    const lacking = meshes.filter((file) => isNamed(file) && !shelfOf(this.figure).find(localSource(file)));
    for (const file of lacking) await this.addMesh(file);
    if (lacking.length === 0 && meshes[0]) this.values = await this.addMesh(meshes[0]);

    const surrounds = (file: File): boolean => isUsedAsPanorama(this.figure, localSource(file));
    for (const file of [...images, ...panoramas].filter(isNamed))
      await (surrounds(file) ? this.addPanorama(file) : this.addImage(file));

    if (takesPanorama(this.figure, this.path)) {
      await this.surroundWith([...panoramas, ...images]);
    } else if (this.path && !this.path.endsWith("object.mesh")) {
      await this.fillSlot(this.path, [...images, ...panoramas], ([first]) => first);
    } else {
      const around = await panoramasAmong(this.figure, this.prefix, this.unused(images), this.task);
      await this.placeImages(images.filter((file) => !around.includes(file)));
      const isInTextureSet = meshes.length + images.length > 0;
      await this.surroundWith([
        ...panoramas.filter((file) => !(isInTextureSet && isNamedMap(file))),
        ...around,
      ]);
    }
  }

  unused(files = this.files): File[] {
    return files.filter((file) => !this.handled.has(file.name));
  }

  private async placeImages(images: File[]): Promise<void> {
    const { figure, prefix } = this;
    const ramp = rampPath(figure, prefix);
    if (ramp) await this.fillSlot(ramp, images, (spare) => spare.find(isNamedRamp));
    const hasMeshTextures = Object.values(this.values).some((value) => splitSource(String(value))[1]);
    for (const role of hasMeshTextures ? [] : TEXTURE_ROLES) {
      const path = texturePath(figure, prefix, role);
      if (path === ramp && path in this.values) continue;
      const lacked = this.mesh?.lackedImages[role] ?? [];
      const suitable = images.filter((image) => lacked.length === 0 || this.mayStandIn(image, lacked));
      const file = await this.fillSlot(path, suitable, (spare) => imagesByRole(spare)[role]);
      if (file && lacked.length > 0)
        this.task.warnings.push(msg("{0} is used instead.", baseName(file.name)));
    }
  }

  /** Where a mesh lacks its own image, a preview that lies in its zip or folder must not take that place. */
  private mayStandIn({ name }: File, lacked: string[]): boolean {
    const isHandPicked = !this.isFromZip && !name.includes("/");
    return isHandPicked || lacked.some((path) => withoutFormat(path) === withoutFormat(name));
  }

  /** With the first that can be read. */
  private async surroundWith(files: File[]): Promise<void> {
    for (const file of this.unused(files)) {
      if (this.handled.has(file.name) || !(await this.addPanorama(file))) continue;
      Object.assign(this.values, panoramaValues(this.figure, this.prefix, this.path, localSource(file)));
      return;
    }
  }

  /** Puts the image that `choose` picks into a field, or its next pick if that cannot be read. Gives that file. */
  private async fillSlot(
    path: string,
    images: File[],
    choose: (spare: File[]) => File | undefined,
  ): Promise<File | undefined> {
    const { figure, values } = this;
    const file = choose(this.unused(images));
    if (!file) return undefined;
    const image = await this.addImage(file);
    if (!image) return this.fillSlot(path, images, choose);

    // As in Unity, the settings belong to the image: they go with the file that it replaces.
    const replacesFile = /[./:]/.test(String(figure.field(path)?.value));
    const isRamp = isNamedRamp(file) || isRampSlot(figure, path) || isStrip(image);
    const isSameFile = figure.field(path)?.value === localSource(file);
    const resets = !isSameFile && (isRamp || replacesFile);
    const changes = {
      ...(resets && samplingValues(figure, path, isRamp ? "clamp" : "repeat")),
      [path]: localSource(file),
    };
    Object.assign(values, changes);
    if (this.files.length === 1 && !this.path && mayBePanorama(image)) {
      const replaced = Object.fromEntries(
        Object.keys(changes).map((key) => [key, figure.field(key)?.value ?? ""]),
      );
      this.possiblePanorama = { source: localSource(file), prefix: this.prefix, path, replaced };
    }
    if (isHiddenByShader(figure, this.prefix, path))
      this.task.warnings.push(
        msg("The shader has no texture property for {0}.", displayName(localSource(file))),
      );
    return file;
  }

  private async assetOf(file: File, companions: File[]): Promise<[Asset, LocalOrigin]> {
    this.handled.add(file.name);
    const origin = await LocalOrigin.of(displayName(localSource(file)), file, companions);
    return [shelfOf(this.figure).stage(origin), origin];
  }

  private async addMesh(file: File): Promise<Values> {
    const source = localSource(file);
    const [asset, origin] = await this.assetOf(file, this.files);
    const values = await meshValues(this.figure, this.prefix, source, asset, this.task);
    this.staged.set(source, asset);
    for (const name of origin.usedNames) this.handled.add(name);
    this.mesh = asset;
    const { materials, hasAtlas } = await asset.mesh(this.task);
    if (hasAtlas && Object.values(values).some((value) => splitSource(String(value))[1])) {
      this.task.warnings.push(
        materials.length > 1
          ? msg(
              "{0} has {1} materials. They were packed into one texture, and the mesh's UVs were moved to match.",
              origin.name,
              materials.length,
            )
          : msg("The textures of {0} were painted anew, to follow their settings.", origin.name),
      );
    }
    return values;
  }

  private addImage(file: File): Promise<ImageBitmap | undefined> {
    return this.add(file, (asset) => asset.texture(undefined, this.task));
  }

  private addPanorama(file: File): Promise<Panorama | undefined> {
    return this.add(file, (asset) => asset.panorama(this.task), facesWith(file, this.files));
  }

  /** Nothing, and a warning, if it cannot be read. */
  private add<Decoded>(
    file: File,
    decode: (asset: Asset) => Promise<Decoded>,
    faces: File[] = [],
  ): Promise<Decoded | undefined> {
    return optionally(this.task, async () => {
      const [asset, origin] = await this.assetOf(file, faces);
      const decoded = await decode(asset).finally(() => {
        for (const name of origin.usedNames) this.handled.add(name);
      });
      this.staged.set(localSource(file), asset);
      return decoded;
    });
  }
}
