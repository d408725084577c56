import type { Account } from '../accounts/account';
import { causeText, type Cause } from '../contract/causes';
import { describe, KarteiError } from '../contract/errors';
import { HOLD_LABELS, LEFT_BEHIND, OUTCOME_LABELS, ALSO_ERASED } from '../contract/labels';
import { administrationPage } from '../contract/links';
import { isGone, type Plan, type PlanRow } from '../contract/removal';
import { isOfStanding } from '../decisions/standing';
import { identify } from '../directory/identify';
import { assertMayDelete } from '../removal/permit';
import { interruption } from './interrupt';
import { keepingAwake } from './keep-awake';
import { personJson, printJson, printTable, printMessage } from './output';
import type { Session } from './session';

export interface DeleteOptions {
  yes?: boolean;
  removePicture?: boolean;
}

export function assertMayRun({ kartei }: Session, account: Account): void {
  const { name, allowDelete } = account.record;
  if (!allowDelete && account.stored)
    printMessage(`To turn deleting on: kartei accounts set ${JSON.stringify(name)} --allow-delete`);
  assertMayDelete(account, kartei.policy);
}

export function causesJson(causes: readonly Cause[]): object[] {
  return causes.map((cause) => ({
    hold: cause.hold,
    text: causeText(cause, 'en'),
    ...(cause.row && { row: cause.row }),
  }));
}

export function notePictures({ rows, offersPictures }: Plan, { removePicture }: DeleteOptions): void {
  if (offersPictures)
    printMessage(removePicture ? 'Pictures are removed too.' : 'Pictures stay public unless you add --remove-picture.');
  else if (removePicture && rows.some(({ person, barred }) => !barred && person.avatar))
    printMessage('Pictures stay public: Stud.IP can remove them only from version 6.0.');
}

function barOf({ holds, causes }: PlanRow): KarteiError {
  const decided = causes.find(({ hold }) => hold === 'protected' || hold === 'waiting');
  if (decided)
    return new KarteiError(decided.hold === 'protected' ? 'person-protected' : 'person-waiting', decided.text);
  return new KarteiError(
    holds.includes('self') ? 'delete-self' : holds.includes('system') ? 'delete-system' : 'person-changed',
  );
}

export async function remove(session: Session, user: string, flags: DeleteOptions): Promise<void> {
  const { kartei, options } = session;
  const { yes, removePicture } = flags;
  const directory = session.directory();
  const { account } = directory;
  const { name, site } = account.record;
  if (yes) assertMayRun(session, account);
  const plan = await kartei.removals.preview(account, [await identify(directory, user)], () => undefined, undefined, {
    dryRun: !yes,
  });
  const { person, holds, causes, barred, orphanedCourses } = plan.rows[0]!;
  if (barred) throw barOf(plan.rows[0]!);
  if (!options.json) {
    printTable([
      ['Person', `${person.formattedName} (${person.username}, ${person.permission})`],
      ['Installation', `${name} (${site})`],
      ...holds.map((hold) => ['Take care', HOLD_LABELS[hold][0]]),
      ...causes.filter(isOfStanding).map((cause) => ['Decided earlier', causeText(cause, 'en')]),
      ...orphanedCourses.map((title) => ['Loses its only lecturer', title]),
      ['Web administration', administrationPage(site, person.id)],
    ]);
  }
  printMessage(LEFT_BEHIND[0]);
  printMessage(ALSO_ERASED[0]);
  printMessage('That guard is for lists. With --yes, this one person is deleted whatever chats they own.');
  notePictures(plan, flags);
  const order = {
    plan: plan.id,
    ticked: [person.id],
    confirmation: person.username,
    removePictures: removePicture,
    releasesChats: true,
  };
  const [result] = yes ? await keepingAwake(() => kartei.removals.run(order, () => undefined, interruption())) : [];
  if (options.json)
    printJson({
      person: personJson(person, account),
      holds,
      'orphaned-courses': orphanedCourses,
      outcome: result?.outcome ?? 'preview',
    });
  if (result?.problem) printMessage(describe(result.problem, 'en'));
  printMessage(
    result ? `${OUTCOME_LABELS[result.outcome][0]}: ${person.username}` : 'Nobody was deleted. Add --yes to delete.',
  );
  session.failed = !!result && !isGone(result.outcome);
}
