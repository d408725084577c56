import { describe, KarteiError } from '../contract/errors';
import { HOLD_LABELS, LEFT_BEHIND, OUTCOME_LABELS } from '../contract/labels';
import { administrationPage } from '../contract/links';
import { identify } from '../directory/identify';
import { journalSheet } from '../lists/sheets';
import { assertMayDelete } from '../removal/permit';
import { exporter } from './list-commands';
import { personJson, printJson, printTable, say } from './output';
import type { Session } from './session';

export async function remove(session: Session, user: string, { yes }: { yes?: boolean }): Promise<void> {
  const { kartei, options } = session;
  const directory = session.directory();
  const { account } = directory;
  const { name, site, allowDelete } = account.record;
  if (yes && !allowDelete && account.stored)
    say(`To turn deleting on: kartei accounts set ${JSON.stringify(name)} --allow-delete`);
  if (yes) assertMayDelete(account, kartei.around.policy);
  const plan = await kartei.removals.preview(
    account,
    [await identify(directory, user)],
    () => undefined,
    undefined,
    !yes,
  );
  const { person, holds, barred, orphanedCourses } = plan.rows[0]!;
  if (barred) throw new KarteiError(holds.includes('self') ? 'delete-self' : 'person-changed');
  if (!options.json) {
    printTable([
      ['Person', `${person.formattedName} (${person.username}, ${person.permission})`],
      ['Installation', `${name} (${site})`],
      ...holds.map((hold) => ['Take care', HOLD_LABELS[hold][0]]),
      ...orphanedCourses.map((title) => ['Loses its only lecturer', title]),
      ['Web administration', administrationPage(site, person.id)],
    ]);
  }
  say(LEFT_BEHIND[0]);
  const [result] = yes
    ? await kartei.removals.run({ plan: plan.id, ticked: [person.id], confirmation: person.username }, () => undefined)
    : [];
  if (options.json)
    printJson({
      person: personJson(person, account),
      holds,
      'orphaned-courses': orphanedCourses,
      outcome: result?.outcome ?? 'preview',
    });
  if (result?.problem) say(describe(result.problem, 'en'));
  say(result ? `${OUTCOME_LABELS[result.outcome][0]}: ${person.username}` : 'Nobody was deleted. Add --yes to delete.');
  session.failed = !!result && result.outcome !== 'deleted';
}

export async function journal(session: Session, words: string[], { out }: { out?: string }): Promise<void> {
  const { kartei, options } = session;
  const write = out === undefined ? null : exporter(session, out, ['xlsx', 'csv']);
  if (!options.offline) await kartei.removals.settle();
  const entries = await kartei.journal.entries(words.join(' '));
  await write?.(journalSheet(entries, 'en'));
  const rows = entries.map(({ at, actor, accountName, site, person, outcome, evidence }) => ({
    time: new Date(at).toISOString(),
    ...{ by: actor.username, account: accountName, url: site, id: person.id, username: person.username },
    ...{ 'formatted-name': person.formattedName, email: person.email, outcome, evidence },
  }));
  if (options.json) printJson(rows);
  else if (!rows.length) say('No entries.');
  else if (!write)
    printTable([
      ['TIME', 'BY', 'ACCOUNT', 'USERNAME', 'NAME', 'OUTCOME'],
      ...rows.map((row) => [row.time, row.by, row.account, row.username, row['formatted-name'], row.outcome]),
    ]);
}
