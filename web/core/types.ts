// The build writes the types under #bindings from the C++: see scripts/bindings.

export type { Exports as Core, FieldState as Field, Layout, Manner, Need, ViewLayout } from "#bindings/embed";
export type { ComparedView, FieldValues, Preset } from "#bindings/preset";

/** In place of a compared view's index: the preset itself. */
export const BASE = -1;

/** "compare.1.show" from 1 and "show"; the path itself for BASE. */
export const viewPath = (view: number, path: string): string =>
  view === BASE ? path : `compare.${view}.${path}`;
