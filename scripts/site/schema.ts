import type { Field } from "../../web/core/types.ts";

interface Schema {
  properties?: Record<string, Schema>;
  items?: Schema;
  additionalProperties?: Schema | boolean;
  [keyword: string]: unknown;
}

const text: Schema = { type: "string" };
const numbers = (count: number, each: Schema): Schema => ({
  type: "array",
  items: each,
  minItems: count,
  maxItems: count,
});
const group = (): Schema => ({ type: "object", properties: {}, additionalProperties: false });

function valueSchema({ type, range, initial, options }: Field): Schema {
  const number: Schema = { type: "number", minimum: range.min, maximum: range.max };
  const ids: Schema = { enum: options.map(({ id }) => id) };
  const schemas: Record<Field["type"], Schema> = {
    number,
    integer: { ...number, type: "integer" },
    flag: { type: "boolean" },
    color: { anyOf: [numbers(3, number), { type: "string", pattern: "^#([0-9a-fA-F]{3}){1,2}$" }] },
    vector: numbers((initial as number[]).length, number),
    direction: { ...numbers(3, number), not: { const: [0, 0, 0] } },
    choice: ids,
    asset: { anyOf: [ids, { type: "string", pattern: "[./:]" }] },
    prose: { anyOf: [text, { ...group(), properties: { en: text, zh: text } }] },
    code: text,
    paths: { type: "array", items: text },
    count: { type: "array", maxItems: range.max, items: group() },
    property: {
      anyOf: [
        { type: "number" },
        { type: "boolean" },
        text,
        { type: "array", items: { type: "number" }, maxItems: 4 },
      ],
    },
  };
  return schemas[type];
}

function objectSchema(fields: Field[]): Schema {
  const root = group();
  for (const field of fields) {
    const names = field.path.split(".");
    const last = names.pop() as string;
    let parent = root;
    for (const name of names) {
      const properties = parent.properties ?? {};
      if (!parent.items) properties[name] ??= group();
      parent = parent.items ?? (properties[name] as Schema);
    }
    const schema = { description: field.hint.en, ...valueSchema(field) };
    if (last === "*") parent.additionalProperties = schema;
    else
      Object.assign(parent.properties ?? {}, {
        [last]: field.type === "count" ? schema : { ...schema, default: field.initial },
      });
  }
  // A custom model declares parameters of its own.
  Object.assign(root.properties?.material ?? {}, { additionalProperties: true });
  return root;
}

/** The strict form of a preset, for editors and validators. Lambent itself is more forgiving. */
export function presetSchema(fields: Field[]): Schema {
  const whole = objectSchema(fields.filter(({ path }) => path !== "label"));
  const compare = {
    ...whole.properties?.compare,
    items: objectSchema(fields.filter(({ perView }) => perView)),
  };
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "Lambent preset, version 1",
    ...whole,
    properties: { $schema: text, version: { const: 1 }, ...whole.properties, compare },
  };
}
