import type { ColumnRole } from '../../contract/lists';
import { fitsPlainly, fold, plain, plainSpellings } from '../../contract/spelling';

/** What a heading says about its column. Those that are no `ColumnRole` depend on the cells or the other columns. */
export type Meaning =
  | Exclude<ColumnRole, 'mixed'>
  /** "Employee", "User": the person, by whatever the cells hold. Such words also occur as values. */
  | 'person'
  /** A sign-in name in the form of an address, which need not be the person's address. */
  | 'principal'
  | 'middleName'
  /** A supervisor, a deputy, whoever edited the row. */
  | 'someoneElse';

const SOMEONE_ELSE = new RegExp(
  [
    'vorgesetzt|fuhrungskraft|\\bchef(in)?\\b|leiter|leitung|vertret|stellv|nachfolg|vorganger|betreu',
    'bearbeiter|antragstell|ansprech|kontaktperson|verantwortlich|zustandig|genehmig|prufer|gutacht|assisten|sekretar',
    'partner|notfall|weiterleit|absender|melder|\\bpate\\b|patin|supervis|manager|\\bboss\\b|deputy|substitute|delegate',
    'successor|mentor|advis[eo]r|sponsor|approver|applicant|request[eo]r|reviewer|editor|assistant|secretary|spouse',
    'emergency|forward|reports to|contact person|head of|\\blead\\b|\\bsender\\b',
    'ersatz|ubergabe|ruckfrage|freigabe|unterschrift|signature|sachbearbeitung|gastgeber|\\b(owner|host|behalten|keep)\\b',
    '(t|en) (von|durch)\\b|ed ?by\\b',
  ].join('|'),
);

const PERSON =
  '(person(en)?|people|(mitarbeite|teilnehme|nutze|benutze)(r|nde[rn]?)(in(nen)?)?|(beschaftigte|bedienstete|angestellte|studierende|lehrende|ausscheidende|ausgeschiedene|betroffene)[rn]?|(student|dozent|absolvent|doktorand|tutor|praktikant)(en|in|innen)?|hiwis?|hilfskraft|gast(konto)?|(ausscheidende|zuloschende)(person(en)?|konten|konto)|zuloschen|mitglied(er)?|(employee|member|participant|student|leaver|user|account)s?|staff(member)?|konto|wer|abgang(e|er)?)';
const MAIL = '(e?mails?(adressen?|addr|address(es)?)?)';

/** On the heading's letters and digits, without accents. The first that fits counts. */
const MEANINGS = Object.entries({
  matriculationNumber:
    '(im)?matri(kel|kulations|culation|c)(n(umme)?rn?|numbers?|no)|matrikel|(matr?|mtk|mtkl)(n(umme)?r|no)|mnr|(student(en)?|studierenden)(n(umme)?r|number|no|id(number)?)|(student)?enroll?ment(number|no)|studentregistration(number|no)',
  id: '(studip)?(user|nutzer|benutzer)?id',
  principal: 'upn|userprincipalname|benutzerprinzipalname|userlogonname|signinname|eppn|edupersonprincipalname',
  username:
    '(studip|uni|rz|ad|ldap)?((user|(be)?nutzer(in(nen)?)?|login|logon|(benutzer)?anmelde|account|konto)(name|kennung)[ns]?|logins?|kennung(en)?|uid)|(studip|uni|rz|ad|ldap)(account|konto|user|nutzer|benutzer)|(onpremises)?samaccount(name)?|(?!last|letzte)[a-z]{2,12}(kennung|login|account|nutzername|username)|prewindows2000logonname|benutzeranmeldenameprawindows2000',
  email: `(dienstl(iche)?|dienst|uni|hochschul|work|business|primary|primare)?${MAIL}(dienstl(ich)?|geschaftl(ich)?|beruflich|hochschule|uni(versitat)?|intern|primar|primary|business|work|1|1value)?|(primary)?smtpaddress|windowsemailaddress`,
  check: `(private?|home|personal|secondary|sekundare|zweite|weitere|other|alternate|alternative|recovery|(home|work)secondary)${MAIL}|${MAIL}(privat|private|home)|e?mail[2-9](adresse|address|value)?|mailnickname|alias`,
  givenName: 'vornamen?|rufname|(first|given|fore)names?|first',
  middleName: '(middle|additional)names?|weiterevornamen|zweitervorname',
  familyName: '(nach|familien|zu)namen?|(last|family|sur)names?|sn|last',
  name: 'namen?|names|(full|display|formatted|common|anzeige|angezeigter|voller|vollstandiger|ganzer)name|cn|vorund(nach|zu)name|vorname(und)?(nach)?name|(nach|familien)?name(und)?vorname|lastnamefirstname|firstnamelastname',
  person: PERSON,
  department:
    'abteilung|(fach|arbeits)?bereich|institut|einrichtung|fakultat|lehrstuhl|dezernat|referat|fachgebiet|organisation(seinheit)?|oe|(organi[sz]ation1?)?department|dept|institute|faculty|division|(org)?unit(path)?',
  ignore:
    '(lfd)?nr|no|pos|anrede|titel|title|jobtitle|grund|reason|datum|date|stand|status|rolle|role|funktion|position|bemerkung(en)?|anmerkung|kommentar|comments?|notiz(en)?|notes?|hinweis|(aus|ein)tritt(sdatum)?|(vertrags)?ende|beginn|ort|stadt|city|raum|room|office|telefon|tel|phone|fax|plz|strasse|street|firma|company|geburts(datum|name|ort)|personal(nummer|nr)|employeeid|nickname|spitzname|enabled|description|beschreibung|distinguishedname|e?mail(1?type?|1label|displayname|angezeigtername)|studiengang|(found|gefunden).+',
} satisfies Record<Exclude<Meaning, 'someoneElse'>, string>).map(
  ([meaning, pattern]) => [meaning as Meaning, new RegExp(`^(?:${pattern})$`)] as const,
);

/** Additions that change nothing about what a column holds. */
const QUALIFIER = /\b(required|optional|erforderlich|pflicht(feld|angabe)?|read only|stud\.? ?ip(?=\))|uni(?=\)))|\*$/g;
const GENDER_ENDING = /(?<=[a-z])([*:_/·]-?(innen|in\b|[rn]\b)|\(-?(innen|in|r|n)\))/g;
const OF_THE_PERSON = new RegExp(`^${PERSON}s?(?=.)|(?<=.)(de[rs]){0,2}(of(the)?)?${PERSON}s?$`);

function meaningOfLetters(letters: string): Meaning | null {
  const spellings = plainSpellings(letters);
  return MEANINGS.find(([, pattern]) => spellings.some((each) => pattern.test(each)))?.[0] ?? null;
}

/** What a German or English column heading stands for, as offices, directories and mail programs write them. */
export function meaningOf(heading: string): Meaning | null {
  if (heading.length > 80 || heading.includes('@')) return null;
  const text = plain(heading.replace(/(?<=[a-z])(?=By\b)/, ' '))
    .replace(GENDER_ENDING, '')
    .replace(QUALIFIER, '');
  if (fitsPlainly(SOMEONE_ELSE, text)) return 'someoneElse';
  // Entra puts the attribute's name in square brackets.
  const letters = (/\[(\w+)\]/.exec(text)?.[1] ?? text).replace(/[^a-z0-9]/g, '');
  const qualified = /^(.+)\((.+)\)$/.exec(text.trim());
  const [outside, inside] = [qualified?.[1], qualified?.[2]].map((part) =>
    meaningOfLetters(part?.replace(/[^a-z0-9]/g, '') ?? ''),
  );
  // "Login (RZ-Kennung)" says one thing twice. Any other addition may say that the column is about someone else.
  return (
    meaningOfLetters(letters) ??
    (outside === inside ? outside! : null) ??
    meaningOfLetters(letters.replace(OF_THE_PERSON, '')) ??
    meaningOfLetters(fold(letters).replace(OF_THE_PERSON, '')) ??
    (/^\p{Lu}\p{Ll}+[*:/]in(nen)?$/u.test(heading) ? 'person' : null)
  );
}
