import { KarteiError } from '../contract/errors';
import { OUTCOME_LABELS } from '../contract/labels';
import type { JournalEntry } from '../contract/removal';
import { lower } from '../contract/spelling';
import { journalSheet } from '../lists/removal-sheets';
import { localTime, matching } from '../removal/journal-search';
import { exporter } from './list-commands';
import { printJson, printTable, printMessage } from './output';
import type { Session } from './session';

/** The journal outlives accounts and their names, so an entry counts by its login or by the name it was made under. */
function ofAccount({ kartei }: Session, name: string, entries: JournalEntry[]): JournalEntry[] {
  const record = kartei.accounts.named(name)?.record;
  const own = entries.filter(
    ({ site, actor, accountName }) =>
      (!record || site === record.site) && (actor.id === record?.userId || lower(accountName) === lower(name.trim())),
  );
  if (!record && !own.length) throw new KarteiError('no-account', name);
  return own;
}

function entryJson(entry: JournalEntry): Record<string, unknown> {
  const { at, actor, accountName, site, person, outcome, evidence, settledAt, origin } = entry;
  return {
    time: new Date(at).toISOString(),
    ...{ by: actor.username, account: accountName, url: site, id: person.id, username: person.username },
    ...{ 'formatted-name': person.formattedName, email: person.email, outcome, evidence },
    settled: settledAt && new Date(settledAt).toISOString(),
    ...{ file: origin?.file ?? null, sheet: origin?.sheet || null, row: origin?.row ?? null },
    ...{ cells: origin?.cells.map(({ text }) => text) ?? null, 'matched-by': origin?.matchedBy ?? null },
    ...{ holds: entry.holds ?? null, 'picture-removed': !!entry.pictureRemoved },
  };
}

export async function journal(session: Session, words: string[], { out }: { out?: string }): Promise<void> {
  const { kartei, options } = session;
  const write = out === undefined ? null : exporter(session, out, ['xlsx', 'csv']);
  if (!options.offline) await kartei.removals.settle();
  const all = await kartei.journal.entries();
  const entries = (options.account === undefined ? all : ofAccount(session, options.account, all)).filter(
    matching(words.join(' ')),
  );
  await write?.(journalSheet(entries, 'en'));
  if (options.json) printJson(entries.map(entryJson));
  else if (!entries.length) printMessage('No entries.');
  else if (!write) {
    const rows = entries.map(({ at, actor, accountName, person, outcome, settledAt, origin }) => [
      ...[localTime(at), actor.username, accountName, person.username, person.formattedName],
      outcome === 'gone' ? `${lower(OUTCOME_LABELS.gone[0])} (seen ${localTime(settledAt!)})` : outcome,
      origin ? `${origin.file}, row ${origin.row}` : '',
    ]);
    printTable([['TIME', 'BY', 'ACCOUNT', 'USERNAME', 'NAME', 'OUTCOME', 'LIST'], ...rows]);
  }
}
