import type { ColumnRole } from '../../contract/lists';
import { fold } from '../../contract/spelling';
import { meaningOf } from '../headings';

/**
 * What a column that names nobody is for. `end` tells when someone leaves, `expiry` when something else ends, and
 * `label` holds rooms, phone numbers and the like, which may look like dates. A `margin` has no heading, though the
 * other columns have.
 */
export type ColumnKind = 'deciding' | 'remark' | 'end' | 'expiry' | 'descriptive' | 'label' | 'margin' | 'unknown';

/** On the heading in `fold` form, in which ue is u. The first that fits counts. */
const KINDS: [ColumnKind, RegExp][] = [
  [
    'descriptive',
    /^(found|gefunden)\b.*:|statusgruppe|marital|letzte\w* \w*(login|anmeld|aktiv)|last ?(log|sign|seen|activ|access)/,
  ],
  [
    'remark',
    /bemerk|anmerk|kommentar|comment|notiz|\bnotes?\b|hinweis|remark|vermerk|\binfos?\b|\bmemo\b|sonstiges|achtung|besonderheit|erlauterung/,
  ],
  ['unknown', /grund|reason|beschreibung|description/],
  ['deciding', /behalten|\bbleib|\bkeep|\bstay|retain|ausnahme|exempt|exception|nicht losch|not delete|\?$/],
  [
    'end',
    /austritt|(\b|s|studien|dienst|projekt)ende\b|enddatum|ausgeschieden|ausscheid|ausgetreten|abgang|exma|losch(datum|termin|en (am|ab|zum))|letzter (arbeits)?tag|\bend(s|ed|date)?\b|leav(e|ing)|\bleft\b|\bexit|terminat|departure|last (working )?day|delet\w+ (date|on|after)/,
  ],
  ['expiry', /ablauf|lauft ab|gultig|befrist|\bbis\b|frist\b|expir|valid|until|\bdue\b/],
  [
    'deciding',
    /status|zustand\b|\ba[ck]tion|massnahme|entscheid|decision|verbleib|losch|delet|remov|entfern|aktiv(iert)?\b|active|(en|dis)abled|gesperrt|locked|suspend|freigabe|freigegeben|approved|erledigt|to ?do\b|ruckgemeldet|ruckmeldung/,
  ],
  [
    'label',
    /geburt|birth|\bdob\b|\bgeb\b|raum|room|buro|office|zimmer|gebaude|building|telefon|\btel\b|phone|mobil|handy|durchwahl|extension|\bfax|\bplz\b|postleit|\bzip\b|postal|postcode|kostenstelle|cost cent|nummer|number|\bnr\b|nr$|\bno\b|^#$|\bid\b|version|\bspo\b|\bpo\b|ordnung/,
  ],
  [
    'descriptive',
    new RegExp(
      [
        'studien(gang|fach|form|richtung|jahr)|\\bfach|fach$|abschluss|semester|\\b[fh]s\\b|jahrgang|kohorte|\\bjahr\\b',
        'degree|subject|programm?e?\\b|course|major|minor|cohort|\\b(year|term|class|level)\\b|ects|credits|kurs|modul',
        'fakultat|institut|einrichtung|abteilung|bereich|lehrstuhl|dezernat|referat|professur|arbeitsgruppe|\\bag\\b|team',
        'faculty|school|college|department|dept|division|\\bunit\\b|organi[sz]ation|section|chair|hochschule|universit',
        '(\\b|s|wohn|stand|studien|dienst|heimat)ort$|stadt|land$|strasse|adresse|anschrift|campus|etage|stockwerk|city|town|country|street|address|location|site|floor|region',
        'geschlecht|anrede|titel|\\bgrad\\b|namenszusatz|sprache|staatsang|national|\\balter\\b',
        'gender|\\bsex\\b|salutation|title|prefix|suffix|initial|language|\\b(lang|age)\\b|citizenship|pronoun',
        'beginn|eintritt|\\bseit\\b|^von$|immatrikul\\w+ am|einschreib|angelegt|erstellt|geandert',
        'start|\\b(since|from|joined|hired?|entry)\\b|created|modified|updated|enrol\\w+ date',
        'funktion|rolle|position|stelle|tatigkeit|beruf|gruppe|berechtigung|umfang|entgelt|besoldung|stunden',
        '\\b(job|role|grade|group|fte|hours|rank)\\b|occupation|permission|homepage|website|\\burl\\b|mail|name$',
        'vorgesetzt|betreu|leitung|leiter|bearbeiter|supervis|manager|advis[eo]r',
      ].join('|'),
    ),
  ],
];

/** `heading` is null in a list without a header. */
export function kindOf(heading: string | null, role: ColumnRole | undefined): ColumnKind {
  if (role === 'department') return 'descriptive';
  if (!heading) return heading === null ? 'unknown' : 'margin';
  const text = fold(heading.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' '));
  const meaning = meaningOf(heading);
  const isKnown = meaning !== null && meaning !== 'someoneElse';
  return KINDS.find(([, pattern]) => pattern.test(text))?.[0] ?? (isKnown ? 'descriptive' : 'unknown');
}
