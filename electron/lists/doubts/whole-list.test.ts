import { describe, expect, test } from 'vitest';
import { doubtsIn } from '../../../test/support/doubts';
import { ods, odsCell, odsRow, odsTable } from '../../../test/support/workbooks';

// How far a text reaches: to the people whom it names, or to the whole list.

const HEADER = 'Nutzername;Nachname;Vorname;Pers.-Nr.;Einrichtung';
const PEOPLE = [
  'pschmitz;Schmitz;Petra;100231;Physik',
  'nnull;Null;Nora;100248;Chemie',
  'khoeff;Hoefflin;Käthe;100265;Chemie',
  'pwalter;Walter;Peter;100282;Physik',
  'mwerner;Werner;Martin;100299;Sport',
  'tmoller;Moller;Tim;100316;Sport',
];
const ALL = PEOPLE.map((row) => row.split(';')[0]);
const OTHERS = ALL.filter((username) => username !== 'khoeff');
const TABLE = [HEADER, ...PEOPLE].join('\n');

/** Who goes, given that everyone was found. */
async function goes(content: string | Buffer, options = {}) {
  const { causes, goes } = await doubtsIn(content, options);
  expect(Object.keys(causes)).toEqual(ALL);
  return goes;
}

function workbook(...sheets: [name: string, text: string][]) {
  const rowOf = (line: string) => odsRow(line.split(';').reduce((xml, cell) => xml + odsCell(cell), ''));
  return ods(sheets.map(([name, text]) => odsTable(text.split('\n').map(rowOf).join(''), name)).join(''));
}

/** Each place where a text may stand. */
const PLACES = {
  'a title': (text: string) => `${text}\n\n${TABLE}`,
  'a footnote': (text: string) => `${TABLE}\n\n${text}`,
  'the header row': (text: string) => TABLE.replace(HEADER, `${HEADER};${text}`),
  'the header row, after a gap': (text: string) => TABLE.replace(HEADER, `${HEADER};;;${text}`),
  'another sheet': (text: string) => workbook(['Liste', TABLE], ['Hinweise', `Zur Liste\n${text}`]),
};

describe.each(Object.entries(PLACES))('in %s', (where, place) => {
  // A title that forbids deleting sets all rows apart, whomever it names.
  test.each(
    where === 'a title'
      ? ['Please wait with Käthe Hoefflin']
      : [
          'Achtung: Käthe Hoefflin bitte NICHT löschen!',
          'Frau Hoefflin aus der Chemie bitte noch nicht löschen',
          'Please wait with Käthe Hoefflin',
          'Nachtrag: 100265 bitte nicht löschen',
          'Käthe Hoefflin wechselt in die Physik und bleibt.',
          'Käthe Hoefflin bleibt und betreut weiter Studierende',
          'Käthe Hoefflin bitte von der Liste nehmen, bleibt bis März.',
          'Käthe Hoefflin bleibt vorläufig im Amt',
          'Frau Hoefflin (Chemie) bitte nicht löschen.',
          'Frau Hoefflin bleibt. Sie arbeitet noch in der Chemie.',
          'Frau Hoefflin bitte zurückstellen, die Personalabteilung klärt das noch.',
        ],
  )('"%s" holds one person', async (text) => expect(await goes(place(text))).toEqual(OTHERS));

  test.each([
    'Bitte erst nach dem 31.03.2098 löschen',
    'Bitte noch nicht löschen!',
    'Bitte vorerst nur Hoefflin löschen, der Rest bleibt.',
    'Only Käthe Hoefflin has actually left',
    'Do not delete anyone other than khoeff',
    'Entwurf, bitte auf Frau Hoefflin warten',
    'Frau Hoefflin und die Hilfskräfte bitte nicht löschen',
    'Hoefflin und Physik bitte nicht löschen',
    'Nicht verlängerte Verträge bitte nicht löschen',
    'Do not forward or delete these accounts',
    'Contracts not renewed yet - deletion on hold',
    'Kein Folgevertrag bekannt, Löschung aber noch offen',
    'Zeile 3 bleibt, ebenso Käthe Hoefflin',
    'Löschung ausgesetzt bis 31.03.2098',
    'Bitte alle löschen, außer Chemie.',
    'Alle löschen mit Ausnahme der Hilfskräfte.',
    'Please delete all of these except the Library staff.',
    'Bitte löschen außer Hoefflin und Physik',
    'Bitte nur die Beschäftigten der Physik löschen.',
    'Only delete those who left before 1 July',
    'Die Physik bitte vorerst außen vor lassen.',
    'Please ignore the Chemie entries, they were included by mistake.',
    'Frau Hoefflin bleibt. Die Kollegen aus der Physik bitte ebenfalls nicht löschen.',
    'Bitte nicht löschen, bevor die Daten gesichert sind.',
    'Do not delete until the department has backed up their files.',
    'Die Freigabe durch den Kanzler steht noch aus',
    'Bitte die Konten löschen. Aber nur die Physik.',
    'Bitte löschen, außer Frau Hoefflin, aber vorerst nur die Physik.',
    'Bitte alle löschen (ohne Physik).',
    'These students did not re-enrol but should be deleted only once the Dean agrees.',
    'Die Hilfskräfte bitte herausnehmen.',
    'Personen mit offenen Prüfungsleistungen bitte nicht löschen.',
    'Bitte die letzten drei Zeilen nicht löschen.',
    'Awaiting approval from the Dean',
    'Die Liste ist noch ungeprüft',
    'Muss noch mit den Instituten abgestimmt werden',
    'Bitte vor dem Löschen bei mir melden',
    'Please check with the departments before deleting',
    'Löschung frühestens 6 Monate nach Austritt',
    'Nur sperren, Löschung folgt im Sommer',
    'Disable only for now',
    'To be confirmed by HR',
    'Bitte noch nicht löschen, Frau Hoefflin aus dem Dekanat prüft das noch.',
  ])('"%s" holds everyone', async (text) => {
    expect((await doubtsIn(place(text))).goes).toEqual([]);
  });

  test('a date holds nobody', async () => expect(await goes(place('Stand vom 15.12.2020'))).toEqual(ALL));
});

test.each([
  'Nicht zurückgemeldete Studierende – bitte löschen',
  'Diese Personen haben keinen Vertrag mehr und können gelöscht werden:',
  'Staff whose contracts were not renewed - please delete',
  'Zu löschende Konten (Vertrag nicht verlängert)',
  'Bitte nicht weitergeben und nach Bearbeitung löschen.',
  'Do not forward. Delete this file after use.',
  'Bitte die Liste prüfen und die Konten löschen.',
  'None of the above are currently employed by the university.',
  'Löschungen – nur für den internen Gebrauch der Physik',
  'Bitte die Konten der ausgeschiedenen Beschäftigten bis 15.01.2098 aus Stud.IP löschen.',
  'Nicht an Dritte weitergeben, nach Bearbeitung löschen.',
  'These students did not re-enrol, so their accounts should be deleted:',
  'Bitte die Konten aus Physik, Chemie und Sport löschen.',
  'Bei Fragen bitte an die Physik wenden.',
  'Abgänge am Lehrstuhl für Entwurf',
  'Abgänge im Fachgebiet Entwurf integrierter Systeme',
  'Please keep me posted.',
  'Folgende Konten müssen noch gelöscht werden:',
  'Please delete these at the earliest opportunity.',
  'Alle Personen wurden vor der Löschung per E-Mail informiert.',
  'All users were notified before deletion.',
  'Nächste Liste frühestens im März',
  'Exmatrikulationen wegen unbestätigter Rückmeldung',
  'Bitte die Konten aus Physik und Chemie entfernen.',
  'Bitte nach Erledigung kurze Info an die Physik.',
  'Bitte nur die Stud.IP-Konten löschen, um die Mailkonten kümmern wir uns selbst.',
  'Ich bin ab Montag außer Haus, bitte trotzdem löschen.',
  'Exmatrikulationen nach Ablauf der vorläufigen Einschreibung',
  'Das sind die Austritte der letzten drei Quartale.',
])('"%s" forbids nothing', async (text) => {
  for (const where of ['a title', 'a footnote', 'another sheet']) expect(await goes(PLACES[where](text))).toEqual(ALL);
});

test.each([
  'Nicht löschen',
  'Löschung erfolgt (IT)',
  'Keep account? (Y/N)',
  'Bitte ankreuzen, falls Konto bleiben soll',
  'Vertrag verlängert bis',
])('the empty column "%s" holds nobody', async (heading) => {
  expect(await goes(PLACES['the header row'](heading))).toEqual(ALL);
});

test.each([
  'Korrektur: Nr. 4 bitte streichen',
  'PS: Die letzten beiden sind noch bis März bei uns.',
  'PS: sorry, scratch the last one.',
])('the footnote "%s" points at rows without naming them, and so holds everyone', async (text) => {
  expect(await goes(PLACES['a footnote'](text))).toEqual([]);
});

test.each(['a footnote', 'another sheet'])('an exception by name in %s holds that person alone', async (where) => {
  expect(await goes(PLACES[where]('Bitte alle löschen, außer Frau Hoefflin'))).toEqual(OTHERS);
});

test('a title or the name of a file or sheet may say that it is a draft', async () => {
  for (const title of ['Austritte – VORLÄUFIG', 'Leavers draft for review'])
    expect(await goes(PLACES['a title'](title))).toEqual([]);
  expect(await goes(TABLE, { name: 'Austritte_ENTWURF_v2.csv' })).toEqual([]);
  expect(await goes(workbook(['Leavers (provisional)', TABLE]))).toEqual([]);
  expect(await goes(TABLE, { name: 'Austritte Entwurf und Gestaltung.csv' })).toEqual(ALL);
});

describe('a date to come', () => {
  test.each([
    'Austritte bis 31.03.2098',
    'Leavers by 31 March 2098',
    'Ausgeschiedene Lehrbeauftragte – Zugang muss bis 31.03.2098 bestehen',
  ])('in the title "%s" is no deadline', async (title) => {
    expect((await doubtsIn(PLACES['a title'](title))).causes.nnull).toEqual([`future-date The file says “${title}”`]);
  });

  test.each(['Bitte bis zum 15.01.2098 löschen', 'Please delete these accounts by 15 January 2098'])(
    'in the title "%s" is one',
    async (title) => expect(await goes(PLACES['a title'](title))).toEqual(ALL),
  );

  test('in a title or name says nothing if it is a period and each row has its own date', async () => {
    const dated = [`${HEADER};Austritt`, ...PEOPLE.map((row) => `${row};30.09.2020`)].join('\n');
    expect(await goes(`Austritte bis 31.03.2098\n${dated}`, { name: 'Stand_31.12.2098.csv' })).toEqual(ALL);
  });

  test('counts in the name of the file or sheet, if its year is written out', async () => {
    expect(await goes(workbook(['Austritte zum 31.03.2098', TABLE]))).toEqual([]);
    expect(await goes(TABLE, { name: 'Austritte_2098-03-31.csv' })).toEqual([]);
    for (const name of ['Austritte_2020-03-31.csv', '20-11-30 Austritte.csv', 'Löschen bis 15.01.2098.csv'])
      expect(await goes(TABLE, { name })).toEqual(ALL);
  });
});

describe('another sheet', () => {
  test('names people by the list’s own numbers', async () => {
    const file = workbook(['Liste', TABLE], ['Nachtrag', 'Pers.-Nr.;Grund\n100265;Lehrauftrag']);
    expect((await doubtsIn(file)).causes.khoeff).toEqual(['marked Also on the sheet “Nachtrag”']);
    expect(await goes(file)).toEqual(OTHERS);
  });

  test.each(['Frau', 'Frl.', 'Kollegin', 'OStR'])('names someone by "%s" and their family name', async (salutation) => {
    const file = workbook(['Liste', TABLE], ['Blatt 2', `Thema;Wer;Raum\nÜbergabe;${salutation} Hoefflin;A14`]);
    expect(await goes(file)).toEqual(OTHERS);
  });

  test.each(['xfremd', 'Fred Fremder', 'Nachname;Vorname\nFremder;Fred'])(
    'keeps its title to its own people: %s',
    async (people) => {
      expect(await goes(workbook(['Liste', TABLE], ['Blatt 2', `Bitte nicht löschen\n${people}`]))).toEqual(ALL);
    },
  );

  test.each([
    ['values for a drop-down', 'Auswahl\nNicht löschen\nBitte löschen'],
    ['other data', 'Art;Name;Stand\nwiss. Angestellte;Fremder;bleibt bis 31.03.2098'],
    ['advice', 'Hinweise\nBitte die Spaltenüberschriften nicht ändern oder löschen.\nForum posts are retained.'],
    ['help with a form', 'Hinweise\nNicht benötigte Zeilen können leer bleiben.\nBitte keine Zeilen löschen.'],
    ['figures', 'Einrichtung;Anzahl\nPhysik;2\nChemie;2\nZahlen;vorläufig'],
    ['drafts of other things', 'Status\nEntwurf\nFreigegeben\n0.1;Entwurf'],
    ['other people who have to wait', 'Erst ab Januar löschen\nFred Fremder\nFrida Fern'],
    ['a stranger who stays', 'Ausnahmen\nChemie;Fred Fremder;bleibt\nFrida Fern (Physik)'],
    ['dates', 'Termine\nEnde der Vorlesungszeit;12.02.2098'],
  ])('with %s holds nobody', async (_, text) => {
    expect(await goes(workbook(['Liste', TABLE], ['Blatt 2', text]))).toEqual(ALL);
  });

  test.each(['%\nSabine Krüger\nPersonalabteilung', 'Hinweise\n1;%', 'Datum;Von;Hinweis\n01.12.2020;Personal;%'])(
    'may ask to wait in the shape %j',
    async (shape) => {
      const text = shape.replace('%', 'Bitte noch nicht löschen, der Personalrat muss zustimmen.');
      expect(await goes(workbook(['Liste', TABLE], ['Blatt 2', text]))).toEqual([]);
    },
  );

  test.each(['Niemanden löschen', 'bitte noch niemanden löschen', 'BITTE NOCH NIEMANDEN LÖSCHEN'])(
    'holds everyone with the line "%s", though that is shaped like a name',
    async (text) => expect(await goes(workbook(['Liste', TABLE], ['Hinweise', text]))).toEqual([]),
  );

  test.each([
    'Wichtiger Hinweis\nBitte noch nicht löschen!\nKarin Sommer',
    'Hinweis\nBitte diese Liste noch nicht bearbeiten.\nKarin Sommer',
    'Löschliste\nBearbeiterin;Karin Sommer\nStatus;Entwurf, bitte noch nicht löschen',
    'Einrichtung;Rückmeldung\nPhysik;ok\nChemie;bitte nicht löschen',
  ])('holds everyone with %j', async (text) => {
    expect(await goes(workbook(['Liste', TABLE], ['Blatt 2', text]))).toEqual([]);
  });

  test('keeps a short request to wait to the people of the list whom it names', async () => {
    expect(await goes(workbook(['Liste', TABLE], ['Blatt 2', 'Bitte noch nicht löschen\nkhoeff']))).toEqual(OTHERS);
  });

  test.each(['Bitte nicht löschen:\nFred Fremder\nalle aus der Physik', 'Physik;Umzug des Instituts'])(
    'may have a group among its exceptions: %j',
    async (text) => {
      const file = workbook(['Liste', TABLE], ['Ausnahmen', text]);
      expect(await goes(file)).toEqual(['nnull', 'khoeff', 'mwerner', 'tmoller']);
    },
  );

  test('names someone by their family name in a row that spares them', async () => {
    const answers = 'Name;Antwort;von\nWalter;kann weg;Dekanat\nHoefflin;bleibt, bitte nicht löschen;Dekanat';
    expect(await goes(workbook(['Liste', TABLE], ['Rückmeldungen', answers]))).toEqual(OTHERS);
  });

  test('may ask to wait in the field of a form', async () => {
    expect(await goes(workbook(['Liste', TABLE], ['Info', 'Stand:;Entwurf, noch nicht freigegeben']))).toEqual([]);
  });
});

describe('a remark on one row', () => {
  const remarked = (text: string) => TABLE.replace(HEADER, `${HEADER};Bemerkung`).replace('265;Chemie', `$&;${text}`);

  test.each([
    'ab hier bitte nicht löschen',
    'diese und die nächsten beiden bleiben',
    'Liste bitte noch nicht löschen',
    'keep this one and all below',
    'diese und die nächste Zeile bitte noch nicht',
    'diese beiden bleiben',
    'Chemie komplett zurückstellen',
  ])('holds everyone if it says "%s"', async (text) => expect(await goes(remarked(text))).toEqual([]));

  test.each([
    'bleibt, bitte von der Liste nehmen',
    'bleibt, siehe oben',
    'steht versehentlich auf der Liste und bleibt',
    'bleibt für den Rest vom Semester',
    'keep, see below',
    'ab hier Drittmittel',
    'bleibt, wechselt komplett in die Physik',
    'bleibt diese zwei Semester',
  ])('holds that row alone if it says "%s"', async (text) => expect(await goes(remarked(text))).toEqual(OTHERS));
});

test.each(['Die drei oben genannten bleiben!', 'Keep the three above', '^^^ diese drei bitte noch nicht löschen'])(
  'the label "%s" holds the rows above it too',
  async (label) => expect((await doubtsIn(TABLE.replace('\npwalter', `\n${label}$&`))).goes).toEqual([]),
);

describe('a legend', () => {
  const starred = TABLE.replace('265;Chemie', '$&*');

  test.each([
    '* = Vertrag verlängert, nicht löschen',
    'Mit einem Stern markierte Personen bitte nicht löschen',
    '* = bleibt (Wechsel in die Physik)',
    '* Emeritus, Zugang bleibt bestehen',
    '*) bleibt',
  ])('"%s" is about the rows with that sign', async (text) => {
    for (const table of [starred, TABLE.replace('Hoefflin', '$&*')])
      expect((await doubtsIn(`${table}\n\n${text}`)).goes).toEqual(OTHERS);
  });

  test.each([
    '* bereits bestätigt, bei den anderen bitte noch warten',
    '* geht; wer ohne Stern ist, bleibt',
    '*Bitte noch nicht löschen!*',
    '* = bestätigt, ohne Stern bitte noch nicht löschen',
    '* = confirmed, please hold off on the unstarred',
    '* = bestätigt, bei den anderen bitte noch warten',
  ])('"%s" is about the rows without a star too', async (text) =>
    expect(await goes(`${starred}\n\n${text}`)).toEqual([]),
  );

  test('of colours is not explained by brackets after a name', async () => {
    const mail = 'Petra Schmitz (pschmitz)\nNora Null (nnull)\n\nDie rot markierten bitte noch nicht löschen.';
    const { causes, goes } = await doubtsIn(mail);
    expect([Object.keys(causes), goes]).toEqual([['pschmitz', 'nnull'], []]);
  });

  test('is about all if no row has the sign that it begins with', async () => {
    expect(await goes(`${TABLE}\n\n* Zugang bleibt bestehen`)).toEqual([]);
  });

  test.each(['Bitte noch nicht löschen. * = Gast', 'Aktuelle Beschäftigte (* = Leitung)', 'Whitelist, * = extern'])(
    'excuses nothing else that "%s" says',
    async (text) => expect((await doubtsIn(`${text}\n\n${starred}`)).goes).toEqual([]),
  );

  test.each(['* = bleibt, Physik bitte auch noch nicht', '* = Rentner, bitte die ganze Liste noch nicht löschen'])(
    '"%s" goes on to speak of others',
    async (text) => expect(await goes(`${starred}\n\n${text}`)).toEqual([]),
  );

  test.each([' (1)', '¹'])('may have the sign "%s"', async (sign) => {
    expect(await goes(TABLE.replace('265;Chemie', `$&${sign}`))).toEqual(OTHERS);
  });

  test.each(['Hilfskräfte bitte nicht löschen => Verträge laufen', 'gelb = bleibt', '# = bleibt'])(
    '"%s" is about all, since no row has such a mark',
    async (text) => expect(await goes(`${starred}\n\n${text}`)).toEqual([]),
  );
});

test('of many texts about everyone, each row carries the first ten of each hold', async () => {
  const texts = Array.from({ length: 40 }, (_, index) => `Teil ${index} bitte noch nicht löschen`);
  const { causes } = await doubtsIn(`${TABLE}\n\n${texts.join('\n')}\nAustritte zum 31.03.2098`);
  expect(causes.nnull.map((cause) => cause.split(' ')[0])).toEqual([...Array(10).fill('doubtful-list'), 'future-date']);
});

test('a group that is named only in its first row covers the rows below', async () => {
  const groups = ['Gruppe', 'Physik', '', '', 'Weiterbeschäftigt', '', ''];
  const text = [HEADER, ...PEOPLE].map((row, index) => `${groups[index]};${row}`).join('\n');
  expect(await goes(text)).toEqual(ALL.slice(0, 3));
  expect((await doubtsIn(text)).causes.tmoller).toEqual(['marked Under “Weiterbeschäftigt”']);
});
