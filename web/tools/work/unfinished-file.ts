// A saved zip's unfinished.json: the code of a piece of work that does not run yet.

import type { Unfinished } from "./piece.ts";

function isUnfinished(code: Partial<Unfinished> | null): code is Unfinished {
  return (
    ["diffuse", "specular", "shader"].includes(code?.kind ?? "") &&
    Number.isInteger(code?.view) &&
    typeof code?.text === "string"
  );
}

/** Leaves out whatever is not such code. */
export function readUnfinished<Code extends Unfinished>(json: string | null | undefined): Code[] {
  try {
    return JSON.parse(json ?? "[]").filter(isUnfinished);
  } catch {
    return [];
  }
}
