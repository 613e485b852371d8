import { debounced, isFramed } from "../base/dom.ts";
import { BASE } from "../core/types.ts";
import type { Figure } from "./figure.ts";
import { holdSlidersDuringSwipes, packToFit } from "./swipes.ts";

const DEGREES_PER_PIXEL = 0.4;
const DEGREES_PER_KEY = 5;
const CLICK_SLOP = 4;

/** Right and up, for the arrow keys. */
export const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOM_KEYS: Record<string, number> = { "+": 0.9, "=": 0.9, "-": 1 / 0.9, _: 1 / 0.9 };

/** Orbit and zoom by mouse, touch and keyboard. */
export function handleGestures(figure: Figure): void {
  const { stage, surface } = figure;
  const pointers = new Map<number, PointerEvent>();
  let view = BASE;
  let pressed: PointerEvent | undefined;

  const finishSoon = debounced(400, () => figure.finishStep());
  const orbit = (yaw: number, pitch: number, zoom: number): void => {
    figure.core.orbitCamera(view, yaw, pitch, zoom);
    figure.sync();
  };
  const aimAt = ({ offsetX, offsetY }: MouseEvent): void => {
    view =
      figure.layout().views.find((v) => offsetX >= v.x && offsetX < v.x + v.width && offsetY < v.y + v.height)
        ?.index ?? BASE;
  };

  surface.on("pointerdown", (event) => {
    if (event.button !== 0) return;
    surface.canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
    pressed = pointers.size === 1 ? event : undefined;
    aimAt(event);
  });
  surface.on("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const apart = (a: PointerEvent, b: PointerEvent): number =>
      Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    if (pressed && apart(pressed, event) < CLICK_SLOP) return;
    // An upright swipe on a resting figure is the article's: the browser is about to take it over.
    const isUpright = Math.abs(event.clientY - before.clientY) > Math.abs(event.clientX - before.clientX);
    if (pressed && event.pointerType === "touch" && !isActive() && isUpright) return;
    pressed = undefined;
    pointers.set(event.pointerId, event);
    surface.hold();
    const other = [...pointers.values()].find((pointer) => pointer !== event);
    if (other) orbit(0, 0, Math.max(1, apart(before, other)) / Math.max(1, apart(event, other)));
    else
      orbit(
        (before.clientX - event.clientX) * DEGREES_PER_PIXEL,
        (event.clientY - before.clientY) * DEGREES_PER_PIXEL,
        1,
      );
  });
  for (const type of ["pointerup", "pointercancel"] as const) {
    surface.on(type, (event) => {
      if (!pointers.delete(event.pointerId)) return;
      figure.finishStep();
      if (!pressed || type === "pointercancel") return;
      surface.canvas.focus({ preventScroll: true });
      figure.emit("pick", event.offsetX, event.offsetY);
    });
  }

  // In an article, the wheel scrolls until the reader has clicked, tapped or tabbed to the figure.
  const isActive = (): boolean =>
    !isFramed || (document.hasFocus() && document.activeElement === surface.canvas);
  surface.on("wheel", (event) => {
    if (!isActive()) return;
    event.preventDefault();
    aimAt(event);
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    orbit(0, 0, Math.exp(Math.max(-200, Math.min(200, pixels)) * (event.ctrlKey ? 0.01 : 0.001)));
    finishSoon();
  });
  surface.on("keydown", (event) => {
    const [right, up] = ARROWS[event.key] ?? [0, 0];
    const zoom = ZOOM_KEYS[event.key] ?? 1;
    if (event.ctrlKey || event.metaKey || event.altKey || (!right && !up && zoom === 1)) return;
    event.preventDefault();
    orbit(right * DEGREES_PER_KEY, up * DEGREES_PER_KEY, zoom);
    finishSoon();
  });
  for (const type of ["pointerover", "pointermove", "focusin"])
    addEventListener(type, () => surface.warmUp());
  holdSlidersDuringSwipes();
  const embedControls = document.getElementById("controls");
  if (embedControls) packToFit(embedControls);
  stage.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    (event.target as HTMLElement).blur();
    if (isFramed) parent.focus();
  });
}
