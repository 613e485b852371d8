import { copyText } from "../../base/clipboard.ts";
import { openDialog } from "../../base/dialog.ts";
import { button, element } from "../../base/dom.ts";
import { labelText, t } from "../../base/language.ts";
import { failureText } from "../../base/loading.ts";
import { controlName } from "../../figure/controls.ts";
import type { Figure } from "../../figure/figure.ts";
import { fileStem, savePng } from "../../figure/save.ts";
import { linkTo } from "../../figure/write-link.ts";
import { chooser, lightChoices, viewChoices } from "../../workbench/chooser.ts";
import type { Workbench } from "../../workbench/workbench.ts";
import { controlsInUse } from "../course/open-listing.ts";
import { savedName } from "../saved/save.ts";
import { linkCaveats, linkLacksFiles } from "./caveats.ts";
import { Preview } from "./preview.ts";
import { iframeCode, markdownLink, savedIframeCode } from "./snippets.ts";

/** A tick for each field that the panel shows, and for any other that is offered already. */
function tickGroups(bench: Workbench): HTMLElement[] {
  const { figure } = bench;
  const sections = bench.core.describeSections();
  const listed = sections.flatMap(({ paths }) => paths);
  const others = {
    title: t("Other"),
    paths: figure.preset().controls.filter((path) => !listed.includes(path)),
  };
  return [others, ...sections].flatMap((group) => {
    const ticks = group.paths.flatMap((path) => {
      const field = figure.field(path);
      if (!field || field.type === "prose" || field.type === "property") return [];
      const tick = element("input", { type: "checkbox", checked: figure.preset().controls.includes(path) });
      tick.addEventListener("change", () => {
        const rest = figure.preset().controls.filter((offered) => offered !== path);
        figure.set({ controls: tick.checked ? [...rest, path] : rest });
      });
      return [element("label", {}, tick, controlName(figure, field, group === others))];
    });
    return ticks.length > 0
      ? [element("fieldset", {}, element("legend", {}, labelText(group.title)), ...ticks)]
      : [];
  });
}

function controlChoices(bench: Workbench): HTMLElement {
  const groups = element("div");
  const select = (action: "selectView" | "selectLight") => (index: string) => {
    bench.act(action, Number(index));
    show();
  };
  const view = chooser(t("Edits apply to"), select("selectView"));
  const light = chooser(t("Edited light"), select("selectLight"));
  const show = (): void => {
    view.show(viewChoices(bench.figure), bench.view());
    light.show(lightChoices(bench), bench.core.editedLight());
    groups.replaceChildren(...tickGroups(bench));
  };
  show();
  return element(
    "div",
    {},
    element("h3", {}, t("Controls that the reader gets")),
    view.node,
    light.node,
    groups,
  );
}

/** A shader that is pasted into a lesson inherits the controls of its model. */
function idleControls(figure: Figure): string[] {
  const inUse = controlsInUse(figure);
  return figure.value("controls").flatMap((path) => {
    const field = inUse.includes(path) || path.includes(".properties.") ? null : figure.field(path);
    return field ? t("{0} does nothing to this shader. Untick it.", controlName(figure, field, true)) : [];
  });
}

function copyRow(
  name: string,
  make: (figure: Figure) => Promise<string>,
): { node: HTMLElement; update(figure: Figure): Promise<void> } {
  const box = element("input", { type: "text", readonly: true, "aria-label": name });
  box.addEventListener("focus", () => box.select());
  const copy = button(
    t("Copy"),
    async () => {
      if (!(await copyText(box.value))) return box.focus();
      copy.textContent = t("Copied");
      setTimeout(() => copy.replaceChildren(t("Copy")), 1500);
    },
    { "aria-label": t("Copy: {0}", name) },
  );
  return {
    node: element("div", { class: "copy-row" }, element("span", {}, name), box, copy),
    async update(figure) {
      box.value = await make(figure);
    },
  };
}

const savingRow = (name: string, why: string, save: () => unknown): HTMLElement =>
  element("div", { class: "saving-row" }, button(name, save), element("p", {}, why));

export async function openShareDialog(bench: Workbench): Promise<void> {
  const { figure } = bench;
  // Someone else's link may name files that were never opened here.
  const previewsFiles = linkLacksFiles(bench) && [...figure.localFiles().values()].some(Boolean);
  const preview = new Preview(figure, previewsFiles);
  const caveats = element("div", { class: "caveats" });
  const rows = [
    copyRow(t("Link"), (shared) => linkTo(shared, "index.html")),
    copyRow(t("HTML"), iframeCode),
    copyRow(t("Markdown"), markdownLink),
  ];
  const savedRow = copyRow(t("Its HTML"), async () =>
    savedIframeCode(figure, `figures/${savedName(figure)}`),
  );
  const imageRow = copyRow(t("Its link"), () => markdownLink(figure, `${fileStem(figure)}.png`));
  const update = async (): Promise<void> => {
    const link = await linkTo(figure, "embed.html");
    preview.show(link);
    const said = [...linkCaveats(bench, link), ...idleControls(figure)];
    if (previewsFiles) said.push(t("The preview shows the single file."));
    caveats.replaceChildren(...said.map((caveat) => element("p", {}, caveat)));
    await Promise.all([...rows, savedRow, imageRow].map((row) => row.update(figure)));
  };
  await update();
  const result = element(
    "div",
    { class: "result" },
    preview.frame,
    caveats,
    ...rows.map(({ node }) => node),
    savingRow(
      t("Save as a single file"),
      t("It shows at once, and brings its files. Publish it in a folder named figures, beside embed.html."),
      () => bench.run("saveBundle"),
    ),
    savedRow.node,
    savingRow(
      t("Save as an image"),
      t("For a site that strips iframes. The image links to the playground."),
      () =>
        savePng(figure, { width: 1200, height: 900 }).catch((error: unknown) =>
          caveats.append(element("p", { role: "alert" }, failureText(error))),
        ),
    ),
    imageRow.node,
  );
  const dialog = openDialog("share", t("Share"), result, controlChoices(bench));
  // A tick changes the figure, and so may code that was still compiling.
  figure.on("change", () => dialog.open && update());
}
