import { stated, type Appearance } from '../looks';
import { coloursIn } from './css-colours';
import type { Style } from './declarations';
import type { Element } from './selector';

const MARKER = '#ffff00';

/** Attributes may leave out the # of a colour. */
function attributeColour(value: string | undefined): string | undefined {
  return value && coloursIn(value.replace(/^\s*(?=[\da-f]{6}\s*$)/i, '#'))[0];
}

/** How an element looks inside its parent. It gets the parent's object if it changes nothing. */
export function appearanceOf({ name, attributes }: Element, style: Style, parent: Appearance): Appearance {
  const own = {
    fill: (style.fill ?? (name === 'mark' ? MARKER : attributeColour(attributes.bgcolor))) || undefined,
    colour: style.colour ?? (attributeColour(name === 'font' ? attributes.color : undefined) || undefined),
    bold: style.bold ?? (/^(b|strong|th|h\d)$/.test(name) || undefined),
    italic: style.italic ?? (/^(i|em)$/.test(name) || undefined),
    // In CSS, a child cannot undo its parent's strike-through.
    struck: style.struck || /^(s|del|strike)$/.test(name) || undefined,
  };
  return Object.values(own).some((value) => value !== undefined) ? { ...parent, ...stated(own) } : parent;
}
