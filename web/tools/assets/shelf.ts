import { debounced } from "../../base/dom.ts";
import { msg } from "../../base/language.ts";
import type { Report } from "../../base/values.ts";
import type { Need } from "../../core/types.ts";
import type { Change, Figure } from "../../figure/figure.ts";
import { meetNeeds } from "../../figure/needs.ts";
import { Asset } from "./asset.ts";
import { LocalOrigin, type Origin, remoteOrigin } from "./origin.ts";
import { giveImportedMesh } from "./own-uvs.ts";
import type { Panorama } from "./packed-panorama.ts";
import { runTask } from "./progress.ts";
import { displayName, LOCAL, lackingFile, namedSources, splitSource } from "./sources.ts";
import type { Task } from "./task.ts";
import { uploadOf } from "./texture-upload.ts";

/** A drag changes the preset in every frame, and is over before anything is looked at. */
const TIDY_DELAY_MS = 300;

const shelves = new WeakMap<Figure, Shelf>();

export function shelfOf(figure: Figure): Shelf {
  const shelf = shelves.get(figure) ?? new Shelf(figure);
  shelves.set(figure, shelf);
  figure.localFiles = () => shelf.localFiles();
  return shelf;
}

/** A figure's assets. Opened files stay, for undo; what was decoded stays while the preset names it. */
export class Shelf {
  private assets = new Map<string, Asset>();
  /** What the core has been given, by source, and the surface's number for an image. */
  private readonly given = new Map<string, { need: Need; image: number }>();
  /** The keys of those that are being decoded again. */
  private readonly renewing = new Set<string>();
  private unsettled = 0;
  private opening: Promise<unknown> = Promise.resolve();

  constructor(private readonly figure: Figure) {
    const tidyIfStale = (): void => {
      const named = namedSources(figure);
      if ([...this.given.values()].some(({ need }) => !named.has(need.source))) this.tidy();
    };
    figure.on("change", debounced(TIDY_DELAY_MS, tidyIfStale));
  }

  find(file: string): Asset | undefined {
    return this.assets.get(file);
  }

  localFiles(): ReturnType<Figure["localFiles"]> {
    const sources = [...namedSources(this.figure)].filter((source) => source.startsWith(LOCAL));
    return new Map(
      sources.map((source) => {
        const origin = this.find(splitSource(source)[0])?.origin;
        return [displayName(source), origin instanceof LocalOrigin ? origin.bundled() : undefined];
      }),
    );
  }

  /** An asset that is not on the shelf until it is committed. */
  stage(origin: Origin): Asset {
    return new Asset(origin, () => this.figure.surface.maxTextureSide());
  }

  /** Runs `open` after earlier openings, so that the last file dropped is the one shown. */
  inTurn<Result>(open: () => Promise<Result>): Promise<Result> {
    const opened = this.opening.then(open);
    this.opening = opened.catch(() => undefined);
    return opened;
  }

  /** Makes a change that names staged assets, which replace any of the same name. If it fails, nothing is replaced. */
  async commit(staged: Map<string, Asset>, change: Change): Promise<Report> {
    const before = this.assets;
    const outdated = [...this.given.values()].filter(({ need }) => staged.has(splitSource(need.source)[0]));
    this.assets = new Map([...before, ...staged]);
    this.unsettled += 1;
    const report = await this.figure.apply(change).finally(() => --this.unsettled);
    if (report.errors.length > 0) {
      this.assets = before;
    } else {
      const named = namedSources(this.figure);
      const needs = outdated.map(({ need }) => need).filter(({ source }) => named.has(source));
      report.warnings.push(...(await meetNeeds(this.figure.suppliers, needs)).warnings);
      this.figure.requestDraw();
    }
    for (const [file, asset] of [...before, ...staged]) if (this.assets.get(file) !== asset) asset.unload();
    await this.tidy();
    return report;
  }

  provide(need: Need): Promise<Report> {
    return this.load(
      need,
      (asset, task) => this.give(need, asset, task),
      () => this.giveNothing(need),
    );
  }

  /** The surroundings' own tool gives it to the core. */
  async panorama(source: string): Promise<{ panorama?: Panorama; report: Report }> {
    const need: Need = { kind: "surroundings", source, setting: "" };
    let panorama: Panorama | undefined;
    const use = async (asset: Asset, task: Task): Promise<void> => {
      panorama = await asset.panorama(task);
      this.remember(need);
    };
    const report = await this.load(need, use, () => this.remember(need));
    return { panorama, report };
  }

  private async load(
    { source }: Need,
    use: (asset: Asset, task: Task) => Promise<void>,
    doWithout: () => void,
  ): Promise<Report> {
    // After an undo the preset names it already, so there is no change to refuse.
    const isCurrent = namedSources(this.figure).has(source);
    this.tidy();
    const report = await runTask(displayName(source), async (task) => {
      const [file] = splitSource(source);
      if (!file.startsWith(LOCAL) && !this.assets.has(file))
        this.assets.set(file, this.stage(remoteOrigin(file)));
      const asset = this.assets.get(file);
      if (asset) return use(asset, task);
      const isToldAlready = [...this.given.values()].some(
        ({ need }) => need.source !== source && splitSource(need.source)[0] === file,
      );
      if (!isToldAlready) task.warnings.push(lackingFile(displayName(file)));
      doWithout();
    });
    if (report.errors.length === 0 || !isCurrent) return report;
    doWithout();
    return { errors: [], warnings: report.errors };
  }

  private async give(need: Need, asset: Asset, task: Task): Promise<void> {
    const { kind, source } = need;
    if (kind === "mesh") {
      giveImportedMesh(this.figure, source, await asset.mesh(task));
      this.remember(need);
    } else {
      const image = await asset.texture(splitSource(source)[1], task);
      if (!image) task.warnings.push(msg("{0}: the mesh has no such texture.", source));
      if (image) this.figure.core.provideImage(source, this.remember(need, image));
      else this.giveNothing(need);
    }
  }

  private giveNothing(need: Need): void {
    this.figure.core.provideNothing(need.kind, need.source);
    this.remember(need);
  }

  private remember(need: Need, bitmap?: ImageBitmap): number {
    const key = `${need.kind} ${need.source}`;
    this.forget(key);
    const image = bitmap ? this.figure.surface.addImage(uploadOf(bitmap, () => this.giveAgain(key))) : 0;
    this.given.set(key, { need, image });
    return image;
  }

  /** It goes without the notes, which were given the first time. */
  private giveAgain(key: string): void {
    const need = this.given.get(key)?.need;
    if (!need || this.renewing.has(key)) return;
    this.renewing.add(key);
    const renewed = this.provide(need).finally(() => this.renewing.delete(key));
    this.figure.waitFor(renewed.then(() => this.figure.requestDraw()));
  }

  private forget(key: string): void {
    this.figure.surface.images.delete(this.given.get(key)?.image ?? 0);
    this.given.delete(key);
  }

  /** Once the changes under way are over, lets go of what the preset does not name. */
  private async tidy(): Promise<void> {
    this.unsettled += 1;
    // The core drops its own unnamed resources on any change, even an empty one.
    await this.figure.apply({ json: "{}", continuing: true }).catch(() => undefined);
    if (--this.unsettled > 0) return;
    const named = namedSources(this.figure);
    for (const [key, { need }] of this.given) if (!named.has(need.source)) this.forget(key);
    const files = new Set([...named].map((source) => splitSource(source)[0]));
    for (const [file, asset] of this.assets) if (!files.has(file)) asset.unload();
  }
}
