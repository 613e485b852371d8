// What follows a paste or a drop. Code that runs needs no editor, so CodeMirror loads only after a failure.

import type { Arrival } from "#bindings/shader_import";
import { button, byId } from "../../base/dom.ts";
import { messageText, t } from "../../base/language.ts";
import { reportOutcome, showDone, showNotice } from "../../base/notices.ts";
import type { Report } from "../../base/values.ts";
import { BASE } from "../../core/types.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import type { OpenedCode } from "../files/opened-code.ts";
import { readArrival } from "../shaders/arrival.ts";
import { importerOf } from "../shaders/importer.ts";
import { offerUnityScene } from "../shaders/offer-scene.ts";
import { hasProgram, hasWholeShader } from "../shaders/signs.ts";
import { withNeededIncludes } from "../shaders/sources.ts";
import { canCompare, compareWithBuiltIn } from "./compare.ts";
import { sessionOf } from "./session.ts";

const OFFER_MS = 15_000;

const isEditorOpen = (): boolean => byId("editor-pane").hasChildNodes();

function offerNextSteps(bench: Workbench, article?: Arrival): void {
  document.querySelector(".notice.shader-runs")?.remove();
  const step = (label: string, action: () => unknown): HTMLElement =>
    button(label, () => {
      notice.remove();
      return action();
    });
  const steps = [step(t("Edit the code"), () => bench.run("editCode", "shader"))];
  if (canCompare(bench))
    steps.push(step(t("Compare with the built-in model"), () => compareWithBuiltIn(bench)));
  if (article) steps.push(step(t("The other shaders"), () => chooseFrom(bench, article)));
  const notice = showNotice("done", [t("Your shader is running.")], ...steps);
  notice.classList.add("shader-runs");
  for (const each of steps) each.style.margin = "4px 6px 0 0";
  setTimeout(() => notice.matches(":hover, :focus-within") || notice.remove(), OFFER_MS);
}

async function follow(
  bench: Workbench,
  { kind, report, material }: OpenedCode,
  article?: Arrival,
): Promise<void> {
  if (report.errors.length > 0 || isEditorOpen()) {
    document.querySelector(".notice.shader-runs")?.remove();
    await bench.run("editCode", kind);
  } else if (kind === "shader") {
    offerNextSteps(bench, article);
  }
  if (kind === "shader" && report.errors.length === 0) offerUnityScene(bench, material);
}

/** The first use has to fetch the translator. */
async function whileCompiling<Result>(work: Promise<Result>): Promise<Result> {
  const waiting = setTimeout(() => showNotice("done", [t("Compiling…")]).classList.add("shader-runs"), 400);
  return work.finally(() => {
    clearTimeout(waiting);
    document.querySelector(".notice.shader-runs")?.remove();
  });
}

function showWarnings(bench: Workbench, { errors, warnings }: Report): void {
  // The editor lists the messages itself.
  const said =
    errors.length > 0 || isEditorOpen() ? warnings : importerOf(bench.figure).remarks.saidByOffer(warnings);
  reportOutcome({ errors: [], warnings: warnings.filter((warning) => !said.includes(warning)) });
}

async function runShader(bench: Workbench, shader: string, article?: Arrival): Promise<void> {
  const [session, slot] = [sessionOf(bench), { kind: "shader", view: bench.view() } as const];
  const text = withNeededIncludes(shader, session.text(slot));
  const report = await whileCompiling(session.open(slot, text));
  if (!report) return;
  showWarnings(bench, report);
  await follow(bench, { kind: "shader", text, report }, article);
}

async function runEdit(bench: Workbench, { edited, messages }: Arrival): Promise<void> {
  const report = await sessionOf(bench).change({ kind: "shader", view: bench.view() }, edited);
  showDone(messages.map(messageText).join(" "));
  if (!report) return;
  showWarnings(bench, report);
  if (report.errors.length > 0) await bench.run("editCode", "shader");
  else offerUnityScene(bench);
}

export async function chooseFrom(bench: Workbench, article: Arrival): Promise<void> {
  const { openArticleDialog } = await import("./article-dialog.ts");
  document.querySelector<HTMLDialogElement>("dialog.article")?.close();
  openArticleDialog(bench, article, (text) => runShader(bench, text, article));
}

export async function openPasted(bench: Workbench, text: string): Promise<void> {
  const isShader = hasWholeShader(text) || hasProgram(text);
  const shader = sessionOf(bench).text({ kind: "shader", view: bench.view() });
  // Without the translator, a shader is still kept in the editor, with the reason.
  const arrival = await whileCompiling(readArrival(bench.figure, text, shader)).catch((error: unknown) => {
    if (!isShader) throw error;
  });
  if (!arrival || arrival.kind === "other") return isShader ? runShader(bench, text) : undefined;
  if (arrival.kind === "edit") return runEdit(bench, arrival);
  const [first, second] = arrival.listings;
  if (first) return second ? chooseFrom(bench, arrival) : runShader(bench, first.text);
  reportOutcome({ errors: arrival.messages, warnings: [] });
}

/** A file always goes to the preset itself, not to one compared view. */
export async function showOpened(bench: Workbench, opened: OpenedCode): Promise<void> {
  if (bench.view() !== BASE) bench.act("selectView", BASE);
  const session = sessionOf(bench);
  const slot = { kind: opened.kind, view: BASE };
  if (opened.report.errors.length > 0) session.adopt(slot, opened.text, opened.report);
  else session.revert(slot);
  await follow(bench, opened);
}
