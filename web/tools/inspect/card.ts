// What the probe's card and the plot's have in common.

import { button, byId, element, setAttributes } from "../../base/dom.ts";
import { onLanguage } from "../../base/language.ts";
import type { Value } from "../../base/values.ts";
import type { Figure } from "../../figure/figure.ts";

/** Keeps `card` in the dock while it is used. That resizes the picture, so it comes before the frame. */
export function dockWhen(figure: Figure, card: HTMLElement, isUsed: () => boolean): void {
  const dock = byId("dock");
  const update = (): void => {
    if (!isUsed()) card.remove();
    else if (!card.isConnected) dock[card.matches(".plot") ? "prepend" : "append"](card);
  };
  dock.tabIndex = 0; // it scrolls
  figure.on("change", update);
  update();
}

/** Only the playground shows it, since an embed's reader might have no way to get the card back. */
export function closeButton(figure: Figure, label: () => string, values: Record<string, Value>): HTMLElement {
  const close = async (): Promise<void> => {
    await figure.set(values);
    figure.surface.canvas.focus({ preventScroll: true });
  };
  const node = button("×", close, { class: "dismiss" });
  onLanguage(() => setAttributes(node, { "aria-label": label(), title: label() }));
  return node;
}

export const note = (text: string): HTMLElement => element("p", { class: "note" }, text);

/** Up to three digits, as in 1.25e7. */
export const exponentText = (number: number): string =>
  number
    .toExponential(2)
    .replace(/\.?0*e\+?/, "e")
    .replaceAll("-", "−");

/** Three decimals, or fewer as a number grows. The very small and the very large get an exponent. */
export function numberText(number: number): string {
  if (!Number.isFinite(number)) return Number.isNaN(number) ? "NaN" : `${number < 0 ? "−" : ""}∞`;
  const size = Math.abs(number);
  const text =
    size < 1e-9
      ? "0"
      : size < 5e-4 || size >= 1e7
        ? exponentText(number)
        : String(Number(number.toFixed(size < 10 ? 3 : size < 100 ? 2 : 1)));
  return text.replaceAll("-", "−");
}

/** For a column of numbers, whose points line up. */
export function fixedText(number: number): string {
  const isPlain = Math.abs(number) < 100;
  return isPlain
    ? number
        .toFixed(3)
        .replace(/^-(0\.000)$/, "$1")
        .replace("-", "−")
    : numberText(number);
}
