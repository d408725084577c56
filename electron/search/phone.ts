/** Fewer digits would match nearly every number. */
export const MIN_DIGITS = 3;

/** A number without what depends on where it is dialled from: Germany's code, the zeros in front, a "(0)". */
export function nationalDigits(number: string): string {
  const digits = number.replace(/\(\s*0\s*\)/, '').replace(/[^\d+]/g, '');
  const abroad = /^(?:\+|00(?=\d{8}))(?:49)?0?(\d*)$/.exec(digits)?.[1];
  // An extension may begin with a zero of its own.
  return abroad ?? digits.replaceAll('+', '').replace(/^0(?=\d{6})/, '');
}

/** The numbers in a phone field. "798-4711, -4712" and "4711 oder 4712" hold two. */
export function numbersIn(field: string): string[] {
  return field
    .split(/[,;\p{L}]+|\/\s*(?=-)/u)
    .map(nationalDigits)
    .filter((digits) => digits.length >= MIN_DIGITS);
}
