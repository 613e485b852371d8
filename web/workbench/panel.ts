// The ImGui panel's canvas: feeds it, paints it, and does what it asks of the browser.

import presets from "generated:preset-list";
import { byId } from "../base/dom.ts";
import { pixelRatio } from "../base/host-page.ts";
import { onLanguage, translationTable } from "../base/language.ts";
import { Surface } from "../figure/surface.ts";
import { supplyFonts } from "./panel-fonts.ts";
import { handlePanelInput, type PanelCanvas } from "./panel-input.ts";
import { typeInto } from "./typing.ts";
import type { Workbench } from "./workbench.ts";

export class Panel implements PanelCanvas {
  readonly host = byId("panel");
  readonly surface: Surface;
  private frameRequest = 0;
  private hasFont = false;

  constructor(readonly bench: Workbench) {
    const { core } = bench;
    this.surface = new Surface(this.host, {
      solid: false,
      attach: () => core.attachPanel(),
      detach: () => core.detachPanel(),
      repaint: () => this.requestPaint(),
    });
    this.surface.start(core.wasm);
  }

  async start(): Promise<void> {
    const { core } = this.bench;
    for (const { name, title } of presets) {
      const { en = name, zh = "" } = typeof title === "string" ? { en: title } : title;
      core.addPreset(name, en, zh);
    }
    await supplyFonts(this.bench, () => this.requestPaint());
    this.hasFont = true;
    onLanguage(() => {
      core.clearTranslations();
      for (const entry of Object.entries(translationTable())) core.addTranslation(...entry);
      this.requestPaint();
    });
    this.bench.onChange(() => this.requestPaint());
    handlePanelInput(this);
    // The widgets are only pixels, so tests need this to aim the mouse. It is not public.
    Object.assign(this.host, { [Symbol.for("lambent.items")]: () => this.items() });
    this.paint();
  }

  /** Each widget's box, in CSS pixels from the panel's corner. */
  items(): Record<string, DOMRect> {
    const boxes = this.bench.core.panelItems().map(({ id, min: [left, top], max: [right, bottom] }) => {
      const sides = [left, top, right - left, bottom - top].map((pixels) => pixels / pixelRatio());
      return [id, new DOMRect(...sides)];
    });
    return Object.fromEntries(boxes);
  }

  /** Call within the browser's event: the clipboard and a phone's keyboard need a user's gesture. */
  update(): void {
    const { bench } = this;
    const isTouch = matchMedia("(pointer: coarse)").matches;
    const frame = bench.core.updatePanel(...this.surface.size(), pixelRatio(), isTouch);
    this.host.style.cursor = frame.cursor;
    bench.sync();
    for (const { command, argument, part } of frame.requests) {
      if (command === "type") typeInto(this, argument, part);
      // The press and the release of the pointer end the step.
      else if (command === "edit") bench.figure.edit(argument, true);
      else bench.run(command, argument || undefined);
    }
  }

  requestPaint(): void {
    this.frameRequest ||= requestAnimationFrame(() => this.paint());
  }

  private paint(): void {
    const isShown = this.hasFont && this.host.clientHeight > 0;
    if (isShown) this.update();
    cancelAnimationFrame(this.frameRequest);
    this.frameRequest = 0;
    if (isShown) this.surface.paint(() => this.bench.core.renderPanel());
  }
}
