export type Language = 'en' | 'de';

/** English, then German. `{name}` is a placeholder; `one|many` is chosen by the value of `{n}`. */
export type Text = readonly [en: string, de: string];
export type Values = Record<string, string | number>;

/** Counts are grouped without `Intl`, whose first use would delay the first hits by 20 ms. */
function formatNumber(value: number, language: Language): string {
  return Number.isSafeInteger(value)
    ? String(value).replace(/\B(?=(\d{3})+$)/g, language === 'en' ? ',' : '.')
    : value.toLocaleString(language);
}

export function render(text: Text, language: Language, values: Values = {}): string {
  const forms = text[language === 'en' ? 0 : 1].split('|');
  return forms.at(values.n === 1 ? 0 : -1)!.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name] ?? '';
    return typeof value === 'number' ? formatNumber(value, language) : value;
  });
}
