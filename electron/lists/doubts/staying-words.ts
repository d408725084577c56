import { fold, lower } from '../../contract/spelling';
import { memo } from '../../maps/memo';
import { KEEP_WORDS } from '../../matching/objection';
import { clip } from './clip';

// What a file's words say about staying and leaving. No such list is complete, so these only add to the doubts that a
// file's shape raises. The patterns are written for `fold`, in which ö and oe are both o.

const DO_NOT_DELETE =
  /(\bnicht\b(?! mehr)|\bkein|\bnot\b|\bdon'?t|n't|\bnever\b).{0,60}(losch|entfern|delet|remov)|(losch|delet).{0,60}\bnicht\b|(\bnicht|not|\bno)[ _]?(losch|delet)|niemand\w* .{0,30}losch/;
const PLAIN_REQUEST =
  /\b(bitte loschen|zu loschen|(konnen|kann|sollen|soll) geloscht|(und|nach (der )?(bearbeitung|gebrauch|erledigung)) (nach \w+ )?loschen|please (delete|remove)|(to|can|should) be (deleted|removed))|[-–.,:] (loschen\W*$|delete\b)/;
/** Beside a plain request, these negations are about something else: "Vertrag nicht verlängert, bitte löschen". */
const DENIES_OTHER =
  /\b((nicht|not) ((ru|zuru)ckgemeldet|verlangert|immatrikuliert|eingeschrieben|beschaftigt|(an dritte )?weiter(geben|leiten)|renewed|extended|(re-?)?enrol|employed|forward|share|distribute)|kein\w* \w*(vertrag|ruckmeldung))\w*\b(?! n?or\b| oder\b| noch\b)/g;
const STAYS =
  /\b((ver)?bleib(t|en)|(bei)?behalten|keep|kept|stay(s|ing)?|retain(ed)?|remains|ausgenommen|auszunehmen|(weiter(hin)?|noch) (\w+ )?(benotig|gebraucht|genutzt)\w*|noch (bis \w+ )?(unter vertrag|bei uns|im dienst)|arbeite[nt] noch|brauch\w+ (\w+ ){0,2}noch|still (need|requir|in use)\w*)\b/;
const WAIT =
  /\b(noch nicht|noch niemand\w*|erst (loschen )?(ab|nach|am|im|wenn|zum)|only (after|once)|not now|(ab)?warten|zuruck(ge)?stell\w*|rucksprache|nicht vor|nicht anfassen|auslassen|uberspringen|skip|do not touch|^(ausser|spater|later)|^entwurf|^draft|not before|after the end|not yet|wait|hold off|on hold|ausgesetzt|gestoppt|auf eis|postpone\w*|defer\w*|do not (action|process))\b/;
/** A step that has to come before deleting, or in its place. */
const STEP_FIRST =
  /\b(bitte vor de[mr] losch|vor de[mr] losch\w+ bitte|please (\w+ ){0,6}before (delet|remov)|losch\w* fruhestens|fruhestens (\w+ ){0,6}losch|nur (sperren|deaktivieren)|only (disable|suspend)\b|(disable|suspend) only)/;
const UNAPPROVED =
  /\b(freigabe|zustimmung|genehmigung) (\w+ ){0,4}(steht (noch )?aus|ausstehend|fehlt)|\b((ungepruft|unbestatigt|tbc)\b|(muss|mussen) noch (\w+ ){0,4}(abgestimmt|gepruft|geklart|bestatigt|freigegeben)|to be (confirmed|checked)|unter vorbehalt|vorbehaltlich|not (yet )?approved|(awaiting|pending|subject to) (\w+ )?(approval|sign))/;
/** Neither "Lehrstuhl für Entwurf" nor "vorläufige Einschreibung". */
const DRAFT =
  /(?<!\b(fur|und|fachgebiet|lehrstuhl|ersetzt den|replaces the) )\b(entwurf|draft)\b(?! und)|\b(vorlaufig|provisional|preliminary)$|^(vorlaufige[rs]?|provisional|preliminary) (\w*list|stand|fassung|version|austritt|leavers)/;
const LEAVE_OUT =
  /\b(aussen vor|ignorier\w*|(he)?raus ?(zu)?nehmen|aus(zu)?nehmen|streichen|ignore|disregard|exclude|scratch|leave (\w+ ){0,3}out)\b/;
const LOOKS =
  /markiert|\b(fett|kursiv|durchgestrichen|bold|italic|struck|strike)|hinterlegt|farb|\b(gelb|rot|grun|blau|grau|orange)(e[nrs]?)?\b|highlight|colou?r|shaded|\b(yellow|red|green|blu|gr[ae]y)\b/;
/** The "x" of "x = bleibt". */
const SIGN = /([^\s=]+) ?=(?!>)/g;
const FROM_HERE = /\b((ab|bis) hier|from here)\b/;
const SEVERAL =
  /^\W*(\w+: )?((bitte|die|diese|ganze|gesamte|the|this|whole|entire) )*liste?\b|\b((oben|unten) ?(genannt|stehend|aufgefuhrt)\w*|obige\w*|(?<!(see|as) )(above|below)|rest(?! (des|der|vom|von|of)\b)|ohne (stern\w*|markierung|farbe)|un(starred|marked|markiert\w*)|(die|den|alle) (ubrigen|anderen|restlichen|folgenden|weiteren)|(nachsten?|next) (beiden|zwei|drei|zeile|two|three|row)(?! (semester|monate|jahre|wochen|terms|months|years|weeks))|alle (aus|hier|ab|darunter)|others|(any|every|no ?)(one|body)|niemand\w*)\b/;
const MAY_STAY =
  /\b(aktiv|active|current|immatrikuliert|eingeschrieben|(ru|zuru)ckgemeldet|enrolled|employed|beschaftigt|weiter(hin|beschaft\w*)?|still \w+|beurlaub\w*|elternzeit|mutterschutz|sabbatical|(on|parental|maternity) leave|on hold|ruht|verlanger\w*|extended|renewed|unbefristet|entfristet|permanent|widerspr\w*|einspruch|object(ed|ion)|appeal\w*|ausnahme|exception|exempt|unklar|klaren|prufen|pending|zuruckgenommen|withdrawn|emerit\w*)\b/;
/** Unlike "active" or "withdrawn", these are in no name and have no second meaning. */
const SURELY_STAYS =
  /\b(bleibt|beurlaubt|elternzeit|mutterschutz|verlangert|(on|parental|maternity) leave|still employed)\b/;
const OF_OTHERS = /\b(alle|ohne|ander\w+|ubrig\w+|bitte|all|without|others?|un(starred|marked)|please)\b/;
/** Those who stay, as a group. */
const STAYERS = new RegExp(
  `\\b(${KEEP_WORDS}|bleib(e|er|e?liste)|\\w*ausnahme\\w*|(keep|white|allow|safe) ?list\\w*|keepers|stayers|exempt\\w*|exclu(de|sion)\\w*|retain\\w*|protected|geschutzt\\w*|preserved?|legal hold|loschsperre|sperrvermerk|schutzliste|widerspru\\w*|objections?|neuzugang\\w*|zugange|neuinstellung\\w*|neu[rn]? (mitarbeit|beschaftigt|studi|kolleg)\\w*|eintritte|erstsemester\\w*|joiners?|new (hires?|starters?|staff|employees|students)|onboarding)\\b`,
);
const PEOPLE =
  '(beschaftigt|mitarbeit|personal|person|belegschaft|angestellt|bedienstet|mitglied|studi|student|lehrend|dozent|nutzer|benutzer|kont|account|staff|employee|member|user|people|faculty|lecturer|team|roster|workforce)';
const PRESENT = '(aktull|derzeitig|gegenwartig|aktiv|current|active|present|existing)(e[rsn]?)?';
/** These may as well describe leavers, as in "Active accounts of former staff". */
const PRESENT_PEOPLE = new RegExp(
  `\\b${PRESENT}(ly)? (\\w+ )?${PEOPLE}|${PEOPLE}\\w* ${PRESENT}\\b|^(aktive?|active|current)$|\\b(immatrikuliert\\w*|eingeschrieben\\w*|(ru|zuru)ckgemeldet\\w*|enrolled|weiterhin|weiterbeschaft\\w*|still|continuing|noch (aktiv|da|beschaftigt|im)\\w*|(personal|mitarbeiter|studierenden)?bestand|stammpersonal|belegschaft|verlanger\\w*|beurlaubt\\w*|on leave)\\b`,
);
const LEAVING =
  'losch\\w*|geloscht werden|abgang\\w*|ausgeschieden\\w*|ausscheid\\w*|austritt\\w*|ausgetreten\\w*|exmatri\\w*|ehemalig\\w*|inaktiv\\w*|delet\\w*|remov\\w*|leavers?|left|depart(ed|ures?)|former|inactive|terminated|offboarding';
const LEAVES = new RegExp(`\\b(${LEAVING}|geht|gos)\\b`);
/** A column for whoever deletes to fill in afterwards. */
const REPORTS_DELETION = /\b(loschung|deletion) (erfolgt|erledigt|durchgefuhrt|done|completed?)\b/;
const POLITE =
  'hallo|bitte|zu|die|diese|folgenden?|konten|personen|nutzer|sind|please|to|be|the|these|following|people|have|accounts|users';
const ONLY_LEAVING = new RegExp(`^((${POLITE}) )*(${LEAVING})( (${POLITE}|\\d+))*$`);
const NEGATED =
  /\b(nicht( mehr)?|not|no( longer)?|non|kein\w*|ohne|without) \w+|active directory|(of|whose|their|a) stay|keep (this|it|secure|confidential)\b(?! (one|account|person|user)\b)|keep (me|us) (posted|informed|updated)|keep a copy|leer bleiben|stay (safe|healthy)|verbleib(t|en) (in|im|beim?)|bleiben (wir|sie)/g;

/** Small, since one text goes through several tests in a row and is then done with. */
const MEMO_SIZE = 8;

/** Folded words with single spaces. It also splits file names such as "AktuelleMitarbeiter_2026". */
const foldedWords = memo(
  (text) =>
    fold(clip(text).replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)/gu, ' '))
      .replace(/[^a-z\d']+/g, ' ')
      .trim(),
  MEMO_SIZE,
);

/** Without negated words ("nicht aktiv") and set phrases ("stay safe"), which say nothing about who stays. */
const withoutNegated = memo((text) => foldedWords(text).replace(NEGATED, ''), MEMO_SIZE);

export function forbidsDeleting(text: string): boolean {
  const folded = fold(clip(text)).replaceAll('_', ' ');
  return DO_NOT_DELETE.test(PLAIN_REQUEST.test(folded) ? folded.replace(DENIES_OTHER, '') : folded);
}

/** "bleibt", "NICHT löschen". */
export function saysStay(text: string): boolean {
  return forbidsDeleting(text) || STAYS.test(withoutNegated(text));
}

/** "Elternzeit", "On Leave". */
export function surelyStays(text: string): boolean {
  return SURELY_STAYS.test(withoutNegated(text));
}

/** "erst nach Rücksprache", "not yet". */
export function asksToWait(text: string): boolean {
  return [WAIT, STEP_FIRST, UNAPPROVED].some((pattern) => pattern.test(foldedWords(text)));
}

/** Whether the text asks to keep someone, for good or for now. */
export function asksToSpare(text: string): boolean {
  return saysStay(text) || asksToWait(text);
}

/** "außen vor lassen", "ignore". Whether that is about people has to be told from the rest. */
export function asksToLeaveOut(text: string): boolean {
  return LEAVE_OUT.test(foldedWords(text));
}

/** "Austritte_ENTWURF", "Leavers (provisional)". */
export function isDraft(text: string): boolean {
  return clip(text)
    .split(/[,;:()]| [-–·] /)
    .some((clause) => DRAFT.test(withoutNegated(clause)));
}

/** "gelb = bleibt". */
export function isLegend(text: string): boolean {
  return text.includes('=') || speaksOfLooks(text);
}

/** Makes "* = bleibt" of the footnote "* bleibt", unless that may be about the rows without a star too. */
export function footnoteAsLegend(text: string): string {
  const isOfStarred = surelyStays(text) && !asksToWait(text) && !OF_OTHERS.test(foldedWords(text));
  return isOfStarred ? text.replace(/^([*†¹²³]+)\)? (?!=)/, '$1 = ') : text;
}

export function speaksOfLooks(text: string): boolean {
  return LOOKS.test(fold(clip(text)));
}

/** The signs that a legend explains, in lower case. */
export function signsIn(legend: string): string[] {
  const signs = [...lower(clip(legend)).matchAll(SIGN)];
  return signs.map(([, sign]) => sign!.replace(/["'„“”‚‘’()]/g, '')).filter(Boolean);
}

/** A heading over the answer whether someone is to go: "Löschen?", "Approved". */
export function asksToDelete(heading: string): boolean {
  return /\b(losch(en|ung|bar)|entfernen|delet(e|ion)|leaver|remove|freigabe|freigegeben|approved|ausgeschieden|exmatrikuliert|left)\b/.test(
    withoutNegated(heading).replace(REPORTS_DELETION, ''),
  );
}

/** "beurlaubt", "active": a state in which people usually keep their account. */
export function suggestsStaying(text: string): boolean {
  return asksToSpare(text) || MAY_STAY.test(withoutNegated(text));
}

/** "ab hier nicht löschen" and "der Rest bleibt", but not "bleibt, siehe oben". */
export function sparesSeveral(text: string): boolean {
  const clauses = clip(text).split(/[,;()!]|\. | [-–] /);
  return clauses.some((clause) => {
    const folded = fold(clause);
    if (FROM_HERE.test(folded)) return suggestsStaying(clause);
    return SEVERAL.test(folded) && asksToSpare(clause);
  });
}

/** "Aktuelle Beschäftigte", "Exceptions". */
export function namesStayers(text: string): boolean {
  return STAYERS.test(withoutNegated(text)) || (PRESENT_PEOPLE.test(withoutNegated(text)) && !speaksOfLeaving(text));
}

export function speaksOfLeaving(text: string): boolean {
  return LEAVES.test(withoutNegated(text));
}

/** "Zu löschen:", and nothing that could qualify it. */
export function saysOnlyLeaving(text: string): boolean {
  return ONLY_LEAVING.test(foldedWords(text));
}
