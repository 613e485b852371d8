import { element } from "../base/dom.ts";
import { pixelRatio } from "../base/host-page.ts";
import { labelText, language, proseText } from "../base/language.ts";
import type { Prose, Value } from "../base/values.ts";
import type { Field } from "../core/types.ts";
import { hexOf } from "../figure/inputs.ts";
import { readTypedNumber } from "../figure/typed-number.ts";
import type { PanelCanvas } from "./panel-input.ts";

function textOf({ type, value, options }: Field, part: number): string {
  if (type === "prose") return proseText(value as Prose);
  if (type === "color") return hexOf(value as number[]);
  if (options.some(({ id }) => id === value)) return "";
  return String(part < 0 ? value : (value as number[])[part]);
}

/** Nothing if a number was due and this is none. The core checks the rest, like a typed link's. */
function typedValue(
  path: string,
  { type, value, range }: Field,
  part: number,
  typed: string,
): Value | undefined {
  if (type === "prose") return typeof value === "object" ? { ...value, [language()]: typed } : typed;
  if (type === "asset") return typed;
  if (type === "color") {
    // A Chinese IME types full-width digits and stops.
    const text = typed.normalize("NFKC").replaceAll("。", ".").trim();
    return /^([\da-f]{3}){1,2}$/i.test(text) ? `#${text}` : text;
  }
  const number = readTypedNumber(path, typed, range.max);
  return part < 0 || number === undefined ? number : (value as number[]).with(part, number);
}

const MARGIN = 8;
const BOX = /^(.*)\/box(\d?)$/;

/** Types in the box that lies `step` boxes on from the one with this id, scrolling to it if need be. */
function typeBeside(panel: PanelCanvas, id: string, step: number): void {
  const items = panel.items();
  const boxes = Object.keys(items).filter((item) => BOX.test(item));
  const next = boxes.includes(id) ? boxes[boxes.indexOf(id) + step] : undefined;
  const [, path, part] = BOX.exec(next ?? "") ?? [];
  const [box, fields] = [items[next ?? ""], items.fields];
  if (!path || !box || !fields) return;
  const hidden =
    Math.min(0, box.top - MARGIN - fields.top) || Math.max(0, box.bottom + MARGIN - fields.bottom);
  panel.bench.core.panelScroll(hidden * pixelRatio());
  panel.update();
  panel.requestPaint();
  typeInto(panel, path, part ? Number(part) : -1);
}

/** Lays a real text input over a box of the panel. `part` is an index into a vector, or -1. */
export function typeInto(panel: PanelCanvas, path: string, part: number): void {
  const { figure } = panel.bench;
  const { editedView } = figure;
  const field = figure.field(path, editedView);
  const items = panel.items();
  const id = `${path}/box${part < 0 ? "" : part}`;
  const box = items[id] ?? items[path];
  if (!field || !box) return;

  const before = textOf(field, part);
  const input = element("input", {
    type: "text",
    class: "typing",
    "aria-label": labelText(field.label),
    autocomplete: "off",
    autocapitalize: "off",
    enterkeyhint: "done",
  });
  if (/number|integer/.test(field.type) && field.range.min >= 0) input.inputMode = "decimal";
  const width = field.type === "color" ? 96 : 72;
  // Long text gets the whole row.
  const left = /prose|asset/.test(field.type) ? 12 : Math.min(box.left, box.right - width);
  Object.assign(input.style, {
    left: `${left}px`,
    top: `${box.top}px`,
    width: `${box.right - left}px`,
    height: `${box.height}px`,
  });
  input.value = before;
  // Entering the value that is shown is an edit too, since it makes compared views alike.
  let isEntered = false;
  input.addEventListener("input", () => {
    isEntered = true;
  });
  input.addEventListener("keydown", (event) => {
    if (event.isComposing || !["Enter", "Escape", "Tab"].includes(event.key)) return;
    event.preventDefault();
    if (event.key !== "Tab") isEntered = event.key === "Enter";
    input.blur();
    if (event.key === "Tab") typeBeside(panel, id, event.shiftKey ? -1 : 1);
  });
  const open = new AbortController();
  const finish = (): void => {
    // Switching to another window to copy something is not the end of typing.
    if (document.activeElement === input) return;
    open.abort();
    input.remove();
    // The box before this one may have changed another of a vector's numbers.
    const now = figure.field(path, editedView);
    if (!isEntered || !now || figure.editedView !== editedView) return;
    const value = input.value === before ? now.value : typedValue(path, now, part, input.value);
    if (value !== undefined) figure.edit({ [path]: value });
  };
  input.addEventListener("blur", finish, { signal: open.signal });
  for (const type of ["pointerdown", "wheel"]) {
    panel.host.addEventListener(type, (event) => event.target !== input && input.blur(), {
      signal: open.signal,
    });
  }
  panel.host.append(input);
  input.focus({ preventScroll: true });
  input.select();
}
