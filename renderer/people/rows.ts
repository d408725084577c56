/** The height of a person in a list, in pixels. */
export const ROW_HEIGHT = 64;

/** Enough rows to fill the window and to scroll a little. */
export function rowsOnScreen(): number {
  return Math.ceil(window.innerHeight / ROW_HEIGHT) + 2;
}
