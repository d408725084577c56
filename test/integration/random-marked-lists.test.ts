import fc from 'fast-check';
import { expect, test } from 'vitest';
import { doubtsIn } from '../support/doubts';
import { OFFICE_PEOPLE } from '../support/office-people';
import { ods, odsTable } from '../support/workbooks';

// Random lists of leavers as ODS files, which can hold every kind of mark.

const SEEDED = { seed: 16, numRuns: 250 };
const LEAVERS = OFFICE_PEOPLE.filter(({ username }) => !/^\d|^(koenig|weber|lena)$/.test(username));
const DESCRIPTIVE = {
  Studiengang: ['Physik', 'Chemie', 'Jura'],
  Department: ['IT', 'Zentrum für Aktive Medien', 'Library'],
  Fachsemester: ['1', '7', '12'],
  Wohnort: ['Kiel', 'Weberstedt', ''],
  Titel: ['', '', 'Dr.'],
  Gender: ['f', 'm', 'd'],
  Telefon: ['0555 1234', ''],
  Room: ['A14 1-112', '2.30', '2098'],
  Geburtsdatum: ['01.02.85', '1999-12-31'],
  'Start date': ['2019-10-01', '4/1/2020'],
  Austritt: ['30.09.2020', '2019-03-31'],
  Status: ['ausgeschieden'],
};
const STYLES = [
  ['stripe', 'table-cell-properties fo:background-color="#ddebf7"'],
  ['head', 'table-cell-properties fo:background-color="#1f4e78"'],
  ['fill', 'table-cell-properties fo:background-color="#ffff00"'],
  ['font', 'text-properties fo:color="#c00000"'],
  ['struck', 'text-properties style:text-line-through-style="solid"'],
]
  .map(
    ([name, properties]) =>
      `<style:style style:name="${name}" style:family="table-cell"><style:${properties}/></style:style>`,
  )
  .join('');

const lists = fc.record({
  people: fc.shuffledSubarray(LEAVERS, { minLength: 4, maxLength: 25 }),
  naming: fc.constantFrom(['username'], ['username', 'family', 'given'], ['given', 'family', 'email']),
  facts: fc.shuffledSubarray(Object.keys(DESCRIPTIVE)),
  choices: fc.array(fc.nat(5), { minLength: 40, maxLength: 40 }),
  title: fc.constantFrom('', 'Abgänge 2020', 'Leavers'),
  isStriped: fc.boolean(),
});
/** Words that no list knows. */
const words = fc
  .array(fc.stringMatching(/^[bdfgkp][aiu][xzq]{2}[a-z]{0,4}$/), { minLength: 2, maxLength: 4 })
  .map((parts) => `Z${parts.join(' ')}`);

function draftOf({ people, naming, facts, choices, title, isStriped }) {
  const headings = { username: 'Nutzername', family: 'Nachname', given: 'Vorname', email: 'E-Mail' };
  const factOf = (heading, seed) => DESCRIPTIVE[heading][choices[seed % 40] % DESCRIPTIVE[heading].length];
  const rows = people.map((person, index) => ({
    cells: [
      ...naming.map((field) => person[field]),
      ...facts.map((heading, column) => factOf(heading, index * 7 + column)),
    ],
    style: isStriped && index % 2 ? 'stripe' : '',
  }));
  const header = { cells: [...naming.map((field) => headings[field]), ...facts], style: 'head' };
  return { above: title ? [{ cells: [title] }] : [], header, rows, below: [], otherSheet: [] };
}

function fileOf({ above, header, rows, below, otherSheet }) {
  const rowXml = ({ cells, style = '', styled = -1, ownStyle = '', note = '' }) => {
    const cellXml = (text, column) => {
      const name = column === styled ? ownStyle : style;
      const annotation = note && !column ? `<office:annotation><text:p>${note}</text:p></office:annotation>` : '';
      return `<table:table-cell${name && ` table:style-name="${name}"`}>${annotation}<text:p>${text}</text:p></table:table-cell>`;
    };
    return `<table:table-row>${cells.map(cellXml).join('')}</table:table-row>`;
  };
  const first = odsTable([...above, header, ...rows, ...below].map(rowXml).join(''));
  return ods(first + odsTable(otherSheet.map(rowXml).join(''), 'Second'), STYLES);
}

function addColumn(draft, row, heading, usual, own) {
  draft.header.cells.push(heading);
  for (const each of draft.rows) each.cells.push(each === row ? own : usual);
}

function moveBelow(draft, row, ...between) {
  draft.rows = draft.rows.filter((each) => each !== row);
  draft.below.push(...between, row);
}

const MARKS = {
  'a status': (draft, row, text) => addColumn(draft, row, 'Aktion', 'fort', text),
  'a no': (draft, row, text) => addColumn(draft, row, text, 'yes', 'no'),
  'a value of its own': (draft, row, text) => addColumn(draft, row, 'Merkmal', 'A', text),
  'a remark': (draft, row, text) => addColumn(draft, row, 'Zusatz', '', text),
  'text in the margin': (_, row, text) => row.cells.push('', text),
  'a date to come': (draft, row, text) => addColumn(draft, row, text, '01.01.2020', '01.01.2138'),
  'a note': (_, row, text) => (row.note = text),
  'a fill': (_, row) => (row.style = 'fill'),
  'one filled cell': (_, row) => Object.assign(row, { styled: 0, ownStyle: 'fill' }),
  'a font colour': (_, row) => Object.assign(row, { styled: 0, ownStyle: 'font' }),
  'a label': (draft, row, text) => moveBelow(draft, row, { cells: [text] }),
  'a second header': (draft, row) => moveBelow(draft, row, draft.header),
  'a footnote': (draft, _, text, { given, family }) => draft.below.push({ cells: [`${text}: ${given} ${family}`] }),
  'another sheet': (draft, _, text, { username }) => draft.otherSheet.push({ cells: [text, username] }),
  'a struck-through twin': (draft, row) => draft.rows.push({ ...row, style: 'struck' }),
};

test('descriptive columns, past dates, a shared status, stripes and a coloured header hold nobody', async () => {
  await fc.assert(
    fc.asyncProperty(lists, async (list) => {
      expect((await doubtsIn(fileOf(draftOf(list)))).goes).toEqual(list.people.map(({ username }) => username));
    }),
    SEEDED,
  );
});

test.each(Object.keys(MARKS))('no row with %s goes without a hold', async (mark) => {
  await fc.assert(
    fc.asyncProperty(lists, fc.nat(), words, async (list, choice, text) => {
      const at = choice % list.people.length;
      const draft = draftOf(list);
      MARKS[mark](draft, draft.rows[at], text, list.people[at]);
      const { causes, goes } = await doubtsIn(fileOf(draft));
      expect(goes).not.toContain(list.people[at].username);
      // The file was read, and not merely misunderstood.
      expect(Object.keys(causes).length).toBeGreaterThanOrEqual(list.people.length - 1);
    }),
    { ...SEEDED, numRuns: 40 },
  );
});
