/** A measurement to three digits, or a dash for none. */
export const figure = (value: number): string =>
  Number.isNaN(value) ? "–" : Number(value.toPrecision(3)).toLocaleString("en");

/** A ratio as the docs write it. */
export const ratio = (value: number): string => (Number.isNaN(value) ? "–" : `${value.toFixed(2)}×`);

/** The mean of the ratios that could be measured. */
export function geometricMean(values: readonly number[]): number {
  const known = values.filter(Number.isFinite);
  return Math.exp(known.reduce((sum, value) => sum + Math.log(value), 0) / known.length);
}

/** Prints a row of a Markdown table. */
export const row = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);

/** Starts a table whose columns after the first hold figures. */
export function heading(...cells: string[]): void {
  row(...cells);
  row(...cells.map((_, index) => (index === 0 ? "---" : "---:")));
}
