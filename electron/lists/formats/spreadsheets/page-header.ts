/** A font, a size, a colour, a page number with an offset, or any other letter. */
const CODE = /&(?:"[^"]*"|\d+|K[\da-f]{2}[\da-f+-][\da-f]{3}|P[+-]\d+|[^])/gi;

/** The text of an Excel page header or footer, such as `&L&"Arial,Bold"Staff&RPage &P`. */
export function headerText(coded: string): string {
  return coded.replace(CODE, (code) => (code === '&&' ? '&' : /^&[LCR]$/.test(code) ? ' ' : ''));
}
