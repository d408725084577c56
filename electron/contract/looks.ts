import { render, type Language, type Text } from './language';

/** Each name covers the hues below its number of degrees. */
const HUES: [below: number, name: Text][] = [
  [15, ['red', 'rot']],
  [42, ['orange', 'orange']],
  [70, ['yellow', 'gelb']],
  [170, ['green', 'grün']],
  [255, ['blue', 'blau']],
  [300, ['purple', 'violett']],
  [340, ['pink', 'rosa']],
  [360, ['red', 'rot']],
];
const STYLES: Record<string, Text> = { '': ['none', 'keine'], bold: ['bold', 'fett'], italic: ['italic', 'kursiv'] };
const GREY: Text = ['grey', 'grau'];

/** Whether a facet or a cause is about how cells look. */
export function isLook({ kind }: { kind: string }): boolean {
  return kind === 'fill' || kind === 'font';
}

/** Red, green and blue of a colour written as #rrggbb. */
export function channelsOf(colour: string): [number, number, number] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)) as [number, number, number];
}

/** From 0 for a grey to 255 for a pure colour. */
export function vividnessOf(colour: string): number {
  return Math.max(...channelsOf(colour)) - Math.min(...channelsOf(colour));
}

export function colourName(colour: string): Text {
  if (vividnessOf(colour) < 12) return GREY;
  const [red, green, blue] = channelsOf(colour);
  const degrees = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
  return HUES.find(([below]) => (degrees + 360) % 360 < below)![1];
}

/** `look` holds colours and styles with spaces between them, such as "#ff0000 bold". */
export function lookText(look: string, language: Language): string {
  const textOf = (part: string): string =>
    /^#[\da-f]{6}$/.test(part)
      ? `${render(colourName(part), language)} ${part}`
      : render(STYLES[part] ?? [part, part], language);
  return look.split(' ').map(textOf).join(', ');
}
