import { STATE_LABELS } from '../contract/cleanup-labels';
import { DIFFERENCE_LABELS } from '../contract/labels';
import { render, type Language, type Text } from '../contract/language';
import { shownValue } from '../contract/people';
import { evidenceText } from '../contract/reasons';
import type { ReviewRow } from '../contract/review';
import { CODE, codeOf, REASON } from './hold-columns';
import { foundHeadings, headings, lazyRows, PERSON_HEADINGS, personCells, type ExportSheet } from './sheet';

type ReviewColumn = [heading: Text, cell: (row: ReviewRow) => string, isUsed: (row: ReviewRow) => boolean];

/** The columns that any row has something for. The person's are marked, so that it is not taken for a list of leavers. */
export function reviewSheet(rows: ReviewRow[], accountName: (id: string) => string, language: Language): ExportSheet {
  const time = (at: number | null | undefined): string =>
    at ? new Date(at).toISOString() : render(at === 0 ? ['never', 'nie'] : ['unknown', 'unbekannt'], language);
  const always = (): boolean => true;
  const hasSecond = ({ second }: ReviewRow): boolean => !!second;
  const all: ReviewColumn[] = [
    [REASON, ({ evidence }) => evidenceText(evidence, language), always],
    [['Installation', 'Installation'], ({ account }) => accountName(account), always],
    [['Institutes', 'Einrichtungen'], ({ posts = [] }) => posts.map(({ institute }) => institute).join('; '), always],
    [
      ['Last web sign-in (UTC)', 'Letzte Web-Anmeldung (UTC)'],
      (row) => time(row.lastSignIn),
      (row) => row.lastSignIn !== undefined,
    ],
    [['Expires (UTC)', 'Läuft ab (UTC)'], (row) => time(row.expiresAt), (row) => row.expiresAt !== undefined],
    [['Right seen since (UTC)', 'Recht bekannt seit (UTC)'], (row) => time(row.rightSince), (row) => !!row.rightSince],
    [
      ['On the other installation', 'Auf der anderen Installation'],
      ({ second, differences = [] }) =>
        differences
          .map((field) => `${render(DIFFERENCE_LABELS[field], language)}: ${shownValue(second!, field)}`)
          .join('; '),
      hasSecond,
    ],
    [STATE_LABELS.protected, ({ protection = '' }) => protection, (row) => !!row.protection],
    [CODE, ({ evidence, protection }) => codeOf(protection ? ['protected'] : [], evidence), always],
  ];
  const columns = all.filter(([, , isUsed]) => isUsed === always || rows.some(isUsed));
  const header = [
    ...foundHeadings(PERSON_HEADINGS, language),
    ...headings(
      columns.map(([heading]) => heading),
      language,
    ),
  ];
  return {
    rows: lazyRows(header, rows, (row) => [...personCells(row.person), ...columns.map(([, cell]) => cell(row))]),
    // Of a card's free fields, only the organisation is read in again.
    cards: rows.map(({ account, person, evidence }) => ({
      account,
      person,
      organisation: evidenceText(evidence, language),
    })),
  };
}
