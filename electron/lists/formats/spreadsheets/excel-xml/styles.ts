import type { CellStyle } from '../cell';
import { BLACK, hexColour, patternFill, WHITE } from '../colours';
import { stated } from '../looks';
import { parseNumberFormat, type NumberFormat } from '../number-format';
import { isTrue, type Attributes } from '../xml';

const PLAIN_FORMATS = /^(General Number|Fixed|Standard|Percent|Scientific|(Euro )?Currency)$/;
const CHOICE_FORMATS = /^(Yes|True|On)\/(No|False|Off)$/;

function formatOf(name: string): NumberFormat {
  return parseNumberFormat(PLAIN_FORMATS.test(name) ? '' : name.replace(CHOICE_FORMATS, '"$1";"$1";"$2"'));
}

function flag(value: string | undefined): boolean | undefined {
  return value === undefined ? undefined : isTrue(value);
}

/** What one element inside a `<Style>` says. */
export function styleOf(name: string, attributes: Attributes): CellStyle {
  const { Color, Pattern = 'Solid', PatternColor, Bold, Italic, StrikeThrough, Format } = attributes;
  if (name === 'NumberFormat' && Format) return { format: formatOf(Format) };
  if (name === 'Interior' && Pattern === 'None') return { fill: WHITE };
  if (name === 'Interior' && Pattern === 'Solid') return { fill: hexColour(Color) ?? WHITE };
  if (name === 'Interior') return { fill: patternFill(false, hexColour(PatternColor), hexColour(Color)) };
  if (name !== 'Font') return {};
  const colour = Color === undefined ? undefined : (hexColour(Color) ?? BLACK);
  return stated({ colour, bold: flag(Bold), italic: flag(Italic), struck: flag(StrikeThrough) });
}
