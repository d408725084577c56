export type Language = 'en' | 'de';

/** English, then German. `{name}` is a placeholder; `one|many` is chosen by the value of `{n}`. */
export type Text = readonly [en: string, de: string];
export type Values = Record<string, string | number>;

export function render(text: Text, language: Language, values: Values = {}): string {
  const forms = text[language === 'en' ? 0 : 1].split('|');
  return forms.at(values.n === 1 ? 0 : -1)!.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name] ?? '';
    return typeof value === 'number' ? value.toLocaleString(language) : value;
  });
}
