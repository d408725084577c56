import type { Person, Profile } from '../contract/people';

/** Text from a server or a file must not steer the terminal. */
export function withoutControls(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ');
}

export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}

export function printMessage(text: string): void {
  process.stderr.write(`${withoutControls(text)}\n`);
}

export function printJson(value: unknown): void {
  print(
    JSON.stringify(value, null, 2).replace(/[\u007f-\u009f]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`),
  );
}

function displayWidth(text: string): number {
  return (
    [...text.replace(/\p{M}/gu, '')].length +
    (text.match(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/g)?.length ?? 0)
  );
}

export function printTable(rows: string[][]): void {
  const cells = rows.map((row) => row.map(withoutControls));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((widest, row) => Math.min(60, Math.max(widest, displayWidth(row[column]!))), 0),
  );
  const padded = (cell: string, column: number): string =>
    cell + ' '.repeat(Math.max(0, widths[column]! - displayWidth(cell)));
  if (cells.length) print(cells.map((row) => row.map(padded).join('  ').trimEnd()).join('\n'));
}

let lastProgress = -Infinity;

/** One line that is written over on a terminal, and a line every few seconds in a log. */
export function showProgress(text: string): void {
  if (performance.now() - lastProgress < (process.stderr.isTTY ? 100 : 5000)) return;
  lastProgress = performance.now();
  process.stderr.write(process.stderr.isTTY ? `\x1b[K${text}\r` : `${text}\n`);
}

export function endProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\x1b[K');
}

/** Null for a time that is unknown or "never". */
export function timeJson(at: number | null | undefined): string | null {
  return at ? new Date(at).toISOString() : null;
}

/** An account, or the name of one that may be gone. */
export type Named = { record: { name: string } };

/** With the API's own attribute names. Those that only newer servers send are left out when empty. */
export function personJson(person: Person | Profile, account: Named): Record<string, unknown> {
  const listed = {
    id: person.id,
    account: account.record.name,
    username: person.username,
    'formatted-name': person.formattedName,
    'family-name': person.familyName,
    'given-name': person.givenName,
    'name-prefix': person.namePrefix,
    'name-suffix': person.nameSuffix,
    permission: person.permission,
    email: person.email,
  };
  if (!('phone' in person)) return person.locked ? { ...listed, locked: true } : listed;
  const newer = {
    cellphone: person.cellphone,
    'matriculation-number': person.matriculationNumber,
    'auth-plugin': person.authPlugin,
    mkdate: person.createdAt,
    locked: person.locked,
    'lock-comment': person.lockComment,
  };
  const sent = Object.fromEntries(Object.entries(newer).filter(([, value]) => value));
  return {
    ...listed,
    phone: person.phone || null,
    homepage: person.homepage || null,
    address: person.address || null,
    ...sent,
  };
}
