import { KarteiError } from '../../../contract/errors';
import { addRow, type Row, type Table } from '../../table';
import { decodeText } from './encoding';

// ical.js, which writes Kartei's cards, cannot read version 2.1, and that is what Outlook and Android export.

interface Property {
  name: string;
  parameters: string;
  value: string;
}

export function fromQuotedPrintable(text: string): string {
  return text.replace(/(=[0-9a-f]{2}|[ -<>-~])+/gi, (run) => {
    const bytes = run.replace(/=(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    return decodeText(Buffer.from(bytes.replace(/[^ -\xff]/g, ' '), 'latin1')).text;
  });
}

/** Stands for the indent after a line that ends in `=`. The text's own line ends are all `\n` by now. */
const INDENT = '\r';

/** After a soft break, some programs indent the line. For others the space belongs to the text, and parts two words. */
function fromIndented(value: string): string {
  const joined = value
    .replace(/=\r(?=[89A-F][\dA-F](?![A-Z]))/g, '=')
    .replace(/=\r(?==[89AB])/gi, '')
    .replaceAll(`=${INDENT}`, INDENT);
  return fromQuotedPrintable(joined)
    .replace(/(?<=[\p{Ll}.,])\r(?=\p{Lu}|(v[ao]n|de[nr]?|zu) )/gu, ' ')
    .replaceAll(INDENT, '');
}

function* propertiesOf(text: string): Generator<Property> {
  const lines = text
    .replace(/=\n[ \t]/g, `=${INDENT}`)
    .replace(/\n[ \t]/g, '')
    .split('\n');
  for (let at = 0; at < lines.length; at++) {
    const [head, name = '', parameters = ''] = /^(?:\w+\.)?([\w-]+)((?:[^:"]|"[^"]*"){0,500}):/.exec(lines[at]!) ?? [];
    if (!head) continue;
    let value = lines[at]!.slice(head.length);
    if (/quoted-printable/i.test(parameters)) {
      const parts = [value];
      while (parts.at(-1)!.endsWith('=') && at + 1 < lines.length) parts.push(lines[++at]!);
      value = fromIndented(parts.join('\n').replaceAll('=\n', '').slice(0, 10_000));
    }
    yield { name: name.toUpperCase(), parameters, value: value.replaceAll(INDENT, '').trim() };
  }
}

/** Read from the left, since a backslash before `;` or `n` may itself be escaped. */
function splitValue(property: Property | undefined): string[] {
  const parts = [''];
  for (const [piece, escaped] of (property?.value ?? '').matchAll(/\\(.)|;|[^\\;]+|\\/g)) {
    if (piece === ';') parts.push('');
    else parts[parts.length - 1] += escaped?.replace(/n/i, ' ') ?? piece;
  }
  return parts;
}

function cellsOf(card: Property[]): string[] {
  const first = (name: string): string[] => splitValue(card.find((each) => each.name === name));
  const [family = '', given = '', middle = ''] = first('N');
  const rank = ({ parameters }: Property): number =>
    2 * Number(/work/i.test(parameters)) - 2 * Number(/home/i.test(parameters)) + Number(/pref/i.test(parameters));
  const [address = '', ...others] = card
    .filter(({ name }) => name === 'EMAIL')
    .sort((a, b) => rank(b) - rank(a))
    .map((email) => splitValue(email).join(';'));
  const name = given && family ? `${family}, ${given} ${middle}` : first('FN').join(' ') || family || given;
  // A card without name and address still gets its row.
  return [name, address, others.join(' '), first('ORG').join(' ').trim() || (name || address ? '' : '–')];
}

/** A row per card, numbered from 1. */
export function readCards(text: string): Pick<Table, 'rows' | 'roles'> {
  const rows: Row[] = [{ number: 0, cells: ['Name', 'E-mail', 'Other e-mail', 'Organisation'] }];
  // A card can hold another, that of an assistant, who is not on the list.
  const open: Property[][] = [];
  for (const property of propertiesOf(text)) {
    if (property.name === 'BEGIN') open.push([]);
    else if (property.name !== 'END') open.at(-1)?.push(property);
    else if (open.length > 1) open.pop();
    else if (open.length) addRow(rows, rows.length, cellsOf(open.pop()!));
  }
  if (open.length) throw new KarteiError('list-damaged', 'vCard');
  return { rows, roles: ['name', 'email', 'check', 'department'] };
}
