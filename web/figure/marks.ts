// What lies over the canvas: the views' labels, the lights' handles and the wipe's divider.

import { element, setAttributes } from "../base/dom.ts";
import { onLanguage, proseText, t } from "../base/language.ts";
import type { Layout, ViewLayout } from "../core/types.ts";
import type { Figure } from "./figure.ts";
import { ARROWS } from "./gestures.ts";
import { wayOf } from "./swipes.ts";

/** The radius of the ball that light handles move on, which keeps them inside their view. */
const ballRadius = (view: ViewLayout): number => Math.max(10, Math.min(view.width, view.height) / 2 - 22);

/**
 * On the ball, a handle would cover a small view's highlight, or pass for one in a comparison. There it moves
 * on a dial instead, between the first view and its neighbour, above their labels.
 */
const DIAL_RADIUS = 14;
const LEAST_BALL_RADIUS = 70;

export function viewLabel(figure: Figure, index: number): string {
  return proseText(figure.value("label", index)) || t("View {0}", index + 1);
}

/** A share of the picture's width or height. A printed picture has another size than the one that was drawn. */
const percent = (share: number): string => `${100 * share}%`;

/** `begin` runs on a press and gives what to do with each move, in pixels from that press. */
export function makeDraggable(
  figure: Figure,
  node: HTMLElement,
  begin: () => (right: number, up: number) => void,
): void {
  node.addEventListener("pointerdown", (press) => {
    node.setPointerCapture(press.pointerId);
    const move = begin();
    let mayScroll = press.pointerType === "touch" && getComputedStyle(node).touchAction !== "none";
    node.onpointermove = (event) => {
      mayScroll &&= wayOf(press, event) !== "across";
      if (!mayScroll) move(event.clientX - press.clientX, press.clientY - event.clientY);
    };
  });
  node.addEventListener("lostpointercapture", () => {
    node.onpointermove = null;
    figure.finishStep();
  });
  node.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    begin()(arrow[0] * 12, arrow[1] * 12);
  });
  node.addEventListener("keyup", () => figure.finishStep());
}

function lightHandle(figure: Figure, light: number, shownView: () => ViewLayout): HTMLElement {
  const handle = element("button", { type: "button", class: "light-handle" });
  makeDraggable(figure, handle, () => {
    const view = shownView();
    const { place: [x, y] = [0, 0], behind = false } = view.lights[light] ?? {};
    return (right, up) => {
      figure.surface.hold();
      const [across, along] = [x + right / ballRadius(view), y + up / ballRadius(view)];
      figure.edit(figure.core.lightEdit(view.index, light, across, along, behind), true);
    };
  });
  return handle;
}

function wipeDivider(figure: Figure): HTMLElement {
  const divider = element("div", { class: "wipe", role: "slider", tabindex: 0 });
  makeDraggable(figure, divider, () => {
    const wipe = figure.value("wipe");
    return (right) =>
      figure.set(
        { wipe: Math.max(0, Math.min(1, Number((wipe + right / figure.stage.clientWidth).toFixed(3)))) },
        true,
      );
  });
  return divider;
}

function labelsOf(figure: Figure, { arrangement, views }: Layout): HTMLElement[] {
  if (figure.value("compare") === 0) return [];
  const texts = views.map((view) => viewLabel(figure, view.index));
  const { clientWidth, clientHeight } = figure.stage;
  const shown =
    arrangement === "difference" ? [`|${texts.join(" − ")}| × ${figure.value("differenceGain")}`] : texts;
  return shown.map((text, i) => {
    const { x, y, width, height } = views[i] as ViewLayout;
    const share = arrangement === "wipe" ? width / 2 : width;
    const label = element("div", { class: "view-label", "data-view": i }, element("span", {}, text));
    label.style.left = percent((x + (arrangement === "wipe" ? i * share : 0)) / clientWidth);
    label.style.top = percent((y + height) / clientHeight);
    label.style.width = percent(share / clientWidth);
    return label;
  });
}

export function showMarks(figure: Figure): void {
  let layout = figure.layout();
  // The handles belong to the view that the panel edits, or else to the first.
  const shownView = (): ViewLayout => layout.views[figure.editedView] ?? (layout.views[0] as ViewLayout);
  const handles = [0, 1, 2, 3].map((light) => lightHandle(figure, light, shownView));
  const divider = wipeDivider(figure);
  const labels = element("div");
  figure.surface.canvas.after(element("div", { class: "marks" }, labels, divider, ...handles));

  const update = (): void => {
    layout = figure.layout();
    const [wipe, controls] = [figure.value("wipe"), figure.value("controls")];
    const view = shownView();
    const { clientWidth, clientHeight } = figure.stage;
    figure.stage.style.setProperty("--aspect", String(clientWidth / clientHeight));
    labels.replaceChildren(...labelsOf(figure, layout));
    labels.children[figure.editedView]?.classList.add("edited");
    setAttributes(divider, {
      hidden: layout.arrangement !== "wipe",
      "aria-label": t("Wipe position"),
      "aria-valuenow": Math.round(wipe * 100),
    });
    divider.style.left = percent(wipe);
    const { width, height } = layout.views[0] as ViewLayout;
    const hasDial = layout.views.length > 1 || ballRadius(view) < LEAST_BALL_RADIUS;
    const [left, top, radius] = hasDial
      ? [Math.min(width, clientWidth - 34), Math.min(height - 42, (height + width) / 2), DIAL_RADIUS]
      : [width / 2, height / 2, ballRadius(view)];
    handles.forEach((handle, index) => {
      const light = view.lights[index];
      const label = t("Light {0}: drag it, or use the arrow keys", index + 1);
      setAttributes(handle, { hidden: !light, "aria-label": label, title: label });
      if (!light) return;
      handle.textContent = view.lights.length > 1 ? String(index + 1) : "";
      handle.classList.toggle("behind", light.behind);
      handle.classList.toggle(
        "offered",
        controls.some((path) => path.match(`lights.${index}.(direction|position)`)),
      );
      const [right, down] = [light.place[0] * radius, -light.place[1] * radius];
      handle.classList.toggle("dial", hasDial);
      handle.style.setProperty("--centre", `${-right}px ${-down}px`);
      handle.style.left = `${left + right}px`;
      handle.style.top = `${top + down}px`;
    });
  };
  figure.on("draw", update);
  onLanguage(update);
}
