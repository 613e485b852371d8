// An upright swipe scrolls the page, wherever on a figure it starts.

const SLOP = 6;

/** Which way a finger has set off from its press, once that is clear. */
export function wayOf(press: PointerEvent, now: PointerEvent): "across" | "upright" | undefined {
  const [across, upright] = [Math.abs(now.clientX - press.clientX), Math.abs(now.clientY - press.clientY)];
  if (Math.max(across, upright) < SLOP) return undefined;
  return upright > across ? "upright" : "across";
}

interface HeldSlider {
  slider: HTMLInputElement;
  press: PointerEvent;
  before: string;
  /** Where the browser would have put it. */
  wanted?: string;
  isScrolling?: boolean;
}

/** A browser moves a slider to a finger at once. This holds it back until the finger taps, or moves along it. */
export function holdSlidersDuringSwipes(): void {
  let held: HeldSlider | undefined;
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => addEventListener(type, listener, { capture: true, passive: true });
  const release = (...types: string[]): void => {
    if (!held || held.isScrolling) return;
    const { slider, wanted } = held;
    held = undefined;
    if (wanted === undefined) return;
    slider.value = wanted;
    for (const type of types) slider.dispatchEvent(new Event(type, { bubbles: true }));
  };

  listen("pointerdown", (press) => {
    const slider = press.target as HTMLInputElement;
    held =
      press.pointerType !== "mouse" && slider.type === "range"
        ? { slider, press, before: slider.value }
        : undefined;
  });
  for (const type of ["input", "change"] as const) {
    listen(type, (event) => {
      if (!held || event.target !== held.slider) return;
      event.stopImmediatePropagation();
      if (type === "input") held.wanted = held.slider.value;
      held.slider.value = held.before;
    });
  }
  listen("pointermove", (event) => {
    const way = held && wayOf(held.press, event);
    if (held && way === "upright") held.isScrolling = true;
    if (way === "across") release("input");
  });
  listen("pointerup", () => release("input", "change"));
  listen("pointercancel", () => {
    if (held) held.isScrolling = true;
  });
  // The slider hears of the finger's lifting after this does.
  for (const type of ["touchend", "touchcancel", "keydown"] as const) {
    listen(type, () => {
      const ended = held;
      setTimeout(() => {
        if (held === ended) held = undefined;
      });
    });
  }
}

/** A list that can scroll at all takes the whole swipe. So one that nearly fits is packed until it does. */
export function packToFit(list: HTMLElement): void {
  const overflows = (): boolean => list.scrollHeight > list.clientHeight;
  const pack = (): void => {
    list.classList.remove("packed");
    if (!overflows()) return;
    list.classList.add("packed");
    if (overflows()) list.classList.remove("packed");
  };
  new MutationObserver(pack).observe(list, { childList: true });
  addEventListener("resize", pack);
  pack();
}
