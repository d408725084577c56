/** The height of a person in a list, in pixels. */
export const ROW_HEIGHT = 64;
export const HEADING_HEIGHT = 32;

/** Enough rows to fill the window and to scroll a little. */
export function rowsOnScreen(windowHeight = window.innerHeight): number {
  return Math.ceil(windowHeight / ROW_HEIGHT) + 2;
}

/** Where a row begins, together with its heading. `headed` are the indexes of the rows that have one. */
export function topOf(index: number, headed: readonly number[]): number {
  return index * ROW_HEIGHT + headed.filter((each) => each < index).length * HEADING_HEIGHT;
}

/** The indexes of `count` rows from just above the scroll position on. In a short list, some lie beyond its end. */
export function rowsAt(scrollTop: number, count: number, length: number, headed: readonly number[]): number[] {
  const above = Math.floor((scrollTop - headed.length * HEADING_HEIGHT) / ROW_HEIGHT) - 1;
  const first = Math.max(0, Math.min(above, length - count));
  return Array.from({ length: count }, (_, at) => first + at);
}
