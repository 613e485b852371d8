import { isFramed } from "../base/dom.ts";
import { pixelRatio } from "../base/host-page.ts";
import type { Surface } from "../figure/surface.ts";
import { wayOf } from "../figure/swipes.ts";
import type { Workbench } from "./workbench.ts";

/** What the input handlers need of the panel. */
export interface PanelCanvas {
  readonly bench: Workbench;
  readonly host: HTMLElement;
  readonly surface: Surface;
  items(): Record<string, DOMRect>;
  update(): void;
  requestPaint(): void;
}

const FAR_AWAY = -1e6;

/** Passes pointer and wheel events to ImGui. Keys stay the page's: nothing is typed into ImGui. */
export function handlePanelInput(panel: PanelCanvas): void {
  const { host, surface } = panel;
  const { figure, core } = panel.bench;
  // A finger may mean to scroll, so ImGui hears of its press only once that is ruled out.
  let state: "up" | "down" | "undecided" | "scrolling" = "up";
  let last: PointerEvent | undefined;

  const point = (event: MouseEvent | undefined, down: boolean): void => {
    const { left, top } = host.getBoundingClientRect();
    const [x, y] = event ? [event.clientX - left, event.clientY - top] : [FAR_AWAY, FAR_AWAY];
    core.panelPointer(x * pixelRatio(), y * pixelRatio(), down);
    surface.hold();
    panel.requestPaint();
  };
  const scroll = (pixels: number): void => {
    core.panelScroll(pixels * pixelRatio());
    surface.hold();
    panel.requestPaint();
  };

  surface.on("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    surface.canvas.setPointerCapture(event.pointerId);
    figure.finishStep();
    last = event;
    state = event.pointerType === "touch" ? "undecided" : "down";
    if (state === "down") point(event, true);
  });
  surface.on("pointermove", (event) => {
    if (!event.isPrimary) return;
    if (state === "undecided" && last) {
      const way = wayOf(last, event);
      if (!way) return;
      state = way === "upright" && !("picker" in panel.items()) ? "scrolling" : "down";
      point(state === "down" ? last : undefined, state === "down");
    }
    if (state === "scrolling" && last) scroll(last.clientY - event.clientY);
    else point(event, state === "down");
    last = event;
  });
  surface.on("pointerup", (event) => {
    if (!event.isPrimary || state === "up") return;
    if (state === "undecided") point(event, true);
    if (state !== "scrolling") point(event, false);
    state = "up";
    panel.update();
    figure.finishStep();
    // A lifted finger hovers over nothing, except that a tapped label keeps its explanation.
    if (event.pointerType === "touch" && host.style.cursor) point(undefined, false);
  });
  surface.on("pointercancel", () => {
    state = "up";
    point(undefined, false);
    figure.finishStep();
  });
  surface.on(
    "pointerout",
    (event) => state === "up" && event.pointerType !== "touch" && point(undefined, false),
  );
  // The mouse events that follow a tap would take the focus from a text box that it opened.
  surface.on("touchend", (event) => event.cancelable && event.preventDefault());
  surface.on("wheel", (event) => {
    // In an article, the wheel is the article's until the reader clicks in the frame.
    if (isFramed && !document.hasFocus()) return;
    event.preventDefault();
    scroll(event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30));
  });

  const closeMenus = (): void => {
    core.closeMenus();
    panel.requestPaint();
  };
  addEventListener("pointerdown", (event) => event.target !== surface.canvas && closeMenus());
  addEventListener("keydown", (event) => event.key === "Escape" && closeMenus());
}
