import { confirmedPeople } from '../contract/confirmation';
import { describe } from '../contract/errors';
import type { Hold } from '../contract/holds';
import { FLAW_LABELS, HOLD_LABELS, MATCH_LABELS, OUTCOME_LABELS } from '../contract/labels';
import { render, type Language, type Text } from '../contract/language';
import type { ListOrigin } from '../contract/lists';
import { evidenceText, type Evidence } from '../contract/reasons';
import type { Choices, JournalEntry, Plan, RemovalResult } from '../contract/removal';
import {
  CAUSES,
  causesCell,
  CLEANUP,
  CODE,
  codeOf,
  DECISION,
  HOLDS_HEADING,
  JOURNAL_START,
  NOTE,
  RELEASED_HOLDS,
  RESULT,
  REVIEW,
  ROW_SAYS,
  RUN,
  WILL_BE_DELETED,
} from './hold-columns';
import { foundHeadings, headings, lazyRows, PERSON_HEADINGS, personCells, type ExportSheet } from './sheet';

const ORIGIN_HEADINGS: Text[] = [
  ['File', 'Datei'],
  ['Sheet', 'Blatt'],
  ['Row', 'Zeile'],
  ROW_SAYS,
  ['Matched by', 'Zugeordnet über'],
];
const PICTURE: Text = ['Picture', 'Bild'];

function originCells(origin: ListOrigin | undefined, language: Language): string[] {
  if (!origin) return ORIGIN_HEADINGS.map(() => '');
  const { file, sheet, row, cells, matchedBy } = origin;
  return [
    file,
    sheet,
    String(row),
    cells.map(({ text }) => text).join(' · '),
    render(MATCH_LABELS[matchedBy], language),
  ];
}

export function holdsText(holds: Hold[], language: Language): string {
  return holds.map((hold) => render(HOLD_LABELS[hold], language)).join(', ');
}

function pictureCell(isRemoved: boolean | undefined, language: Language): string {
  return isRemoved ? render(['Removed', 'Entfernt'], language) : '';
}

/** For the columns `CAUSES` and `CODE`. */
function codeCells(
  { holds = [], causes = [], review }: Pick<JournalEntry, 'holds' | 'causes' | 'review'>,
  language: Language,
  isReleased = false,
): string[] {
  return [causesCell(causes, language), codeOf(holds, review, isReleased)];
}

function reviewCell(review: Evidence | undefined, language: Language): string {
  return review ? evidenceText(review, language) : '';
}

export const utc = (at: number | null): string => (at ? new Date(at).toISOString() : '');

/** A preview for a second pair of eyes. Its headings name no key, so that it is not taken for a list of leavers. */
export function planSheet(plan: Plan, choices: Choices, language: Language): ExportSheet {
  const leaving = new Set(confirmedPeople(plan, choices).map(({ id }) => id));
  const header = [
    ...headings([DECISION, HOLDS_HEADING, ...ORIGIN_HEADINGS], language),
    ...foundHeadings(PERSON_HEADINGS, language),
    ...headings(
      [
        ['Courses without a lecturer', 'Veranstaltungen ohne Lehrende'],
        ['Recent web sign-in (UTC)', 'Kürzliche Web-Anmeldung (UTC)'],
        REVIEW,
        CAUSES,
        CODE,
      ],
      language,
    ),
  ];
  const rows = plan.rows.map(({ person, origin, review, holds, causes, orphanedCourses, lastSignIn }) => [
    render(leaving.has(person.id) ? WILL_BE_DELETED : OUTCOME_LABELS.held, language),
    holdsText(holds, language),
    ...originCells(origin, language),
    ...personCells(person),
    orphanedCourses.join('; '),
    utc(lastSignIn),
    reviewCell(review, language),
    ...codeCells({ holds, causes, review }, language, leaving.has(person.id)),
  ]);
  return { rows: [header, ...rows], cards: [] };
}

export function removalSheet(results: RemovalResult[], language: Language): ExportSheet {
  const rows = results.map(({ person, outcome, problem, holds, causes, origin, review, pictureRemoved }) => [
    ...personCells(person),
    render(OUTCOME_LABELS[outcome], language),
    problem && outcome !== 'held' ? describe(problem, language) : holdsText(holds, language),
    ...originCells(origin, language),
    pictureCell(pictureRemoved, language),
    reviewCell(review, language),
    ...codeCells({ holds, causes, review }, language),
  ]);
  return {
    rows: [
      headings([...PERSON_HEADINGS, RESULT, NOTE, ...ORIGIN_HEADINGS, PICTURE, REVIEW, CAUSES, CODE], language),
      ...rows,
    ],
    cards: [],
  };
}

/** Each row says so if the journal is damaged, since a row cannot show that another one is missing. */
function checkText({ flaw, inDamagedJournal }: JournalEntry): Text {
  if (flaw) return FLAW_LABELS[flaw];
  return inDamagedJournal
    ? [
        'Unchanged, but the journal is damaged elsewhere',
        'Unverändert, aber das Journal ist an anderer Stelle beschädigt',
      ]
    : ['Unchanged', 'Unverändert'];
}

export function journalSheet(entries: JournalEntry[], language: Language): ExportSheet {
  const header: Text[] = [
    ...JOURNAL_START,
    ...PERSON_HEADINGS,
    RESULT,
    ['Known by', 'Belegt durch'],
    ['Settled (UTC)', 'Geklärt (UTC)'],
    NOTE,
    ...ORIGIN_HEADINGS,
    RELEASED_HOLDS,
    PICTURE,
    REVIEW,
    CAUSES,
    CODE,
    ['Check', 'Prüfung'],
    RUN,
    CLEANUP,
  ];
  const rows = lazyRows(headings(header, language), entries, (entry) => [
    utc(entry.at),
    entry.actor.username,
    entry.accountName,
    entry.site,
    entry.source,
    ...personCells(entry.person),
    render(OUTCOME_LABELS[entry.outcome], language),
    entry.evidence ?? '',
    utc(entry.settledAt),
    entry.problem ? describe(entry.problem, language) : '',
    ...originCells(entry.origin, language),
    holdsText(entry.holds ?? [], language),
    pictureCell(entry.pictureRemoved, language),
    reviewCell(entry.review, language),
    ...codeCells(entry, language),
    render(checkText(entry), language),
    entry.run ?? '',
    [entry.cleanup?.name, entry.cleanup?.ticket].filter(Boolean).join(' · '),
  ]);
  return { rows, cards: [] };
}
