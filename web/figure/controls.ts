import { element } from "../base/dom.ts";
import { labelText, language } from "../base/language.ts";
import type { Field } from "../core/types.ts";
import type { Figure } from "./figure.ts";
import { type Inputs, inputsFor } from "./inputs.ts";
import { viewLabel } from "./marks.ts";

/** A field's label, with its light's number if there are several, and its view's name if asked. */
export function controlName(figure: Figure, field: Field, withView: boolean): string {
  const [, view, light] = /^(?:compare\.(\d)\.)?(?:lights\.(\d))?/.exec(field.path) ?? [];
  const number = light && figure.value("lights") > 1 ? ` ${Number(light) + 1}` : "";
  return `${view && withView ? `${viewLabel(figure, Number(view))}: ` : ""}${labelText(field.label)}${number}`;
}

/** HTML inputs for a list of fields. Rows last while their field does, so that focus is kept. */
export class Controls {
  private rows = new Map<string, { node: HTMLElement; inputs: Inputs }>();

  constructor(
    private readonly figure: Figure,
    private readonly host: HTMLElement,
    private readonly change: Figure["set"] = (values, continuing) => figure.set(values, continuing),
  ) {
    host.addEventListener("change", () => figure.finishStep());
  }

  show(paths: string[], withViews: boolean): void {
    const rows: typeof this.rows = new Map();
    for (const path of paths) {
      const field = this.figure.field(path);
      if (!field || field.type === "property") continue;
      const name = controlName(this.figure, field, withViews);
      const key = [path, name, field.type, field.slider.min, field.slider.max, language()].join();
      const row = this.rows.get(key) ?? this.build(field, name);
      row.inputs.show(field.value);
      rows.set(key, row);
    }
    for (const [key, { node }] of this.rows) if (!rows.has(key)) node.remove();
    for (const [i, { node }] of [...rows.values()].entries()) {
      if (this.host.children[i] !== node) this.host.insertBefore(node, this.host.children[i] ?? null);
    }
    this.rows = rows;
  }

  private build(field: Field, name: string): { node: HTMLElement; inputs: Inputs } {
    const inputs = inputsFor(this.figure.core, field, name, async (value, continuing = false) => {
      await this.change({ [field.path]: value }, continuing);
      // A value that was refused, or clamped to the present one, makes no change to follow.
      const now = this.figure.field(field.path);
      if (now?.type === field.type) inputs.show(now.value);
    });
    // A label may hold only one input, so the inputs carry their own names as well.
    const tag = inputs.nodes.length === 1 ? "label" : "div";
    const attributes = {
      class: `control ${field.type}`,
      title: labelText(field.hint),
      "data-path": field.path,
    };
    return {
      node: element(
        tag,
        attributes,
        element("span", {}, name),
        element("span", { class: "inputs" }, ...inputs.nodes),
      ),
      inputs,
    };
  }
}
