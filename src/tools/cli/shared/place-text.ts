import type { Position } from "../../input/positions.js";

/** `orders.json:14:9`, in the form that editors and terminals turn into a link. */
export const placeText = (source: string, position: Position | undefined): string =>
  position ? `${source}:${position.line}:${position.column}` : source;
