import type { ColumnRole } from '../../contract/lists';
import { fold } from '../../contract/spelling';
import { meaningOf } from '../layout/headings';

/**
 * What a column is for that does not identify the person. `deciding` says who goes or stays, and `end` when someone
 * leaves. `descriptive`, `names` (of other people) and `code` (rooms, numbers, settings) only describe, even where
 * their cells look like dates or answers. A `margin` has no heading, though the other columns have.
 */
export type ColumnKind = 'deciding' | 'remark' | 'end' | 'descriptive' | 'names' | 'code' | 'margin' | 'unknown';

// All patterns are written for `fold`, in which ü and ue are both u.

const END =
  /austritt|(\b|s|studien|dienst|projekt)ende\b|enddatum|ausgeschieden|ausscheid|ausgetreten|abgang|exma|losch(datum|termin|en (am|ab|zum))|letzter (arbeits)?tag|\bend(s|ed|date)?\b|leaving|\bleave date|\bleft\b|\bexit|terminat|departure|last (working )?day|delet\w+ (date|on|after)|ablauf|lauft ab|gultig|befrist|laufzeit|zeitraum|abschlussjahr|graduation|period|\bbis\b|frist\b|expir|valid|until|inaktiv seit|inactive since|\bdu\b/;

/** A match anywhere in the heading settles its kind. The first that fits counts. */
const KINDS_BY_KEYWORD: [ColumnKind, RegExp][] = [
  ['names', /^(found|gefunden)\b.*:/],
  [
    'descriptive',
    /^(statusgruppe|marital status|length of stay|letzte\w* \w*(login|anmeld|aktiv)\w*|last ?(log|sign|seen|activ|access).*)$/,
  ],
  [
    'remark',
    /bemerk|anmerk|kommentar|comment|notiz|\bnotes?\b|hinweis|remark|vermerk|\binfos?\b|\bmemo\b|sonstiges|achtung|besonderheit|erlauterung/,
  ],
  ['unknown', /grund|reason|beschreibung|description/],
  ['deciding', /behalten|\bbleib|\bkeep|^stay|retain|ausnahme|exempt|exception|nicht losch|not delete|\?$/],
  ['code', /pass(word|wort)|kennwort|\bpwd\b|premises|^(teilzeit|part time)$/],
  ['end', END],
  [
    'deciding',
    /status|zustand\b|\ba[ck]tion|massnahme|entscheid|decision|verbleib|losch|delet|remov|entfern|aktiv(iert)?\b|active|(en|dis)abled|gesperrt|locked|suspend|freigabe|freigegeben|approv|bestatig|confirm|gepruft|checked|verified|erledigt|to ?do\b|ruckgemeldet|ruckmeldung|votum|vorgehen|stellungnahme|verdict/,
  ],
];

/**
 * Matches words by their ending, since that says what a German compound is. The short words in `whole` must match
 * whole.
 */
function wordPattern(endings: string[], whole: string): RegExp {
  return new RegExp(`(${endings.join('|')})(e?n|e?s|in|innen)?$|^(${whole})$`);
}

const KINDS_BY_WORD: [ColumnKind, RegExp][] = [
  [
    'code',
    wordPattern(
      [
        'geburts(datum|tag|jahr)|geboren|birth(day|date)?|(dienst|buro)raum|room|buro|office|zimmer|gebaude|building|telefon|phone|mobile?',
        'handy|durchwahl|extension|fax|postleitzahl|postal|postcode|kostenstelle|nummer|number|nr|version|zeichen|ticket|(prufungs|studien)ordnung',
      ],
      'raum|dob|geb|tel|plz|zip|no|id|guid|sid|spo|po|kst|cost|#',
    ),
  ],
  [
    'names',
    wordPattern(
      [
        'name|vorgesetzter?|betreur?|betreuung|betreunde|lehrende|leitung|leiter|bearbeiter|gutachter|supervisor|manager|advis[eo]r',
      ],
      'cn|sn|dn',
    ),
  ],
  [
    'descriptive',
    wordPattern(
      [
        'studien(gang|form|richtung|art)|fach|facher|abschluss(art|ziel|note)?|semester|jahrgang|kohorte|jahr|schwerpunkt|kurs|modul',
        'degree|subject|program(me)?|course|major|minor|cohort|credit|study|studies|exchange',
        'fakultat|institut(e|ion)?|einrichtung|abteilung|bereich|lehrstuhl|dezernat|referat|professur|gruppe|team|klinik|projekt|zentrum',
        'einheit|fachgebiet|sachgebiet|hochschule|universitat|firma|kreis',
        'faculty|school|college|department|division|organi[sz]ation(al)?|section|chair|university|company|project',
        '(wohn|stand|studien|dienst|heimat|s)ort|stadt|land|staat|strasse|adresszusatz|adresse|anschrift|campus|etage|stockwerk',
        'country|street|address|location|floor|region|province|timezone',
        'geschlecht|anrede|titel|namenszusatz|vorsatzwort|sprache|staatsangehorigkeit|nationalitat|familienstand|bezeichnung',
        'gender|salutation|title|prefix|suffix|initial|language|nationality|citizenship|pronoun',
        'beginn|(eintritt|immatrikulation|einschreibung|start|einstellung)s?(datum)?|angelegt|erstellt|geandert',
        'joined|created|creation|modified|changed|updated|enrol+ment',
        'funktion|position|stelle|tatigkeit|beruf|berechtigung|umfang|entgelt|besoldung|stunden|tarif(art)?|beschaftigungsart',
        'occupation|permission|homepage|website|mail',
      ],
      'fs|hs|fb|fak|ag|ou|eg|einh|vza|grd|hzb|ects|ort|grad|alter|rolle|dept|unit|year|term|class|level|city|town|site|state|sex|age|lang|job|role|grade|group|fte|hours|rank|url|auth|entry|hired?|rechte|affiliation|domain|seit|since|von|from',
    ),
  ],
];
/** "Urlaubssemester" and "Folgeprojekt" end like a description, but say that something goes on. */
const CONTINUATION =
  /^(wieder|urlaub|beurlaub|ruckmeld|folge|anschluss|nachfolge|widerspruch|sperr|verlanger|ausnahme|warte)/;
/** These go with a describing word, as in "Name of institute" and "Start date". */
const FILLER =
  /^(\d+|[a-z]|de[rs]|im|am|und|akad(emischer)?|lfd|letzte[rs]?|bisherige[rs]?|ehem(alige[rs]?)?|kurz|pers|mitarb|besch|bs|last|former|previous|pay|dienstl\w*|privat\w*|art|typ|datum|code|kurzel|of|the|in|at|on|and|when|date|time|type|cent(er|re)|home|host|work|business|primary|main|academic|employee|staff|student|user|line|cost|field|place|usage|physical|delivery|display|preferred|personal|org)$/;

/** These go with a word of ending, as in "Account valid until". */
const END_FILLER =
  /^(vertrag\w*|contract|konto|account|zugang|access|beschaftig\w*|employ\w*|immatrikuliert|eingeschrieben|enrolled|(in)?a[ck]tive?|arbeitstag|tag|day|working|leave|lauft|losch\w*|delet\w*|ab|zum|per|to|after)$/;
/** "Austrittswiderruf" begins like an end, but takes one back. */
const REVOKED = /widerruf|aufheb|rucknahme|storn/;

function foldedHeading(heading: string): string {
  return fold(heading.replace(/(?<=\p{Ll})(?=\p{Lu}|\d)|_/gu, ' '));
}

function wordsIn(folded: string): string[] {
  return folded.match(/[a-z\d#]+/g) ?? [];
}

function isDescriptiveWord(word: string): boolean {
  return !CONTINUATION.test(word) && (KINDS_BY_WORD.some(([, pattern]) => pattern.test(word)) || FILLER.test(word));
}

/** Whether a heading of the kind `end` says nothing else, as "Austritt widerrufen am" does. */
export function saysOnlyEnd(heading: string): boolean {
  return wordsIn(foldedHeading(heading)).every(
    (word) => !REVOKED.test(word) && (END.test(word) || END_FILLER.test(word) || isDescriptiveWord(word)),
  );
}

/** `heading` is null in a list without a header. */
export function columnKindOf(heading: string | null, role: ColumnRole | undefined): ColumnKind {
  if (!heading) return role === 'department' ? 'descriptive' : heading === null ? 'unknown' : 'margin';
  const text = foldedHeading(heading);
  const byKeyword = KINDS_BY_KEYWORD.find(([, pattern]) => pattern.test(text))?.[0];
  if (byKeyword) return byKeyword;
  // "Antwort Fachbereich" is no department, so each word has to describe.
  const words = wordsIn(text);
  const isDescriptive = words.every(isDescriptiveWord);
  const described = isDescriptive && KINDS_BY_WORD.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
  if (described) return described;
  const meaning = meaningOf(heading);
  const isKnown = role === 'department' || (meaning !== null && meaning !== 'someoneElse' && meaning !== 'person');
  return isKnown || /^(user|employee|time) type$/.test(text) ? 'descriptive' : 'unknown';
}
