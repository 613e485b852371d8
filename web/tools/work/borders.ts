// Undo goes on into the piece that was open before, and must not write that one's preset into this one.

import type { Piece } from "./piece.ts";

/** As many as the core has steps to undo. */
const MAX_BORDERS = 100;

/** A piece, and its preset when another was opened in its place, or it in another's. */
interface Side {
  piece: Piece;
  preset: string;
}

const withoutProperties = (preset: string): string =>
  JSON.stringify(JSON.parse(preset), (key, value) =>
    key === "properties" || key === "controls" ? undefined : value,
  );

/** The steps of the figure's history that lead from one piece to another. */
export class Borders {
  private borders: [Side, Side][] = [];

  add(left: Piece, opened: Piece): void {
    const sideOf = (piece: Piece): Side => ({ piece, preset: piece.content.preset });
    this.borders.unshift([sideOf(left), sideOf(opened)]);
    this.borders.splice(MAX_BORDERS);
  }

  pieces(): Piece[] {
    return this.borders.flat().map(({ piece }) => piece);
  }

  /**
   * The piece that a step from `left` to `preset` has reached, if it is another. While a shader is loading, its preset
   * still has the values of properties that the shader has lost, so those are not compared.
   */
  beyond(left: Piece, preset: string, isLoading: boolean): Piece | undefined {
    const isAt = (side: Side, json: string): boolean =>
      side.preset === json || (isLoading && withoutProperties(side.preset) === withoutProperties(json));
    return this.borders
      .filter((sides) => sides.some((side) => side.piece === left && isAt(side, left.content.preset)))
      .flat()
      .find((side) => side.piece !== left && isAt(side, preset))?.piece;
  }
}
