import type { Arrival, Listing } from "#bindings/shader_import";
import { openDialog } from "../../base/dialog.ts";
import { button, element } from "../../base/dom.ts";
import { messageText, t } from "../../base/language.ts";
import { reportOutcome } from "../../base/notices.ts";
import { BASE } from "../../core/types.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { openShaders, problemOf } from "../shaders/open-shader.ts";
import { withNeededIncludes } from "../shaders/sources.ts";
import { MAX_VIEWS } from "./compare.ts";
import "./editor-styles.ts";
import { listing } from "./listing.ts";
import { sessionOf } from "./session.ts";

const MAX_LABEL_LENGTH = 40;

function titleOf({ name, heading }: Listing, index: number): string {
  return `${index + 1}. ${[heading, name || t("Without a name")].filter(Boolean).join(" · ")}`;
}

/** Articles give every step of a shader the same name, so the number stays. */
function labelOf({ name }: Listing, index: number): string {
  return `${index + 1}. ${[...(name.split("/").at(-1) ?? "")].slice(0, MAX_LABEL_LENGTH).join("")}`;
}

/** Lists an article's shaders, to run one or to compare several. */
export function openArticleDialog(
  bench: Workbench,
  article: Arrival,
  run: (text: string) => Promise<void>,
): void {
  const { figure } = bench;
  const present = sessionOf(bench).text({ kind: "shader", view: bench.view() });
  const entries = article.listings.map((each, index) => {
    const title = titleOf(each, index);
    const box = element("input", { type: "checkbox", "aria-label": t("Compare {0}", title) });
    const runs = button(t("Run"), () => {
      dialog.close();
      figure.waitFor(run(each.text));
    });
    const nodes = listing(title, each.text, element("label", {}, box, t("Compare")), runs);
    return { title, box, nodes, source: withNeededIncludes(each.text, present), label: labelOf(each, index) };
  });
  const ticked = (): typeof entries => entries.filter(({ box }) => box.checked);
  const complaint = element("p", { class: "error", role: "alert" });

  async function compareTicked(): Promise<void> {
    for (const { title, source } of ticked()) {
      const problem = await problemOf(figure, source);
      complaint.textContent = problem ? t("{0} does not run. {1}", title, problem) : "";
      if (problem) return;
    }
    dialog.close();
    document.querySelector(".notice.shader-runs")?.remove();
    bench.act("selectView", BASE);
    reportOutcome(await openShaders(figure, ticked()));
  }

  const compare = button(t("Compare the ticked shaders"), () => {
    const work = compareTicked();
    figure.waitFor(work);
    return work;
  });
  const allowTicks = (): void => {
    const count = ticked().length;
    compare.disabled = count < 2;
    for (const { box } of entries) box.disabled = !box.checked && count >= MAX_VIEWS;
  };
  const about = [t("Run one, or tick two to six and compare them."), ...article.messages.map(messageText)];
  const dialog = openDialog(
    "article",
    t("{0} shaders in this article", entries.length),
    element("p", {}, about.join(" ")),
    ...entries.flatMap(({ nodes }) => nodes),
    element("div", { class: "article-actions" }, complaint, compare),
  );
  dialog.addEventListener("change", allowTicks);
  allowTicks();
}
