// The panel again as plain HTML, because assistive technology cannot see into ImGui.

import presets from "generated:preset-list";
import { button, element } from "../base/dom.ts";
import { labelText, onLanguage, proseText, t } from "../base/language.ts";
import { BASE } from "../core/types.ts";
import { Controls } from "../figure/controls.ts";
import { type Choices, chooser, lightChoices, viewChoices } from "./chooser.ts";
import type { CommandName, Workbench } from "./workbench.ts";

const buttonRow = (...buttons: HTMLElement[]): HTMLElement =>
  element("div", { class: "button-row" }, ...buttons);

/** A preset is known by its title. One that is not among the picker's gets the first line. */
function showPreset(picker: ReturnType<typeof chooser>, open: string): void {
  const choices = presets.map(({ name, title }): Choices[number] => [name, proseText(title) || name]);
  const [name = ""] = choices.find(([, title]) => title === open) ?? [];
  picker.show([["", (!name && open) || t("Choose a preset")], ...choices], name);
}

/** Builds the panel and gives the function that brings it up to date. */
function build(bench: Workbench, host: HTMLElement): () => void {
  const { figure } = bench;
  const command = (name: CommandName, label: string): HTMLElement => button(label, () => bench.run(name));
  const picker = chooser(t("Preset"), (name) => name && bench.run("openPreset", name));
  const view = chooser(t("Edits apply to"), (index) => bench.act("selectView", Number(index)));
  const light = chooser(t("Edited light"), (index) => bench.act("selectLight", Number(index)));
  const removeView = button(t("Remove this view"), () => bench.act("removeView"));
  const removeShader = button(t("Go back to the built-in models."), () =>
    figure.edit({ "material.shader": "" }),
  );
  const extras: Record<string, HTMLElement[]> = {
    Compare: [
      view.node,
      buttonRow(
        button(t("Duplicate this view"), () => bench.act("duplicateView")),
        removeView,
      ),
    ],
    "Light and probe": [light.node],
    Lights: [
      buttonRow(
        button(t("Add a light"), () => bench.act("addLight")),
        button(t("Remove this light"), () => bench.act("removeLight")),
      ),
    ],
    Surroundings: [buttonRow(command("useUnityScene", t("Unity's default scene")))],
    "Lighting model": [removeShader],
  };

  const sections = bench.core.describeSections().map(({ title }) => {
    const rows = element("div");
    const node = element(
      "details",
      { open: true },
      element("summary", {}, labelText(title)),
      ...(extras[title] ?? []),
      rows,
    );
    return {
      node,
      controls: new Controls(figure, rows, (values, continuing) => figure.edit(values, continuing)),
    };
  });
  host.replaceChildren(
    picker.node,
    buttonRow(
      command("undo", t("Undo")),
      command("redo", t("Redo")),
      command("copyLink", t("Copy link")),
      command("copyIframe", t("Copy iframe code")),
    ),
    buttonRow(
      command("open", t("Open…")),
      command("saveJson", t("Save JSON")),
      command("savePng", t("Save PNG")),
    ),
    ...sections.map(({ node }) => node),
  );

  return () => {
    const listed = bench.core.describeSections();
    for (const [i, { controls }] of sections.entries()) controls.show(listed[i]?.paths ?? [], false);
    showPreset(picker, proseText(figure.value("title")));
    view.show(viewChoices(figure), bench.view());
    light.show(lightChoices(bench), bench.core.editedLight());
    removeView.disabled = bench.view() === BASE;
    removeShader.hidden = !figure.field(bench.target("material.shader"))?.value;
  };
}

export function fillHtmlPanel(bench: Workbench, host: HTMLElement): void {
  let update = (): void => undefined;
  onLanguage(() => {
    update = build(bench, host);
    update();
  });
  bench.onChange(() => update());
}
