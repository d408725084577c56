import { BLACK, hexColour, mix, patternFill, tinted, WHITE } from '../colours';
import { stated, type Appearance } from '../looks';
import { isTrue, type Attributes } from '../xml';

/** The colours that a workbook refers to by number. */
export interface Colours {
  theme: readonly string[];
  palette: readonly (string | undefined)[];
}

/** Undefined for the automatic colour. */
function colourOf({ rgb, theme, indexed, tint }: Attributes = {}, colours: Colours): string | undefined {
  const colour = colours.theme[Number(theme)] ?? hexColour(rgb) ?? colours.palette[Number(indexed)];
  return colour && tinted(colour, Number(tint) || 0);
}

/** Collects the elements that describe a font, a fill or both. The palette they refer to comes later in the file. */
export class Properties {
  private readonly elements = new Map<string, Attributes>();
  private readonly stops: Attributes[] = [];

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (parent === 'stop') this.stops.push(attributes);
    // Borders and colour scales have colours too.
    else if (name !== 'color' || parent === 'font' || parent === 'rPr') this.elements.set(name, attributes);
  }

  font(colours: Colours): Appearance {
    const colour = this.elements.get('color');
    return stated({
      colour: colour && (colourOf(colour, colours) ?? BLACK),
      bold: this.flag('b'),
      italic: this.flag('i'),
      struck: this.flag('strike'),
    });
  }

  /** In a conditional format a fill is solid unless it says otherwise, and its colour is then the background. */
  fill(colours: Colours, isConditional = false): string | undefined {
    if (this.stops.length) return mix(this.stops.map((stop) => colourOf(stop, colours) ?? WHITE));
    const type = this.elements.get('patternFill')?.patternType ?? (isConditional ? 'solid' : 'none');
    if (type === 'none') return WHITE;
    const foreground = colourOf(this.elements.get('fgColor'), colours);
    const background = colourOf(this.elements.get('bgColor'), colours);
    if (isConditional && type === 'solid') return background ?? foreground;
    return patternFill(type === 'solid', foreground, background);
  }

  conditional(colours: Colours): Appearance {
    return stated({ ...this.font(colours), fill: this.fill(colours, true) });
  }

  private flag(name: string): boolean | undefined {
    const element = this.elements.get(name);
    return element && isTrue(element.val ?? '1');
  }
}
