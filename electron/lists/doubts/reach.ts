import { fold } from '../../contract/spelling';
import { sparesSeveral, speaksOfLeaving, suggestsStaying } from '../staying-words';
import type { NamedElsewhere } from './named-elsewhere';

// Whether a text is about more rows than those of the people whom it names.

/** Such a text is about the whole list, and whoever it names may be its author. */
const ABOUT_ALL =
  /\b(diese (konten|personen|liste|accounts)|alle|(?<!(von|aus) der )liste|entwurf|freigabe (durch|von|steht)|ruckfragen?|kontakt|ansprech\w+|gruss\w*|erstellt|gez|pruft|klart|is checking|these|all|(?<!(from|off) the )list|draft|approval|contact|qustions|regards|prepared)\b/;
const ARTICLE = '(?:(?:die|der|das|ihre?|seine?|the|her|his) )?';
const AFTER_AND = new RegExp(`\\b(?:und|sowie|ebenso|and|plus) ${ARTICLE}(?=(.{1,80}))`, 'gi');
const AFTER_ONLY = new RegExp(`\\b(?:nur|lediglich|ausschließlich|only) ${ARTICLE}((?:\\S+ ?){1,3})`, 'i');
const AFTER_EXCEPT = /\b(?:au(?:ß|ss)er|mit Ausnahme|bis auf|abgesehen von|except|apart from|other than)\b(.{0,60})/i;
const PEOPLE =
  /^(\w+ )?(beschaftigte|mitarbeite|kolleg|\w*krafte|\w*beauftragte|\w*gruppe|team|staff|colleagus|group)|^(studi|students)/;
const WHOLE_GROUP = /\b(alle|ganze|gesamte|komplett|all|whole|entire)\b/i;
const BY_NUMBER = /(^\W*|[:,.] |bitte )(zu |ad )?(zeilen?|rows?|lines?|nr\.?|no\.|pos\.?) ?\d+ +\p{L}/iu;
const BY_PLACE =
  /\b(letzte|erste)[nr]? (beiden|zwei|drei|zeile|person|eintrag)\b(?! (semester|monate|jahre|wochen))|\b(last|first) (one|two|three|row|entry|person)\b(?! (terms|months|years|weeks))/i;
const THESE_FEW = /\b(diese|these) (beiden|zwei|drei|two|three)\b/i;
const DELETE = /\b(loschen|geloscht|entfernen|delete|remove)d?\b/;
const ASKS = /\b(bitte|please)\b/;
const ASKS_FOR_REPLY =
  /frage|wenden|meld|senden|schicken|bescheid|bestatig|contact|qustion|qur[yi]|return|reply|send|confirm/;

function sentencesOf(text: string): string[] {
  return text.slice(0, 2000).split(/(?<=\p{Ll}{4}[.!?]) /u);
}

/** "Nr. 3 entfällt" and "scratch the last one" are about someone, though they do not say whom. */
export function pointsAtRow(text: string): boolean {
  return BY_NUMBER.test(text) || BY_PLACE.test(text);
}

/** "Nur die Hilfskräfte löschen", and "alle außer der Physik löschen". An exception by name holds just that person. */
function limitsDeleting(sentence: string, named: NamedElsewhere): boolean {
  const asksToDelete = (text: string): boolean => DELETE.test(fold(text)) && speaksOfLeaving(text);
  const excepted = AFTER_EXCEPT.exec(sentence)?.[1];
  if (excepted !== undefined && asksToDelete(sentence))
    return !named.inText(excepted).length || joinsGroup(excepted, named);
  const picked = AFTER_ONLY.exec(sentence)?.[1];
  if (!picked) return false;
  if (sentence.split(/[,;()]| [-–] /).some((clause) => AFTER_ONLY.test(clause) && asksToDelete(clause))) return true;
  const isAboutLeaving = /losch|entfern|delet|remov|\bleft\b/.test(fold(sentence)) && speaksOfLeaving(sentence);
  return isAboutLeaving && (named.inText(picked).length > 0 || named.beginsWithGroup(picked));
}

/** "Die Physik bitte außen vor lassen": whatever is asked for a group, other than to delete it or to answer. */
function asksAboutGroup(sentence: string, named: NamedElsewhere): boolean {
  const folded = fold(sentence);
  const asks = ASKS.test(folded) && !speaksOfLeaving(sentence) && !ASKS_FOR_REPLY.test(folded);
  return (asks || suggestsStaying(sentence)) && named.groupsIn(sentence).length > 0 && !named.inText(sentence).length;
}

/** Whether the text treats some rows differently from the rest without naming their people. */
export function dividesList(text: string, withoutLegend: string, named: NamedElsewhere): boolean {
  return (
    sentencesOf(withoutLegend).some((sentence) => limitsDeleting(sentence, named)) ||
    sentencesOf(text)
      .flatMap((sentence) => sentence.split('('))
      .some((part) => asksAboutGroup(part, named))
  );
}

function joinsGroup(text: string, named: NamedElsewhere): boolean {
  const joined = [...text.slice(0, 2000).matchAll(AFTER_AND)].map(([, after]) => after!);
  const isGroup = (words: string): boolean => PEOPLE.test(fold(words)) || named.beginsWithGroup(words);
  return joined.some(isGroup) || (joined.length > 0 && BY_NUMBER.test(text));
}

/** Whether a text is about more than the people whom it names, as "Frau Meier und die Hilfskräfte" is. */
export function reachesFurther(text: string, named: NamedElsewhere): boolean {
  return ABOUT_ALL.test(fold(text)) || joinsGroup(text, named);
}

/** Whether a remark is about more than its row, as "ab hier nicht löschen" and "Chemie komplett zurückstellen" are. */
export function leavesItsRow(remark: string, named: NamedElsewhere): boolean {
  return (
    sparesSeveral(remark) ||
    (THESE_FEW.test(remark) && suggestsStaying(remark)) ||
    (WHOLE_GROUP.test(remark) && asksAboutGroup(remark, named))
  );
}

/** Whether a label spares rows above it, as "Keep the three above" and "↑ diese beiden bleiben" do. */
export function reachesUp(label: string): boolean {
  if (/^[↑^]/.test(label) && THESE_FEW.test(label)) return true;
  return /\b(oben|obig|bis hier|above)/i.test(label) && sparesSeveral(label);
}
