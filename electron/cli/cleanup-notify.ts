import type { Account } from '../accounts/account';
import type { Cleanup } from '../cleanups/cleanup';
import { actorOf } from '../cleanups/cleanups';
import { assertMayMessage, markWarned, sendTest, sendWarnings } from '../cleanups/warning';
import {
  cannotSignIn,
  mayBeMessaged,
  needsWarning,
  toBeMarked,
  type CleanupRow,
  type Template,
} from '../contract/cleanup';
import { CANNOT_SIGN_IN, DUE_PASSED, NO_DELIVERY, NO_SUSPENDING } from '../contract/cleanup-labels';
import { describe, KarteiError } from '../contract/errors';
import { render, type Language } from '../contract/language';
import { administrationPage } from '../contract/links';
import { isDay } from '../contract/time';
import type { OnProgress } from '../contract/views';
import { assertDue, assertTemplate, MAX_TEXT_LENGTH, messageFor, TEMPLATES } from '../contract/warning-text';
import { decodeText } from '../lists/formats/text/encoding';
import { loadListFile } from '../lists/list-file';
import { planCode } from '../removal/plan-code';
import { commandFor, findCleanup, loginFor, rowOfUser } from './cleanup-choice';
import { personRowJson, statesText } from './cleanup-output';
import { check, mismatchIn } from './cleanup-run';
import { interruption } from './interrupt';
import { keepingAwake } from './keep-awake';
import { exporter } from './list-commands';
import { endProgress, print, printJson, printMessage, printTable, showProgress, withoutControls } from './output';
import { assertMayRun } from './removal-commands';
import { UsageError, type Session } from './session';

interface NotifyOptions {
  due: string;
  subject?: string;
  text?: string;
  language?: Language;
  yes?: boolean;
  test?: boolean;
  mark?: boolean;
  out?: string;
  only?: string[];
  plan?: string;
}

async function readText(path: string): Promise<string> {
  const bytes = Buffer.concat((await loadListFile(path)).chunks);
  const text = decodeText(bytes.subarray(0, MAX_TEXT_LENGTH * 8)).text.replace(/^\uFEFF/, '');
  // A word processor's file would be sent as its code.
  if (/^(PK\p{Cc}|%PDF|\{\\rtf)|(?![\t\n\r\f])\p{Cc}/u.test(text)) throw new KarteiError('message-not-text', path);
  return text;
}

/** What is not given comes from the message that this clean-up last sent, or else from the built-in one. */
async function templateOf(cleanup: Cleanup, { subject, text, language }: NotifyOptions): Promise<Template> {
  const last = (await cleanup.info()).templates.at(-1);
  const usual = last && (language ?? last.language) === last.language ? last : TEMPLATES[language ?? 'de'];
  const template = {
    ...usual,
    subject: subject ?? usual.subject,
    text: text === undefined ? usual.text : await readText(text),
  };
  assertTemplate(template);
  return template;
}

async function send(
  session: Session,
  cleanup: Cleanup,
  account: Account,
  order: Parameters<typeof sendWarnings>[3],
): Promise<void> {
  const onProgress: OnProgress = ({ done, total }) => showProgress(`Sending: ${done} of ${total}`);
  const { warned, failures } = await keepingAwake(() =>
    sendWarnings(cleanup, account, session.kartei.policy, order, onProgress, interruption()),
  ).finally(endProgress);
  for (const { username, problem, isUnsure } of failures)
    printMessage(
      `${username}: ${describe(problem, 'en')} ${isUnsure ? 'It may have arrived, so it is not sent again.' : 'It was not sent.'}`,
    );
  printMessage(`Sent ${warned} of ${order.numbers.length} messages.`);
  const rows = await cleanup.rows();
  const left = order.numbers.filter((number) => mayBeMessaged(rows[number - 1]!)).length;
  if (left) printMessage(`Run the command again for the other ${left}. Nobody gets it twice.`);
  session.failed = left > 0 || failures.length > 0;
}

function printRecipients(rows: CleanupRow[], message: { subject: string; text: string } | null): void {
  if (message) print(`Subject: ${message.subject}\n\n${message.text}\n`.split('\n').map(withoutControls).join('\n'));
  if (rows.length)
    printTable([
      ['USERNAME', 'NAME', 'E-MAIL'],
      ...rows.map(({ person }) => [person!.username, person!.formattedName, person!.email]),
    ]);
}

function printCaveats(cleanup: Cleanup, rows: CleanupRow[], { mark, due }: NotifyOptions): void {
  const n = rows.filter(cannotSignIn).length;
  if (!mark) printMessage(NO_DELIVERY[0]);
  if (!mark && n) printMessage(`${render(CANNOT_SIGN_IN, 'en', { n })} --out FILE writes their addresses.`);
  if (due <= cleanup.today()) printMessage(DUE_PASSED[0]);
  printMessage(`${NO_SUSPENDING[0]} ${administrationPage(cleanup.site)}`);
}

function whyNobody({ id }: Cleanup, rows: CleanupRow[]): string {
  const elsewhere = rows.filter(({ warning }) => warning && warning.cleanup.id !== id).length;
  const besides = elsewhere ? ` ${elsewhere} were warned in another clean-up, which counts here too.` : '';
  return `There is nobody to warn. Only those who are ready get a warning, and only once.${besides}`;
}

export async function notify(session: Session, name: string, flags: NotifyOptions): Promise<void> {
  const { kartei, options } = session;
  const { due, yes, test, mark, out, only } = flags;
  if (!isDay(due)) throw new UsageError(describe({ code: 'bad-day', detail: due }, 'en'));
  if (test && (yes || mark))
    throw new UsageError('--test sends one message to yourself, and takes no --yes or --mark.');
  const write = out === undefined ? null : exporter(session, out, ['xlsx', 'csv']);
  const cleanup = await findCleanup(session, name);
  const account = await loginFor(session, cleanup);
  assertDue(due, cleanup.clock.now(), mark);
  const template = await templateOf(cleanup, flags);
  if (test) {
    await sendTest(account, kartei.policy, template, due);
    return printMessage('Sent a test to your own Stud.IP inbox, and nothing to anyone else.');
  }
  if (yes && !mark) {
    assertMayRun(session, account);
    assertMayMessage(account, kartei.policy);
  }
  if (!options.offline || (yes && !mark)) await check(session, cleanup, account);
  const all = await cleanup.rows();
  const chosen = only ? [...new Set(only.map((user) => rowOfUser(all, user)))] : all;
  const rows = mark ? (only ? chosen.filter(needsWarning) : toBeMarked(all)) : chosen.filter(mayBeMessaged);
  const message = rows[0] && !mark ? messageFor(template, rows[0].person!, due) : null;
  const plan = planCode(
    JSON.stringify([cleanup.site, due, mark ?? template]),
    rows.map(({ person }) => person!),
  );
  const isOther = !!mismatchIn(rows.length, plan, flags);
  if (!options.json) printRecipients(rows, message);
  const order = { numbers: rows.map(({ number }) => number), due, template };
  const numbers = (rows.length ? rows : chosen.filter(({ state }) => state === 'waiting')).map(({ number }) => number);
  if (!isOther) await write?.({ of: 'mail-merge', cleanup: cleanup.id, numbers, due, language: template.language });
  if (rows.length) printCaveats(cleanup, rows, flags);
  if (isOther) printMessage(`Nothing was done: the people, the day or the text are not those of --plan ${flags.plan}.`);
  else if (!rows.length) printMessage(whyNobody(cleanup, chosen));
  else if (!yes)
    printMessage(
      `Nobody was warned. To ${mark ? 'mark' : 'send this to'} exactly these ${rows.length}, add: --yes --plan ${plan}`,
    );
  else if (mark) printMessage(`Marked ${await markWarned(cleanup, order, await actorOf(account))} as warned.`);
  else await send(session, cleanup, account, order);
  session.failed ||= isOther;
  const after = yes ? await cleanup.rows() : all;
  const unsure = after.filter((row) => needsWarning(row) && row.warning).length;
  if (unsure && !mark)
    printMessage(
      `${unsure} may not have got their message. Warn them in another way, then: ${commandFor('notify', cleanup)} --due DAY --mark --yes`,
    );
  printMessage(`"${cleanup.name}": ${statesText(await cleanup.summary(after))}.`);
  const people = rows.map(({ number }) => personRowJson(after[number - 1]!, account));
  if (options.json)
    printJson({
      name: cleanup.name,
      plan,
      due,
      subject: message?.subject ?? null,
      text: message?.text ?? null,
      people,
    });
}
