import create from "wasm:playground";
import wasmUrl from "wasm:playground.wasm";
import { bind, type Exports } from "#bindings/playground";
import { onLanguage, t } from "../../base/language.ts";
import { readPreference } from "../../base/preferences.ts";
import { Instance } from "../../core/instance.ts";
import type { Figure } from "../../figure/figure.ts";
import { assets } from "../../tools/assets/plug.ts";
import { course } from "../../tools/course/plug.ts";
import { editor } from "../../tools/editor/plug.ts";
import { drops, filePicker } from "../../tools/files/plug.ts";
import { inspect, probeOnClick } from "../../tools/inspect/plug.ts";
import { projects } from "../../tools/projects/plug.ts";
import { saved } from "../../tools/saved/plug.ts";
import { shaders } from "../../tools/shaders/plug.ts";
import { share } from "../../tools/share/plug.ts";
import { surroundings } from "../../tools/surroundings/plug.ts";
import { time } from "../../tools/time/plug.ts";
import { trace } from "../../tools/trace/plug.ts";
import { traceInWorkbench } from "../../tools/trace/workbench-plug.ts";
import { followAddress } from "../../tools/work/address.ts";
import { keepWork, myWork } from "../../tools/work/plug.ts";
import { workOf } from "../../tools/work/work.ts";
import { addBasicCommands } from "../../workbench/commands.ts";
import { Panel } from "../../workbench/panel.ts";
import { setUpTopBar } from "../../workbench/top-bar.ts";
import { Workbench } from "../../workbench/workbench.ts";
import { startPage } from "../start.ts";

const FIGURE_TOOLS = [
  keepWork,
  assets,
  surroundings,
  shaders,
  drops,
  saved,
  inspect,
  probeOnClick,
  time,
  trace,
];
const BENCH_TOOLS = [filePicker, myWork, projects, course, editor, traceInWorkbench, share];

/** Points a newcomer at the light until they change anything. */
function inviteToDrag(figure: Figure): void {
  const { style, classList } = figure.stage;
  onLanguage(() => style.setProperty("--invitation", JSON.stringify(t("Drag the light"))));
  classList.add("inviting");
  figure.on("change", () => classList.remove("inviting"));
}

async function setUp(figure: Figure, core: Exports): Promise<void> {
  core.forgetHistory();
  const bench = new Workbench(figure, core);
  addBasicCommands(bench);
  setUpTopBar(bench);
  const link = core.describeLink(location.hash);
  if (link.data === null && !link.presetName && !link.hasTypedValues && workOf(figure).piece.time === 0)
    inviteToDrag(figure);
  for (const plugIn of BENCH_TOOLS) plugIn(bench);
  await new Panel(bench).start();
}

startPage({
  wasmUrl: new URL(wasmUrl, import.meta.url),
  loadCore: async (code) => bind(await Instance.of(create, code)),
  tools: FIGURE_TOOLS,
  languageTag: readPreference("language") ?? navigator.language,
  followAddress,
  setUp,
});
