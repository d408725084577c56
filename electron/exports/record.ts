import { causeWithRow } from '../contract/causes';
import {
  cannotSignIn,
  countsOf,
  hasLeft,
  isFinished,
  releasedHolds,
  STATES,
  type CleanupInfo,
  type CleanupRow,
  type FormerMemberships,
  type Signed,
} from '../contract/cleanup';
import {
  explanationOf,
  membershipLines,
  sourceText,
  STATE_LABELS,
  stateText,
  stepText,
  WARNING_LABELS,
} from '../contract/cleanup-labels';
import type { Hold } from '../contract/holds';
import { OUTCOME_LABELS } from '../contract/labels';
import { render, type Language, type Text } from '../contract/language';
import { evidenceText } from '../contract/reasons';
import { oneLine } from '../contract/spelling';
import { dayText } from '../contract/time';
import { messageFor } from '../contract/warning-text';
import { CAUSES, CLEANUP, CODE, codeOf, HOLDS_HEADING, RELEASED_HOLDS, RESULT, REVIEW, ROW_SAYS } from './hold-columns';
import { holdsText } from './removal-sheets';
import { foundHeadings, headings, lazyRows, PERSON_HEADINGS, personCells, type ExportSheet } from './sheet';

// The record of a clean-up: every row and what became of it. The table and the PDF say the same.

export interface CleanupRecord {
  info: CleanupInfo;
  rows: CleanupRow[];
  /** By person, for those who were deleted. */
  memberships: Map<string, FormerMemberships>;
}

function minute(at: number, language: Language): string {
  const time = new Date(at).toISOString();
  return `${dayText(time.slice(0, 10), language)} ${time.slice(11, 16)} UTC`;
}

function signature({ at, by }: Signed, language: Language): string {
  return `${minute(at, language)}, ${by}`;
}

/** What holds for the whole clean-up, as headings with their lines. */
export function factsOfRecord({ info, rows }: CleanupRecord, language: Language): [heading: string, lines: string[]][] {
  const { name, ticket, accountName, site, source, created, runs, checkedAt } = info;
  const say = (text: Text, values = {}): string => render(text, language, values);
  const leftOut: Text = [
    '{n} row of the file was hidden or not chosen|{n} rows of the file were hidden or not chosen',
    '{n} Zeile der Datei war ausgeblendet oder nicht gewählt|{n} Zeilen der Datei waren ausgeblendet oder nicht gewählt',
  ];
  const counts = countsOf(rows);
  const isOver = !!info.finishedAt || isFinished(rows, runs.length > 0);
  const facts: [Text, string[]][] = [
    [CLEANUP, [name]],
    [['Ticket', 'Ticket'], [ticket]],
    [['Installation', 'Installation'], [`${accountName} (${site})`]],
    [
      ['Source', 'Quelle'],
      [sourceText(source, language), ...(source.leftOut ? [say(leftOut, { n: source.leftOut })] : [])],
    ],
    [['Created', 'Angelegt'], [signature(created, language)]],
    [['Last check', 'Letzte Prüfung'], checkedAt ? [minute(checkedAt, language)] : []],
    [
      ['Runs', 'Läufe'],
      runs.map(({ id, planned, ...signed }) => {
        const n = rows.filter(({ state, result }) => state === 'deleted' && result!.run === id).length;
        return `${signature(signed, language)}: ${say(['{n} of {planned} deleted', '{n} von {planned} gelöscht'], { n, planned })}`;
      }),
    ],
    [
      ['As of', 'Stand'],
      [`${minute(Date.now(), language)}, ${say(isOver ? ['finished', 'beendet'] : ['not finished', 'nicht beendet'])}`],
    ],
    [
      ['In all', 'Insgesamt'],
      [
        STATES.filter((state) => counts[state])
          .map((state) => `${say(STATE_LABELS[state])} ${counts[state]}`)
          .join(', '),
      ],
    ],
  ];
  return facts.map(([heading, lines]) => [say(heading), lines]);
}

/** One row in words. */
export interface RowTexts {
  number: string;
  says: string;
  state: string;
  explanation: string;
  review: string;
  holds: string;
  released: string;
  causes: string;
  history: string[];
  posts: string[];
  courses: string[];
}

function historyOf(
  { steps, warning, result }: CleanupRow,
  { id, templates }: CleanupInfo,
  language: Language,
): string[] {
  const events = steps.map((step): [Signed, string] => [step, stepText(step, language)]);
  if (warning?.cleanup.id === id) {
    const text = templates.length > 1 && warning.template !== undefined ? ` (Text ${warning.template + 1})` : '';
    const values = { how: render(WARNING_LABELS[warning.how], language), due: dayText(warning.due, language) };
    events.push([warning, render(['{how}, due {due}', '{how}, Frist {due}'], language, values) + text]);
  }
  if (result) events.push([result, render(OUTCOME_LABELS[result.outcome], language)]);
  return events.sort(([a], [b]) => a.at - b.at).map(([signed, text]) => `${signature(signed, language)}: ${text}`);
}

export function textsOf(row: CleanupRow, { info, memberships }: CleanupRecord, language: Language): RowTexts {
  const { number, person, line, origin, review, openHolds, causes, orphanedCourses } = row;
  const former = hasLeft(row) ? memberships.get(person!.id) : undefined;
  return {
    number: String(origin?.row ?? number),
    says: origin?.cells.map(({ text }) => text).join(' · ') ?? line?.input ?? '',
    state: stateText(row, language),
    explanation: explanationOf(row, language),
    review: review ? evidenceText(review, language) : '',
    holds: holdsText(openHolds, language),
    released: holdsText(releasedHolds(row), language),
    causes: [...causes.map((cause) => causeWithRow(cause, language)), ...orphanedCourses].join('; '),
    history: historyOf(row, info, language),
    ...(former ? membershipLines(former, language) : { posts: [], courses: [] }),
  };
}

const EXPLANATION: Text = ['Explanation', 'Erläuterung'];
export const ROW_NOTE: Text = ['Remark', 'Notiz'];
export const HISTORY: Text = ['History', 'Verlauf'];
export const FORMER_POSTS: Text = ['Former posts', 'Frühere Stellen'];
export const FORMER_COURSES: Text = ['Former courses', 'Frühere Veranstaltungen'];
const DUE: Text = ['Due', 'Frist'];

/** Whoever is not plainly free to go stays held, should the file ever be opened as a list. */
function codeOfRow(row: CleanupRow): string {
  const spared: Hold[] = row.state === 'ready' || row.state === 'held' ? [] : ['kept'];
  return codeOf([...row.holds, ...spared], row.review);
}

function messageOf({ warning, person }: CleanupRow, { id, templates }: CleanupInfo): string {
  const template = warning?.cleanup.id === id ? templates[warning.template ?? -1] : undefined;
  const message = template && messageFor(template, person!, warning!.due);
  return message ? oneLine(`${message.subject}: ${message.text}`) : '';
}

/** Each row repeats what holds for the clean-up, so that the table can be sorted, filtered and joined with others. */
export function recordSheet(record: CleanupRecord, language: Language): ExportSheet {
  const facts = factsOfRecord(record, language);
  const header = [
    ...headings([['Row', 'Zeile'], ROW_SAYS], language),
    ...foundHeadings(PERSON_HEADINGS, language),
    ...headings([RESULT, EXPLANATION, ROW_NOTE, REVIEW, HOLDS_HEADING, RELEASED_HOLDS, CAUSES], language),
    ...headings([DUE, HISTORY, FORMER_POSTS, FORMER_COURSES, ['Message', 'Nachricht']], language),
    ...facts.map(([heading]) => heading),
    render(CODE, language),
  ];
  const shared = facts.map(([, lines]) => lines.join('; '));
  const rows = lazyRows(header, record.rows, (row) => {
    const { number, says, state, explanation, review, holds, released, causes, ...lists } = textsOf(
      row,
      record,
      language,
    );
    return [
      number,
      says,
      ...personCells(row.person),
      ...[state, explanation, row.note, review, holds, released, causes, row.warning?.due ?? ''],
      ...[lists.history, lists.posts, lists.courses].map((lines) => lines.join('; ')),
      messageOf(row, record.info),
      ...shared,
      codeOfRow(row),
    ];
  });
  return { rows, cards: [] };
}

/** For writing to people by e-mail or letter, each with their day. Its code holds them back, should it be opened as a list. */
export function mailMergeSheet(recipients: [CleanupRow, string][], language: Language): ExportSheet {
  const more: Text[] = [['Name', 'Name'], DUE, ['Locked or expired', 'Gesperrt oder abgelaufen'], CODE];
  const cells = ([row, due]: [CleanupRow, string]): string[] => [
    ...personCells(row.person),
    row.person!.formattedName,
    dayText(due, language),
    cannotSignIn(row) ? 'x' : '',
    codeOf(['waiting']),
  ];
  return { rows: lazyRows(headings([...PERSON_HEADINGS, ...more], language), recipients, cells), cards: [] };
}
