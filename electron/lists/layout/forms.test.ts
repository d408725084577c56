import { expect, test } from 'vitest';
import { readList } from '../read-list';

const TIME = '02.11.2026 09:00:12';
const RESPONDENT = 'al.tal@x.de;Al Tal';
const MICROSOFT = ['ID;Start time;Completion time;Email;Name', `1;${TIME};${TIME};${RESPONDENT}`];

/** The headings of the columns that are used, or else the question. */
async function usedIn(header: string, row: string) {
  const { rows, layout } = await readList('list', Buffer.from(`${header}\n${row}`));
  return layout.problem?.code ?? rows[0].cells.filter((_, column) => layout.roles[column] !== 'ignore').join(';');
}

test.each([
  ['Who is leaving the university?', 'Bo Berg'],
  ['Welches Konto soll gelöscht werden?', 'bberg'],
  ['Name der ausscheidenden Person;Kennung der ausscheidenden Person', 'Bo Berg;bberg'],
])('only the answer to “%s” is used', async (question, answer) =>
  expect(await usedIn(`${MICROSOFT[0]};${question};Wer übernimmt?`, `${MICROSOFT[1]};${answer};Wei Li`)).toBe(question),
);

test.each([
  [`${MICROSOFT[0]};Kennung`, `${MICROSOFT[1]};bberg`],
  [`${MICROSOFT[0]};Who takes over when you leave?`, `${MICROSOFT[1]};Bo Berg`],
  [`${MICROSOFT[0]};Wer verlässt uns nicht?`, `${MICROSOFT[1]};Bo Berg`],
  ['Zeitstempel;E-Mail-Adresse;Um wen geht es?', `${TIME};al.tal@x.de;Bo Berg`],
  ['Timestamp;Username;Details', '2026/11/02 9:00:12 AM GMT+1;al.tal@x.de;see mail'],
  ['Zeitstempel;Ihr Name;Kollege', `${TIME};Al Tal;Bo Berg`],
  ['id;submitdate;lastpage;startlanguage;G01Q01;firstname;lastname;email', `1;${TIME};1;de;bberg;Al;Tal;al.tal@x.de`],
  ['Antwort ID;Datum Abgeschickt;E-Mail;Name;Frage', `1;;${RESPONDENT};Bo Berg`],
  ['User ID;Display name;Timestamp;Colleague', `atal;Al Tal;${TIME};Bo Berg`],
  ['Eingang;E-Mail;Name;Bitte das Konto angeben', `${TIME};${RESPONDENT};bberg zum 31.12.`],
  ['Eingang;E-Mail;Name;Mitarbeiter', `46328.375;${RESPONDENT};Bo Berg`],
  ['E-Mail;Name;Wen möchten Sie abmelden?', `${RESPONDENT};Bo Berg`],
  ['E-Mail;Name;Bitte nennen Sie die Person, die geht', `${RESPONDENT};Bo Berg zum 1.1.`],
  ['Your username;Colleague', 'atal;Bo Berg'],
  [`${TIME};al.tal@x.de;Al Tal;Bo Berg`, `${TIME};wei.li@x.de;Wei Li;Udo Weg`],
])('the column that is meant in %j is asked for', async (header, row) =>
  expect(await usedIn(header, row)).toBe('list-form'),
);

test.each([
  ['Letzte Anmeldung;E-Mail;Name;Bemerkung', `${TIME};${RESPONDENT};Zieht um`],
  ['Angelegt;Letzte Anmeldung;E-Mail;Name', `${TIME};${TIME};${RESPONDENT}`],
  ['E-Mail;Name;Timestamp', `${RESPONDENT};${TIME}`],
  ['E-Mail;Name;Warum soll das Konto weg?', `${RESPONDENT};seit 2020 inaktiv`],
  ['E-Mail;Name;Löschen?', `${RESPONDENT};ja`],
  ['E-Mail;Name;Wer ist Nachfolger?', `${RESPONDENT};Bo Berg`],
])('%j is a plain list', async (header, row) => expect(await usedIn(header, row)).toBe('E-Mail;Name'));
