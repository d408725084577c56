export const BLACK = '#000000';
export const WHITE = '#ffffff';

/** Excel's numbered colours, unless a workbook has its own. Higher numbers stand for the automatic colour. */
export const PALETTE: readonly string[] = `
  000000 ffffff ff0000 00ff00 0000ff ffff00 ff00ff 00ffff 000000 ffffff ff0000 00ff00 0000ff ffff00 ff00ff 00ffff
  800000 008000 000080 808000 800080 008080 c0c0c0 808080 9999ff 993366 ffffcc ccffff 660066 ff8080 0066cc ccccff
  000080 ff00ff ffff00 00ffff 800080 800000 008080 0000ff 00ccff ccffff ccffcc ffff99 99ccff ff99cc cc99ff ffcc99
  3366ff 33cccc 99cc00 ffcc00 ff9900 ff6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`
  .match(/\w+/g)!
  .map((digits) => `#${digits}`);

/** From the last six hex digits. Spreadsheets ignore the opacity that may stand before them. */
export function hexColour(text = ''): string | undefined {
  return /[\da-f]{6}$/i.test(text) ? `#${text.slice(-6).toLowerCase()}` : undefined;
}

/** From red, green and blue, each up to 255. */
export function rgbColour(channels: Iterable<number>): string {
  const bytes = Array.from(channels, (channel) => Math.round(Math.min(255, Math.max(0, channel))));
  return `#${Buffer.from(bytes).toString('hex')}`;
}

export function channelsOf(colour: string): number[] {
  return [...Buffer.from(colour.slice(1), 'hex')];
}

/** One colour that stands for a gradient or a pattern. */
export function mix(colours: string[]): string {
  const all = colours.map(channelsOf);
  return rgbColour([0, 1, 2].map((at) => all.reduce((sum, channels) => sum + channels[at]!, 0) / all.length));
}

/** A pattern is drawn in black on white unless it has colours of its own. */
export function patternFill(isSolid: boolean, foreground: string | undefined, background: string | undefined): string {
  return isSolid ? (foreground ?? WHITE) : mix([foreground ?? BLACK, background ?? WHITE]);
}

/** Darkens down to -1 or lightens up to 1, and keeps hue and saturation. */
export function tinted(colour: string, tint: number): string {
  if (!tint) return colour;
  const channels = channelsOf(colour);
  const before = (Math.max(...channels) + Math.min(...channels)) / 2;
  const after = before + tint * (tint < 0 ? before : 255 - before);
  const room = (lightness: number): number => Math.min(lightness, 255 - lightness);
  return rgbColour(channels.map((channel) => after + ((channel - before) * room(after)) / (room(before) || 1)));
}
