import { KarteiError } from '../contract/errors';
import type { ColumnRole } from '../contract/lists';
import { isId, lower } from '../contract/spelling';
import { withoutRemarks, type WrittenName } from '../people/written-name';
import { SCIENTIFIC } from './numbers';

/** Strongest first. A `word` may be a username, and may be an address or a part of a name. */
const KEY_KINDS = ['id', 'username', 'word', 'email'] as const;

export interface Key {
  kind: (typeof KEY_KINDS)[number];
  value: string;
  /** As the row has it. */
  cell: string;
}

export type Name = WrittenName & { cell: string };

export type WrittenNumber = Pick<Key, 'value' | 'cell'>;

/** What one row says about whom it means. */
export interface Clues {
  /** Strongest first. */
  keys: Key[];
  names: Name[];
  /** The matriculation number. */
  number?: WrittenNumber;
  /** Cells that need not be about the person, but must not name someone else. */
  checks: string[];
  /** Such as "(extern)" or "?". */
  remarks: string[];
}

const MAX_LENGTH = 1000;
const ADDRESS = /[^\s<>()[\]",;:]+@[^\s<>()[\]",;:]+/g;
const NUMBERING = /^(\d{1,4}[.)] |\d{1,3}([.)]| )(?=\p{Lu}\p{Ll})|[a-z]\) |\(\d{1,4}\) |[-–•*·▪] ?(?=\p{L}))\s*/u;
const NOTHING = /^[-–—./]+$/;
const NO_VALUE = /^(n\/a|k\. ?a\.|keine|none|null|unbekannt|unknown)$/i;
export const FORMULA_ERROR =
  /^(#(N\/A|NV|(REF|BEZUG|VALUE|WERT|DIV\/0|NUM|ZAHL|NULL|SPILL|ÜBERLAUF)!|NAME\?|#{2,})|Err:\d{3})$/;

function unquoted(text: string): string {
  return text.replace(/^['"„“‚‘»«\s]+|['"“”‘’»«,;\s]+$/g, '');
}

export function addressesIn(cell: string): string[] {
  const addresses = cell.includes('@') ? (cell.match(ADDRESS) ?? []) : [];
  return [...new Set(addresses.map((each) => lower(unquoted(each).replace(/\.$/, ''))))];
}

/** A username as it was before a spreadsheet took it for a number or marked it as text, or Windows added its domain. */
function usernameIn(cell: string): string {
  if (SCIENTIFIC.test(cell)) throw new KarteiError('row-rounded', cell);
  return lower(
    unquoted(cell)
      .replace(/^(\d+)[.,]00?$/, '$1')
      .replace(/^[\w-]+\\(?=\w)/, ''),
  );
}

/** Undefined for a cell that says that there is no matriculation number. */
export function numberIn(cell: string): WrittenNumber | undefined {
  const value = lower(unquoted(withoutRemarks(cell).text || cell).replace(/(?<=\d)[.,]00?$/, ''));
  return NO_VALUE.test(value) || NOTHING.test(value) || /^0*$/.test(value) ? undefined : { value, cell };
}

/** A cell that may hold a name, addresses or a username, or several of them as in `Anna Müller <a@uni.example>`. */
function readFreeText(cell: string, role: ColumnRole, clues: Clues): void {
  const content = cell.replace(NUMBERING, '');
  const addresses = addressesIn(content);
  const rest = addresses.length
    ? content
        .replace(ADDRESS, '')
        .replace(/mailto:|smtp:|[<>]/gi, '')
        .replace(/[([]\s*[)\]]/g, '')
    : content;
  const { text, remark } = withoutRemarks(rest);
  const bare = unquoted(text);
  const isLone = role === 'mixed' && addresses[0] === lower(content);
  for (const value of addresses)
    clues.keys.push({ kind: isLone ? 'word' : 'email', value, cell: isLone ? cell : value });
  if (remark) clues.remarks.push(remark);
  if (!bare && (addresses.length || role !== 'mixed')) return;
  if (addresses.length || role === 'name' || (role === 'mixed' && /[\s,]/.test(bare) && /\p{L}{2}/u.test(bare)))
    clues.names.push({ whole: unquoted(rest), cell: addresses.length ? unquoted(rest) : cell });
  else if (role === 'email') clues.keys.push({ kind: 'email', value: lower(cell), cell });
  else clues.keys.push({ kind: isId(bare) ? 'id' : 'word', value: usernameIn(bare || cell), cell });
}

/** Throws for a row that cannot be searched. */
export function cluesOf(cells: string[], roles: ColumnRole[]): Clues {
  const clues: Clues = { keys: [], names: [], checks: [], remarks: [] };
  const parts = { name: [] as string[], givenName: [] as string[], familyName: [] as string[] };
  let length = 0;
  for (const [column, role] of roles.entries()) {
    const cell = cells[column];
    if (!cell || role === 'ignore' || role === 'department' || NOTHING.test(cell)) continue;
    if (role === 'check') {
      if (cell.length <= MAX_LENGTH) clues.checks.push(cell);
      continue;
    }
    if ((length += cell.length) > MAX_LENGTH) throw new KarteiError('row-too-long');
    if (FORMULA_ERROR.test(cell)) throw new KarteiError('row-formula-error', cell);
    if (role === 'id') clues.keys.push({ kind: role, value: lower(cell), cell });
    else if (role === 'matriculationNumber') {
      const { remark } = withoutRemarks(cell);
      clues.number = numberIn(cell);
      if (remark) clues.remarks.push(remark);
    } else if (role === 'username') {
      const { text, remark } = withoutRemarks(cell);
      clues.keys.push({ kind: role, value: usernameIn(text || cell), cell });
      if (remark) clues.remarks.push(remark);
    } else if (role === 'email' || role === 'mixed') {
      if (role === 'mixed' || !NO_VALUE.test(cell)) readFreeText(cell, role, clues);
    } else parts[role].push(cell);
  }
  const whole = parts.name.join(' ');
  const given = parts.givenName.join(' ');
  const family = parts.familyName.join(' ');
  if (whole) readFreeText(whole, 'name', clues);
  if (given || family) {
    const cell = `${given} ${family}`.trim();
    clues.names.push(given ? { given, family, cell } : { whole: family, cell });
    clues.remarks.push(...[given, family].map((part) => withoutRemarks(part).remark).filter(Boolean));
  }
  if (!clues.keys.length && !clues.names.length && !clues.number) throw new KarteiError('row-empty');
  clues.keys.sort((a, b) => KEY_KINDS.indexOf(a.kind) - KEY_KINDS.indexOf(b.kind));
  return clues;
}
