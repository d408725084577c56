import { describe, expect, test } from 'vitest';
import { doubtsIn } from '../../../test/support/doubts';
import { ods, odsCell, odsRow, odsTable, xlsx, xlsxCell, xlsxRow } from '../../../test/support/workbooks';

const PEOPLE = [
  'pschmitz;Schmitz;Petra',
  'nnull;Null;Nora',
  'khoeff;Hoefflin;Käthe',
  'pwalter;Walter;Peter',
  'mwerner;Werner;Martin',
  'tmoller;Moller;Tim',
];
const HEADER = 'Nutzername;Nachname;Vorname';
const ALL = PEOPLE.map((row) => row.split(';')[0]);
const OTHERS = ALL.filter((username) => username !== 'khoeff');
const TABLE = [HEADER, ...PEOPLE].join('\n');
const WITHOUT = TABLE.replace('\nkhoeff;Hoefflin;Käthe', '');

/** A further column. The third value is that of khoeff, and a single one is everybody else's. */
function withColumn(heading: string, values: string) {
  const [usual, own] = values.split('|');
  const cells = values.split('|').length === 2 ? [usual, usual, own, usual, usual, usual] : values.split('|');
  return [`${HEADER};${heading}`, ...PEOPLE.map((row, index) => `${row};${cells[index]}`)].join('\n');
}

describe('a column', () => {
  test.each([
    ['Employment status', 'left|on secondment'],
    ['Extension', 'No|Yes'],
    ['Extension', '0|1'],
    ['Hörerstatus', 'Haupthörer|exmatrikuliert'],
    ['Stand', 'ausgeschieden 09/2020|Neuvertrag ab 10/2020'],
    ['Stand', 'ok|erledigt|offen|ok|noch da|erledigt'],
    ['Antwort', 'lehrt im Sommer|kann weg'],
    ['Bemerkung', 'Lehrauftrag läuft|ok'],
    ['Aktion', 'nur sperren|nur sperren'],
    ['Aktion', 'a|b'],
    ['Account enabled', 'FALSE|TRUE'],
    ['Antwort', 'ja|nein'],
    ['Raus', '|x'],
    ['Bemerkung', '|bitte löschen'],
    ['Lage', 'ausgeschieden|ruht|ruht|ausgeschieden|ruht|ausgeschieden'],
    ['Bemerkung', 'Rente|Umzug|klagt|Wechsel|Frist|Ausland'],
    ['Löschen?', 'nein|nein'],
    ['Behalten', 'x|x'],
    ['Status', 'bleibt|bleibt'],
    ['Zu löschen', 'x|'],
    ['Leaver', 'yes|no'],
    ['Manager approval', 'approved|rejected'],
    ['Löschsperre', 'ja|ja'],
    ['Deletion', 'no|no'],
    ['Freigabe', 'nein|nein'],
    ['Löschen?', '|'],
    ['Noch beschäftigt', 'ja|ja'],
    ['Aktion', 'zurückstellen|zurückstellen'],
    ['Bemerkung', 'siehe Akte|'],
    ['Austritt widerrufen am', '|01.10.2020'],
    ['Exmatrikulationsaufhebung', '|01.10.2020'],
    ['Termination withdrawn on', '01.10.2020|'],
    ['Leaving date (disputed)', '|2020-10-01'],
  ])('"%s" with %s holds everyone', async (heading, values) => {
    const { causes, goes } = await doubtsIn(withColumn(heading, values));
    expect([Object.keys(causes), goes]).toEqual([ALL, []]);
  });

  test.each([
    ['Vertrag', 'beendet|läuft', 'marked Vertrag: läuft'],
    ['Vertrag', 'beendet|', 'marked Vertrag: (empty)'],
    ['Xyz', '|Anruf am Montag', 'marked Xyz: Anruf am Montag'],
    ['Comments', 'checked|see HR', 'marked Comments: see HR'],
    ['', '|?', 'marked In a column without a heading: ?'],
    ['Grund', 'Rente|Umzug|Elternzeit|Wechsel|Frist|Ausland', 'marked Grund: Elternzeit'],
    ['Punkte', '1|2|offen|4|5|6', 'marked Punkte: offen'],
    ['Abteilung', 'Physik|Physik - NICHT löschen', 'marked Abteilung: Physik - NICHT löschen'],
    ['Beschäftigt bis', '30.09.2020|läuft noch', 'marked Beschäftigt bis: läuft noch'],
    ['Vertragsende', '30.09.2020|unbefristet', 'marked Vertragsende: unbefristet'],
    ['Leaving date', '2020-09-30|', 'marked Leaving date: (empty)'],
    ['Leaving date', '9/30/2020|9/30/2138', 'future-date Leaving date: 9/30/2138'],
    ['Antwort Fachbereich', 'kann weg|auf keinen Fall', 'marked Antwort Fachbereich: auf keinen Fall'],
    ['Konto', 'löschen|ruht', 'marked Konto: ruht'],
    ['Funktion', 'SHK|Konto bitte lassen', 'marked Funktion: Konto bitte lassen'],
    ['Urlaubssemester', '|WS 19/20', 'marked Urlaubssemester: WS 19/20'],
    ['Kontrolle', 'passt|stimmt so kaum', 'marked Kontrolle: stimmt so kaum'],
    ['Wiedereintritt', '|01.10.2020', 'marked Wiedereintritt: 01.10.2020'],
    ['Department', 'Physics|Keep', 'marked Department: Keep'],
    ['Semester', '4|fragt nach', 'marked Semester: fragt nach'],
    ['Account expires', '2020-09-30|Never', 'marked Account expires: Never'],
    ['Austritt', '30.09.2020|30.09.2020 tbc', 'marked Austritt: 30.09.2020 tbc'],
    ['Zeitraum', '01.04.2020-30.09.2020|01.10.2020-31.03.2098', 'future-date Zeitraum: 01.10.2020-31.03.2098'],
    ['Ende', '2020|2098', 'future-date Ende: 2098'],
    ['Abteilung', 'Physik|Physik (?)', 'marked Abteilung: Physik (?)'],
    ['Personalnummer', '4711|4712*', 'marked Personalnummer: 4712*'],
    ['Vertragsart', 'befristet|Neuvertrag', 'marked Vertragsart: Neuvertrag'],
    ['Status', 'autor|dozent', 'marked Status: dozent'],
    ['Austritt', '30.09.2020|#REF!', 'marked Austritt: #REF!'],
    ['Extension', '|granted', 'marked Extension: granted'],
    ['Extension', '|30.06.2098', 'future-date Extension: 30.06.2098'],
    ['Ticket', '|offen', 'marked Ticket: offen'],
    ['Einrichtung', 'Physik|Bibliothek, kommt wieder', 'marked Einrichtung: Bibliothek, kommt wieder'],
    ['Funding', 'ended|ongoing', 'marked Funding: ongoing'],
    ['Einrichtung', 'Physik|Physik, jetzt Chemie', 'marked Einrichtung: Physik, jetzt Chemie'],
    ['Einrichtung', 'Bibliothek|Bibliothek Elternzeit', 'marked Einrichtung: Bibliothek Elternzeit'],
    ['Department', 'Physics|Physics Still Employed', 'marked Department: Physics Still Employed'],
    ['Department', 'Physics|Law (Maternity Leave)', 'marked Department: Law (Maternity Leave)'],
    ['inaktiv seit', '300 Tage|', 'marked inaktiv seit: (empty)'],
    ['Beginn', '1.4.2020|1.4.2098', 'future-date Beginn: 1.4.2098'],
  ])('"%s" with %s holds the one row', async (heading, values, cause) => {
    const { causes, goes } = await doubtsIn(withColumn(heading, values));
    expect([causes.khoeff, goes]).toEqual([[cause], OTHERS]);
  });

  test.each([
    ['Status', 'aktiv|Aktiv'],
    ['Löschen?', 'ja|ja'],
    ['Bemerkung', 'laut Personalamt|laut Personalamt'],
    ['Grund', 'Rente|Umzug|Rente|Wechsel|Frist|Ausland'],
    ['Austritt', '30.09.2020|31.03.2019'],
    ['Fakultät', 'MNF|Jur'],
    ['Degree programme', 'Physics|Law'],
    ['Titel', '|Dr.'],
    ['Status', 'exmatrikuliert|exmatrikuliert.'],
    ['Ende', '2.020|2.019'],
    ['Letzte Abteilung', 'Dez. 3|Dez. 27'],
    ['Austritt', '30.09.2020|zum 30.06.2020'],
    ['Deleted', '0|0'],
    ['PasswordNeverExpires', 'FALSE|TRUE'],
    ['Home university', 'Oslo|Lyon'],
    ['Ihr Zeichen', 'a|b|c|d|e|f'],
    ['Bemerkung', '|keine'],
    ['Raum', '1.12|1.2.38'],
    ['Geburtsdatum', '01.02.85|01.02.38'],
    ['Letzte Aktivität', '2020-01-01|nie'],
    ['Note', '1,0|1,3|2,0|1,7|3,0|2,3'],
    ['Kontakt 2', '|k.h@example.org'],
    ['Status', 'autor|tutor|tutor|autor|dozent|autor'],
    ['inaktiv seit', '300 Tage|411 Tage'],
    ['Rechte', 'autor|dozent'],
    ['MitarbGruppe', 'Angestellte|Beamte'],
    ['BeschGrad', '100|50'],
    ['Funktion', 'Tutor|Mitarbeiter*in'],
    ['Raum', '1.12|?'],
    ['Bemerkung', 'kein Folgevertrag, bitte löschen|kein Folgevertrag, bitte löschen'],
    ['Vorgesetzte', 'Ute Obenauf|Maria Bleibt'],
    ['Abteilung', 'Physik|#REF!'],
    ['Abteilung', 'Physik|Aktive Medien'],
    ['Abteilung', 'Physik|Physik (Lehramt)'],
    ['Abteilung', 'Physik|Physik, Lehrstuhl für Optik und Laser'],
    ['Studiengang', 'Informatik|Informatik (dual)'],
    ['Position', 'Lecturer|Lecturer (part time)|Lecturer|Lecturer|Lecturer (part time)|Lecturer'],
    ['Position', 'Lecturer|Lecturer in modern history'],
    ['Studiengang', 'Informatik|Informatik (duales Studium)'],
    ['Degree', 'Chemistry|Chemistry (Extended Degree)'],
    ['Position', 'Tutor|Elternzeitvertretung'],
    ['Extension', '-|4711'],
    ['Extension', '|2098'],
    ['Ticket', '|INC0004711'],
    ['Stand', '01.12.2020|'],
    ['Vorsatzwort', '|von'],
    ['BsGrd', '100|50'],
    ['Time Type', 'Full time|Part time'],
    ['Personalnummer', '4711|#WERT!'],
  ])('"%s" with %s holds nobody', async (heading, values) => {
    expect((await doubtsIn(withColumn(heading, values))).goes).toEqual(ALL);
  });

  test.each(['Austritt', 'Vertragsende am', 'Last working day', 'Date of termination'])(
    '"%s" with a date in one row lets that row go',
    async (heading) => expect((await doubtsIn(withColumn(heading, '|30.09.2020'))).goes).toEqual(['khoeff']),
  );

  test('holds nobody for a value that was ticked, and leaves the other rows out', async () => {
    const { causes } = await doubtsIn(withColumn('Status', 'weg|da'), { where: { 3: ['WEG'] } });
    expect(causes).toEqual(Object.fromEntries(OTHERS.map((username) => [username, []])));
  });

  test('holds a person outside the ticked values whose row looked like a label', async () => {
    const text = 'Name;Ort\nPetra Schmitz;Kiel\nNora Null;Kiel\nKäthe hoefflin;Ulm';
    expect((await doubtsIn(text, { where: { 1: ['Kiel'] } })).goes).toEqual(['pschmitz', 'nnull']);
  });

  test('of remarks holds no row without one just because another says "kann weg"', async () => {
    expect((await doubtsIn(withColumn('Bemerkung', '|kann weg|klagt|||'))).goes).toEqual(OTHERS.toSpliced(1, 1));
  });

  test('of three rows holds the one that differs', async () => {
    expect((await doubtsIn('Kennung;Vertrag\nnnull;beendet\npwalter;beendet\nkhoeff;läuft')).goes).toEqual([
      'nnull',
      'pwalter',
    ]);
  });

  test('still holds for another column, although the ticked rows agree in it', async () => {
    const text = withColumn('Fakultät;Status', 'MNF;weg|Jur;da');
    expect((await doubtsIn(text, { where: { 3: ['Jur'] } })).causes).toEqual({ khoeff: ['marked Status: da'] });
  });
});

describe('a label', () => {
  test.each([
    'Still employed',
    'später;;',
    '// offen',
    'Sonderfälle',
    'Offen;;3',
    '-----',
    '# Rest',
    'Fragen dazu an amt@uni.example',
    HEADER,
  ])('"%s" holds the rows below it', async (label) => {
    const { causes, goes } = await doubtsIn(`${WITHOUT}\n${label}\nkhoeff;Hoefflin;Käthe`);
    expect([causes.khoeff, goes]).toEqual([[expect.stringMatching(/^marked Under/)], OTHERS]);
  });

  test.each([
    ['usernames', 'pschmitz\nnnull\npwalter\nmwerner\nSonderfall\nkhoeff'],
    ['usernames, like a name', 'pschmitz\nnnull\npwalter\nmwerner\nGuest Lecturers\nkhoeff'],
    ['usernames, between dashes', 'pschmitz\nnnull\npwalter\nmwerner\n--- Gäste ---\nkhoeff'],
    ['usernames in lower case', 'pschmitz\nnnull\npwalter\nmwerner\n\nspäter\nkhoeff'],
    ['names', 'Petra Schmitz\nNora Null\nPeter Walter\nMartin Werner\n\nSpecial Cases\nKäthe Hoefflin'],
    ['a list whose first label says nothing else', 'Zu löschen:\npschmitz\nnnull\npwalter\nmwerner\nRest:\nkhoeff'],
    ['a list that begins with the others', 'Sonderfälle:\nkhoeff\n\nZu löschen:\npschmitz\nnnull\npwalter\nmwerner'],
  ])('is seen among %s', async (_, text) => {
    const { causes, goes } = await doubtsIn(text);
    expect(causes.khoeff).toEqual([expect.stringMatching(/^marked Under/)]);
    if (!text.startsWith('Sonder')) expect(goes).toEqual(['pschmitz', 'nnull', 'pwalter', 'mwerner']);
  });

  test.each(['xunbekannt;Niemand;Nemo', 'xu4711', ';Niemand;Nemo', 'Xunbekannt;Niemand;Nemo', ''])(
    'is not made of the row "%s"',
    async (row) => {
      expect((await doubtsIn(`${WITHOUT}\n${row}\nkhoeff;Hoefflin;Käthe`)).goes).toHaveLength(6);
    },
  );

  test('can be ticked', async () => {
    const text = `${WITHOUT}\nPhysik\nkhoeff;Hoefflin;Käthe`;
    expect((await doubtsIn(text, { where: { label: ['Physik'] } })).causes).toEqual({ khoeff: [] });
  });
});

describe('someone who is named again', () => {
  test.each([
    ['by family name in a footnote', `${TABLE}\n\nMit Frau Hoefflin ist noch zu sprechen.`],
    ['in the genitive', `${TABLE}\n\nHoefflins Vertrag ist zu klären.`],
    ['above the header', `Hinweis: K. Hoefflin bleibt\n${TABLE}`],
    ['in a struck-through twin', `${TABLE}\n~~khoeff~~`],
    ['in a twin with a remark', `${TABLE}\nkhoeff (ruht);Hoefflin;Käthe`],
    ['in a twin with a date to come', `${withColumn('Ende', '2020|2020')}\nkhoeff;Hoefflin;Käthe;2098`],
    [
      'as a deputy',
      withColumn('Vertretung', 'chefin|chefin')
        .replace('Tim;chefin', 'Tim;khoeff')
        .replace(/Tim;.*/, 'Tim;chefin\nxfremd;Fremder;Fred;khoeff'),
    ],
  ])('%s is held', async (_, text) => {
    const { causes, goes } = await doubtsIn(text);
    expect([Object.keys(causes), goes]).toEqual([ALL, OTHERS]);
  });

  test.each(['van der Berg', 'von Arnsfeld'])('by the family name "%s" alone is held', async (family) => {
    const { causes, goes } = await doubtsIn(`Kennung;Ort\nnnull;Kiel\njvdberg;Ulm\nbvonarnsfeld;Hof\n\n;${family}`);
    expect([Object.keys(causes).length, goes.length]).toEqual([3, 2]);
  });

  test('in a row that was not ticked is held', async () => {
    const text = `${withColumn('Status', 'weg|weg')}\nkhoeff;Hoefflin;Käthe;da`;
    const { causes, goes } = await doubtsIn(text, { where: { 3: ['weg'] } });
    expect([causes.khoeff, goes]).toEqual([['marked Not among the chosen rows (row 8)'], OTHERS]);
  });

  test('by their whole name does not hold others of their family name', async () => {
    const text = 'Kennung\namueller\nanmueller\n\nMit Anna Müller ist zu sprechen.';
    expect((await doubtsIn(text)).goes).toEqual(['amueller']);
    expect((await doubtsIn(text.replace('Anna', 'Frau'))).goes).toEqual([]);
  });

  test('in a plain twin is not held, nor for a namesake with another username', async () => {
    expect((await doubtsIn(`${TABLE}\n${PEOPLE[2]}`)).goes).toEqual(ALL);
    const text = `${HEADER};Status\nkdoppelt;Doppelt;Kim;weg\nkdoppelt2;Doppelt;Kim;da`;
    expect((await doubtsIn(text, { where: { 3: ['weg'] } })).goes).toEqual(['kdoppelt']);
  });
});

test.each(['Hoefflin (Elternzeit)', 'Hoefflin (Xyz)', 'Hoefflin?'])(
  'a remark in the name "%s" holds its row',
  async (name) => {
    const { causes, goes } = await doubtsIn(TABLE.replace('Hoefflin', name));
    expect([Object.keys(causes), goes]).toEqual([ALL, OTHERS]);
  },
);

test('a formula without a stored value may be a remark', async () => {
  const rows = [
    xlsxRow(['Kennung', 'Bemerkung']),
    xlsxRow(['nnull']),
    `<row>${xlsxCell('khoeff')}<c><f>D1</f></c></row>`,
  ];
  const { causes } = await doubtsIn(xlsx([{ rows: rows.join('') }]));
  expect(causes).toEqual({ nnull: [], khoeff: ['marked Bemerkung: a formula without a stored value'] });
});

test('a remark below a person holds that person too', async () => {
  expect((await doubtsIn('pschmitz\nkhoeff\n↑ ruht vorerst')).goes).toEqual(['pschmitz']);
});

describe('a fill', () => {
  const filled = (colour: string, rows: number[], legend = '', usernames = ALL) => {
    const styles = `<style:style style:name="c" style:family="table-cell"><style:table-cell-properties fo:background-color="${colour}"/></style:style>`;
    const cells = ['Kennung', ...usernames, legend].map((text, row) =>
      odsCell(text, rows.includes(row) ? 'table:style-name="c"' : ''),
    );
    return ods(odsTable(cells.map((cell) => odsRow(cell)).join('')), styles);
  };

  test.each([
    ['on one row holds it', '#ffff00', [3], 'gelb = bleibt', OTHERS],
    ['on most rows holds all', '#ffff00', [1, 2, 3, 4, 5], '', []],
    ['that is said to mark the leavers holds all', '#ffff00', [3], 'gelb = löschen', []],
    ['as a pale background holds only the row that lacks it', '#f2f2f2', [1, 2, 4, 5, 6], '', OTHERS],
    [
      'on two rows that do not take turns holds them',
      '#d9d9d9',
      [2, 5],
      '',
      ['pschmitz', 'khoeff', 'pwalter', 'tmoller'],
    ],
    ['on all rows holds nobody', '#ffff00', [1, 2, 3, 4, 5, 6], '', ALL],
  ])('%s', async (_, colour, rows, legend, goes) => {
    expect((await doubtsIn(filled(colour, rows, legend))).goes).toEqual(goes);
  });

  test('that is vivid is no stripe if the file speaks of colours', async () => {
    const file = (legend: string) => filled('#ffff00', [2, 4, 6, 8], legend, [...ALL, 'sgeht', 'lgeht']);
    expect((await doubtsIn(file('gelb = Gast'))).causes.nnull).toEqual(['marked Fill: yellow #ffff00']);
    expect((await doubtsIn(file(''))).goes).toHaveLength(8);
  });
});

describe('the list as a whole', () => {
  test.each([
    'Bitte ab 01.04.2098 löschen',
    'DRAFT - do not action yet',
    'Diese Konten werden weiter benötigt',
    'Bitte warten. Rückfragen an Frau Schmitz',
  ])('is held by the title or footnote "%s"', async (text) => {
    for (const content of [`${text}\n${TABLE}`, `${TABLE}\n\n${text}`]) {
      const { causes, goes } = await doubtsIn(content);
      expect([Object.keys(causes), goes]).toEqual([ALL, []]);
    }
  });

  test('stays in doubt for a footnote although some row is marked or ticked', async () => {
    const text = `${withColumn('Info', '|Rente')}\n\nAlle aus der Physik bleiben bis März`;
    expect([(await doubtsIn(text)).goes, (await doubtsIn(text, { where: { 3: [''] } })).goes]).toEqual([[], []]);
  });

  test('stands under a label if the line that introduces it does not speak of leaving', async () => {
    expect((await doubtsIn('Hallo,\ndiese Leute sind noch bei uns:\npschmitz\nnnull')).goes).toEqual([]);
  });

  test('is in doubt without a header too, where the title looks like a name', async () => {
    expect((await doubtsIn('Current Staff\npschmitz\nnnull')).causes.nnull).toEqual([
      'doubtful-list The file says “Current Staff”',
    ]);
  });

  test('is plain below a line that says who can be deleted', async () => {
    const text = 'Diese Personen haben keinen Vertrag mehr und können gelöscht werden:\npschmitz\nnnull';
    expect((await doubtsIn(text)).goes).toEqual(['pschmitz', 'nnull']);
  });

  test.each([
    'Mit freundlichen Grüßen\nSabine Fremder',
    'Let me know if you have any questions.\n\nBest,\nJo',
    'Thanks\nJo Stranger',
  ])('is plain in a mail that ends with %j', async (ending) => {
    const text = `Folgende Personen sind ausgeschieden und können gelöscht werden:\nPetra Schmitz\nNora Null\n\n${ending}`;
    expect((await doubtsIn(text)).goes).toEqual(['pschmitz', 'nnull']);
  });

  test('is divided by a postscript', async () => {
    const text =
      'Left but returning in spring:\nPetra Schmitz\n\nThanks\nJo\n\nP.S. These have left for good:\nNora Null';
    expect((await doubtsIn(text)).causes.pschmitz).toEqual(['marked Under “Left but returning in spring:”']);
  });

  test('is plain under a deadline', async () => {
    expect((await doubtsIn(`Bitte bis 15.01.2098 löschen\n${TABLE}`)).goes).toEqual(ALL);
  });

  test('is plain below a greeting and a request to delete', async () => {
    expect((await doubtsIn('Hallo,\nbitte folgende Konten löschen:\npschmitz\nnnull')).goes).toEqual([
      'pschmitz',
      'nnull',
    ]);
  });

  test.each([
    'Current staff',
    'Aktive Mitarbeitende 2026',
    'Weiterhin immatrikuliert',
    'Neuzugänge',
    'Neueinstellungen',
    'Accounts to keep',
  ])('is in doubt under the title or file name "%s"', async (title) => {
    const name = `${title.replaceAll(' ', '_')}.csv`;
    expect((await doubtsIn(`${title}\n${TABLE}`)).causes.nnull).toEqual([`doubtful-list The file says “${title}”`]);
    expect((await doubtsIn(TABLE, { name })).causes.nnull).toEqual([`doubtful-list The file is called “${name}”`]);
  });

  test.each([
    'Aktuelle Abgänge',
    'Nicht mehr aktive Konten',
    'Inactive users',
    'Active Directory users',
    'Mitarbeiter',
    'No longer enrolled',
  ])('is plain under the title or file name "%s"', async (title) => {
    expect((await doubtsIn(`${title}\n${TABLE}`, { name: `${title}.csv` })).goes).toEqual(ALL);
  });

  test('is in doubt if a footnote spares someone who cannot be told', async () => {
    for (const text of ['Zeile 4 bitte nicht löschen', 'Nr. 3 entfällt', 'Please skip the first one'])
      expect((await doubtsIn(`${TABLE}\n\n${text}`)).goes).toEqual([]);
  });
});
