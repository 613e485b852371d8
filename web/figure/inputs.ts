// Native inputs for each type of field.

import { element } from "../base/dom.ts";
import { labelText, language, proseText, t } from "../base/language.ts";
import type { Value } from "../base/values.ts";
import type { Core, Field } from "../core/types.ts";
import { ARROWS } from "./gestures.ts";
import { optionLabel } from "./names.ts";
import { readTypedNumber } from "./typed-number.ts";

export interface Inputs {
  nodes: HTMLElement[];
  show(value: Value): void;
}

/** `continuing` is true during a drag. */
export type Edit = (value: Value, continuing?: boolean) => void;

/** Where numbers lie along a logarithmic slider, from 0 to 1. */
interface Curve {
  position(number: number): number;
  number(position: number): number;
}

type Scale = Pick<Field, "range" | "slider" | "type"> & { curve?: Curve };

function scaleOf(core: Core, field: Field): Scale {
  const curve: Curve = {
    position: (number) => core.positionOnSlider(field.path, number),
    number: (position) => core.numberOnSlider(field.path, position),
  };
  return field.logarithmic ? { ...field, curve } : field;
}

const rounded = (number: number, digits: number): number => Number(number.toPrecision(digits));

/** A slider and a box for one number. */
function numberInputs(
  name: string,
  { range, slider: { min, max }, curve, type }: Scale,
  edit: (value: number, continuing: boolean) => void,
): Inputs {
  const isWhole = type === "integer";
  const step = isWhole ? 1 : 10 ** Math.floor(Math.log10((max - min) / 100));
  const span = curve ? { min: 0, max: 1, step: "any" } : { min, max, step };
  const slider = element("input", { type: "range", ...span, "aria-label": name });
  // Not a number input, which drops a decimal comma without a word.
  const box = element("input", {
    type: "text",
    role: "spinbutton",
    // A phone's number pad has no minus.
    inputmode: range.min >= 0 && "decimal",
    "aria-label": t("{0}, exact value", name),
  });
  let shown = 0;
  let exact = 0;
  let isTyped = false;
  slider.addEventListener("input", () =>
    edit(curve?.number(slider.valueAsNumber) ?? slider.valueAsNumber, true),
  );
  const enter = (): void => {
    isTyped = false;
    const typed = box.value === String(shown) ? exact : readTypedNumber(name, box.value, range.max);
    box.value = String(shown);
    if (typed !== undefined) edit(typed, false);
  };
  box.addEventListener("input", () => {
    isTyped = true;
  });
  // Unlike `change`, these also tell of the same value entered again, which makes compared views alike.
  box.addEventListener("blur", () => isTyped && document.activeElement !== box && enter());
  box.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "Enter") enter();
    if (event.key === "Escape") box.value = String(shown);
    const up = ARROWS[event.key]?.[1];
    if (!up) return;
    event.preventDefault();
    edit(Math.max(range.min, Math.min(range.max, rounded(shown + up * step, 6))), false);
  });
  return {
    nodes: [slider, box],
    show(value) {
      // Rounding must not pull the thumb back from under the arrow keys.
      if (document.activeElement !== slider || !curve)
        slider.value = String(curve?.position(value as number) ?? value);
      exact = value as number;
      shown = rounded(exact, 6);
      slider.ariaValueText = box.ariaValueNow = box.value = String(shown);
    },
  };
}

/** A row for each of a list's numbers. */
function listInputs(
  name: string,
  parts: [string, Scale][],
  edit: (numbers: number[], continuing: boolean) => void,
): Inputs {
  let numbers: number[] = [];
  const rows = parts.map(([part, scale], i) =>
    numberInputs(`${name} ${part}`, scale, (value, continuing) => edit(numbers.with(i, value), continuing)),
  );
  return {
    nodes: rows.map((row, i) =>
      element("span", { class: "part" }, element("small", {}, parts[i]?.[0] ?? ""), ...row.nodes),
    ),
    show(value) {
      numbers = value as number[];
      for (const [i, row] of rows.entries()) row.show(numbers[i] ?? 0);
    },
  };
}

/** Two angles, like the camera's, are easier to steer than three numbers. */
function directionInputs(name: string, edit: Edit): Inputs {
  const degree = Math.PI / 180;
  const angle = (limit: number): Scale => ({
    type: "integer",
    range: { min: -limit, max: limit },
    slider: { min: -limit, max: limit },
  });
  let lastYaw = 0;
  const angles = listInputs(
    name,
    [
      [t("around"), angle(180)],
      [t("height"), angle(90)],
    ],
    ([yaw = 0, pitch = 0], continuing) => {
      lastYaw = yaw;
      const flat = Math.cos(pitch * degree);
      const direction = [
        Math.sin(yaw * degree) * flat,
        Math.sin(pitch * degree),
        -Math.cos(yaw * degree) * flat,
      ];
      edit(
        direction.map((part) => Number(part.toFixed(4))),
        continuing,
      );
    },
  );
  return {
    nodes: angles.nodes,
    show(value) {
      const [x = 0, y = 0, z = 0] = value as number[];
      // Straight up has no yaw, and straight back has two.
      if (x || (z && Math.abs(lastYaw) !== 180) || z < 0) lastYaw = Math.round(Math.atan2(x, -z) / degree);
      angles.show([lastYaw, Math.round(Math.atan2(y, Math.hypot(x, z)) / degree)]);
    },
  };
}

function choiceInput(name: string, field: Field, edit: Edit): Inputs {
  const select = element("select", { "aria-label": name });
  select.addEventListener("change", () => edit(select.value));
  const offered = field.options.filter(({ id }) => id !== "custom");
  select.append(...offered.map(({ id, label }) => element("option", { value: id }, labelText(label))));
  return {
    nodes: [select],
    show(value) {
      const id = value as string;
      if (![...select.options].some((option) => option.value === id))
        select.append(element("option", { value: id }, optionLabel(field, id)));
      select.value = id;
    },
  };
}

function singleInput(
  type: string,
  name: string,
  show: (input: HTMLInputElement, value: Value) => void,
  changed: (input: HTMLInputElement) => void,
): Inputs {
  const input = element("input", { type, "aria-label": name });
  input.addEventListener(type === "color" ? "input" : "change", () => changed(input));
  return { nodes: [input], show: (value) => show(input, value) };
}

export const hexOf = (color: number[]): string =>
  `#${color
    .slice(0, 3)
    .map((channel) =>
      Math.round(Math.max(0, Math.min(1, channel)) * 255)
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;

export function inputsFor(core: Core, field: Field, name: string, edit: Edit): Inputs {
  switch (field.type) {
    case "number":
    case "integer":
      return numberInputs(name, scaleOf(core, field), edit);
    case "vector":
      return listInputs(
        name,
        (field.initial as number[]).map((_, i) => ["xyzw".charAt(i), scaleOf(core, field)]),
        edit,
      );
    case "direction":
      return directionInputs(name, edit);
    case "choice":
    case "asset":
      return choiceInput(name, field, edit);
    case "flag":
      return singleInput(
        "checkbox",
        name,
        (input, value) => {
          input.checked = Boolean(value);
        },
        (input) => edit(input.checked),
      );
    case "color":
      return singleInput(
        "color",
        name,
        (input, value) => {
          input.value = hexOf(value as number[]);
        },
        (input) => edit(input.value, true),
      );
    default: {
      let prose = field.value;
      const show = (input: HTMLInputElement, value: Value): void => {
        prose = value;
        input.value = proseText(value as string);
      };
      // Bilingual text keeps its other half.
      return singleInput("text", name, show, ({ value }) =>
        edit(typeof prose === "object" ? ({ ...prose, [language()]: value } as Value) : value),
      );
    }
  }
}
