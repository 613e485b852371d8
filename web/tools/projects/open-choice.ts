import type { ChosenCode, LookValue } from "#bindings/project_import";
import { msg } from "../../base/language.ts";
import type { Report, Value } from "../../base/values.ts";
import { type ComparedView, viewPath } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import type { Asset } from "../assets/asset.ts";
import { Problem } from "../assets/problem.ts";
import { runTask } from "../assets/progress.ts";
import { shelfOf } from "../assets/shelf.ts";
import type { Task } from "../assets/task.ts";
import { importerOf } from "../shaders/importer.ts";
import { isRunningShader, keptValues } from "../shaders/kept-values.ts";
import { inheritedIncludes, materialFor, presetAfter } from "../shaders/open-shader.ts";
import { joinSources } from "../shaders/sources.ts";
import { searchLate, stopLateSearch } from "./late-textures.ts";
import { sourceOf, stageImages } from "./look-images.ts";
import type { Project } from "./project.ts";

/** How long a person waits for the search for a material's textures. */
const PATIENCE_MS = 600;

export interface OpenedChoice {
  report: Report;
  /** The shader with its includes, if one was tried. */
  sources?: string;
  /** The files that are part of the choice. */
  used: Set<number>;
  hasImages: boolean;
  /** The properties that the material has an image for, found or not. */
  textured?: string[];
}

/** Unity writes a float with the nine digits that tell it from the next, so 0.1 is .100000001. */
export function presetValue({ text, numbers }: LookValue): Value {
  const rounded = numbers.map((number) => Number(number.toPrecision(7)));
  return rounded.length > 1 ? rounded : (rounded[0] ?? text);
}

/** Every step of the path but the last is there already. */
function put(view: ComparedView, path: string, value: Value): void {
  const steps = path.split(".");
  const name = steps.pop() as string;
  Reflect.set(
    steps.reduce<object>((holder, step) => Reflect.get(holder, step), view),
    name,
    value,
  );
}

/** Reads a choice and works out the preset that shows it. Touches nothing. */
class Preparation {
  sources: string | undefined;
  readonly staged = new Map<string, Asset>();
  textured: string[] = [];
  readonly used = new Set<number>();
  /** The shader's properties, if the search for textures was cut short. */
  unfinished: Uint8Array | undefined;
  private readonly values = new Map<string, Value>();

  constructor(
    private readonly figure: Figure,
    private readonly project: Project,
    private readonly file: number,
    private readonly patienceMs: number,
  ) {}

  async load(task: Task): Promise<void> {
    const { figure, project, file } = this;
    const running = figure.core.shaderSources(figure.editedView);
    const code = await project.ask((importer) => importer.findCode(file, running !== ""), task);
    for (const each of [file, code.shader, ...code.includes.map((include) => include.file)])
      this.used.add(each);
    this.heed(code.report, task);
    if (code.origin === "unity") return this.loadLook(new Uint8Array(), this.patienceMs, task);

    const source = code.origin === "running" ? running : this.sourcesOf(code, task);
    this.sources = source;
    // If it does not translate, applying the preset says why.
    const translation = await importerOf(figure)
      .translator.translate({ source, setting: "" }, task)
      .catch(() => undefined);
    if (translation && "pattern" in translation) throw new Problem(translation);
    if (translation?.diagnostics.errors.length === 0)
      await this.loadLook(translation.properties, this.patienceMs, task);
  }

  preset(): string {
    const { figure, sources, values } = this;
    return presetAfter(figure, sources ?? "", (view) => {
      const inherited = inheritedIncludes(figure);
      if (sources !== undefined) view.material = { ...view.material, ...materialFor(sources, inherited) };
      // The built-in models start from their defaults.
      else if (values.has("material.shader")) view.material = materialFor("", inherited);
      for (const [path, value] of values) put(view, path, value);
      // A material has values of its own.
      if (sources !== undefined && !this.project.isMaterial(this.file))
        Object.assign(view.material?.properties ?? {}, keptValues(figure, sources));
    });
  }

  /** Searches to the end, and adds only what is new, since the user may have changed the rest. */
  async complete(properties: Uint8Array, task: Task): Promise<boolean> {
    const { figure } = this;
    const [view, known] = [figure.editedView, new Set(this.values.keys())];
    await this.loadLook(properties, Number.POSITIVE_INFINITY, task);
    const added = [...this.values].filter(([path]) => !known.has(path));
    if (added.length === 0 || !isRunningShader(figure, this.sources ?? "")) return false;
    const json = JSON.stringify(
      Object.fromEntries(added.map(([path, value]) => [viewPath(view, path), value])),
    );
    this.heed(await shelfOf(figure).commit(this.staged, { json }), task);
    return true;
  }

  private heed({ errors, warnings }: Report, task: Task): void {
    if (errors.length > 0) throw new Problem(...errors);
    task.warnings.push(...warnings);
  }

  private sourcesOf({ shader, includes }: ChosenCode, { warnings }: Task): string {
    const text = this.project.textOf(shader, warnings);
    if (!text.trim()) throw new Problem(msg("{0} is empty.", this.project.nameOf(shader)));
    // An empty text would remove the file.
    return joinSources(
      text,
      includes.map(({ name, file }) => [name, this.project.textOf(file, warnings) || "\n"]),
    );
  }

  private async loadLook(properties: Uint8Array, patienceMs: number, task: Task): Promise<void> {
    const { figure, project, file, values } = this;
    const isLinear = figure.value("colorSpace", figure.editedView) === "linear";
    const { answer, isWhole } = await project.askWithin(
      patienceMs,
      (importer) => importer.findLook(file, properties, isLinear),
      task,
    );
    const { report, look } = answer;
    this.unfinished = isWhole ? undefined : properties;
    this.heed(report, task);
    this.textured = look.textured;
    for (const value of look.values) values.set(value.path, presetValue(value));
    await stageImages(figure, project, look.images, this.staged, task);
    for (const image of look.images) {
      this.used.add(image.file);
      if (this.staged.has(sourceOf(image))) values.set(image.path, sourceOf(image));
    }
    task.signal.throwIfAborted();
  }
}

/**
 * Draws a project's material or shader in the view that is being edited, as one change. A person is shown it
 * before a long search for its textures has ended, and a script waits for that.
 */
export function openChoice(
  figure: Figure,
  project: Project,
  file: number,
  isForPerson: boolean,
): Promise<OpenedChoice> {
  const shelf = shelfOf(figure);
  stopLateSearch(figure);
  return shelf.inTurn(async () => {
    const choice = new Preparation(
      figure,
      project,
      file,
      isForPerson ? PATIENCE_MS : Number.POSITIVE_INFINITY,
    );
    const loading = await runTask(project.nameOf(file), (task) => choice.load(task));
    const { sources, used, staged, textured, unfinished } = choice;
    if (loading.errors.length > 0) return { report: loading, used, hasImages: false };
    const { errors, warnings } = await shelf.commit(staged, { json: choice.preset(), replace: true });
    if (unfinished && errors.length === 0) searchLate(figure, (task) => choice.complete(unfinished, task));
    return {
      report: { errors, warnings: [...loading.warnings, ...warnings] },
      sources,
      used,
      hasImages: staged.size > 0,
      textured,
    };
  });
}
