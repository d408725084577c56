import { fold } from '../../contract/spelling';
import { clip } from './clip';
import type { NamedElsewhere } from './named-elsewhere';
import { asksToLeaveOut, asksToSpare, sparesSeveral, speaksOfLeaving } from './staying-words';

// Whether a text is about more rows than those of the people whom it names. Patterns that are tested on `fold`ed text
// have its spelling, such as "qustions".

/** Such a text is about the whole list, and whoever it names may be its author. */
const ABOUT_ALL =
  /\b(diese (konten|personen|liste|accounts)|alle|(?<!(von|aus) der )liste|entwurf|freigabe (durch|von|steht)|ruckfragen?|kontakt|ansprech\w+|gruss\w*|erstellt|gez|these|all|(?<!(from|off) the )list|draft|approval|contact|qustions|regards|prepared)\b/;
const CHECKS = /\b(prüft das|klärt das|is checking)\b/i;
const ARTICLE = '(?:(?:die|der|das|ihre?|seine?|the|her|his) )?';
const AFTER_AND = new RegExp(`\\b(?:und|sowie|ebenso|and|plus) ${ARTICLE}(?=(.{1,80}))`, 'gi');
const AFTER_ONLY = new RegExp(`\\b(?:nur|lediglich|ausschließlich|only) ${ARTICLE}((?:\\S+ ?){1,3})`, 'i');
const AFTER_EXCEPT =
  /\b(?:au(?:ß|ss)er(?! Haus| Betrieb)|mit Ausnahme|bis auf(?! Weiteres)|abgesehen von|except|apart from|other than)\b(.{0,60})/i;
const AFTER_WITHOUT = new RegExp(`\\b(?:ohne|without|excluding) ${ARTICLE}(.{1,80})`, 'i');
const PEOPLE =
  /^(\w+ )?(beschaftigte|mitarbeite|kolleg|\w*krafte|\w*beauftragte|\w*gruppe|team|staff|colleagus|group)|^(studi|students)/;
const THOSE = /^(delete |remove )?(those|diejenigen|solche)\b/i;
const ALSO = /\b(auch|ebenfalls|ebenso|also|too|as well)\b/i;
const WHOLE = /\b(alle|ganz|gesamt|komplett|all|entirely)\b/i;
const ROW = '(zu |ad )?(zeilen?|rows?|lines?|nr\\.?|no\\.|pos\\.?) ?\\d+ +\\p{L}';
const BEGINS_WITH_ROW = new RegExp(`^\\W*${ROW}`, 'iu');
const HAS_ROW = new RegExp(`\\b${ROW}|\\b(letzte[nr]?|erste[nr]?|last|first)\\b`, 'iu');
const THESE_FEW = /\b(diese|these) (beiden|zwei|drei|two|three)\b(?! (semester|monate|jahre|terms|months|years))/i;
export const DELETING = /losch|entfern|delet|remov/;

function clausesOf(text: string): string[] {
  return clip(text).split(/[,;!] |(?<=\p{Ll}{4})\. | [-–] /u);
}

/** "Nr. 3 entfällt" is about someone, though it does not say whom. */
export function beginsWithRow(text: string): boolean {
  return BEGINS_WITH_ROW.test(text);
}

/** "Nur Meier löschen" and "nur die Beschäftigten der Physik löschen" spare all the others. */
function deletesOnlySome(text: string, named: NamedElsewhere): boolean {
  const picked = AFTER_ONLY.exec(text)?.[1];
  if (!picked || !speaksOfLeaving(text) || !(DELETING.test(fold(text)) || /\bleft\b/.test(text))) return false;
  const isPartOfGroup = PEOPLE.test(fold(picked)) && named.groupsIn(picked).length > 0;
  return named.idsIn(picked).length > 0 || named.beginsWithGroup(picked) || isPartOfGroup || THOSE.test(picked);
}

/** "Alle löschen außer der Physik". An exception by name holds just that person. */
function exceptsSome(text: string, named: NamedElsewhere): boolean {
  if (!DELETING.test(fold(text))) return false;
  if (named.beginsWithGroup(AFTER_WITHOUT.exec(text)?.[1] ?? '')) return true;
  const excepted = AFTER_EXCEPT.exec(text)?.[1];
  return excepted !== undefined && (!named.idsIn(excepted).length || joinsGroup(excepted, named));
}

/** "Die Physik außen vor lassen", "scratch the last one". */
function leavesSomeOut(text: string, named: NamedElsewhere): boolean {
  if (!asksToLeaveOut(text) || named.idsIn(text).length) return false;
  const isGroup = (word: string): boolean => PEOPLE.test(word);
  return HAS_ROW.test(text) || named.groupsIn(text).length > 0 || fold(clip(text)).split(' ').some(isGroup);
}

function joinsGroup(text: string, named: NamedElsewhere): boolean {
  const joined = [...clip(text).matchAll(AFTER_AND)].map(([, after]) => after!);
  const isGroup = (words: string): boolean => PEOPLE.test(fold(words)) || named.beginsWithGroup(words);
  return joined.some(isGroup) || (joined.length > 0 && beginsWithRow(text));
}

/** "Frau Meier und die Hilfskräfte bleiben", "Gelb = bleibt, Physik auch noch nicht löschen". */
function sparesGroupToo(text: string, named: NamedElsewhere): boolean {
  const adds = (clause: string): boolean =>
    ALSO.test(clause) && asksToSpare(clause) && named.groupsIn(clause).length > 0 && !named.idsIn(clause).length;
  return asksToSpare(text) && (joinsGroup(text, named) || clausesOf(text).some(adds));
}

/** Whether the text spares rows that it picks out neither by name nor by a mark, so that all rows must be held. */
export function sparesUnnamed(whole: string, withoutLegend: string, named: NamedElsewhere): boolean {
  return (
    [deletesOnlySome, exceptsSome, leavesSomeOut].some((test) => test(withoutLegend, named)) ||
    sparesSeveral(whole) ||
    sparesGroupToo(whole, named)
  );
}

/** Whether a text is about the list, though it names people, as "Entwurf, bitte auf Frau Meier warten" is. */
export function isAboutWholeList(text: string, named: NamedElsewhere): boolean {
  const namesChecker = (clause: string): boolean => CHECKS.test(clause) && named.idsIn(clause).length > 0;
  return ABOUT_ALL.test(fold(text)) || joinsGroup(text, named) || clausesOf(text).some(namesChecker);
}

/** Whether a remark is about more than its row, as "ab hier nicht löschen" and "Chemie komplett zurückstellen" are. */
export function isAboutOtherRows(remark: string, named: NamedElsewhere): boolean {
  const isAboutOthers = THESE_FEW.test(remark) || (WHOLE.test(remark) && named.beginsWithGroup(remark));
  return sparesSeveral(remark) || (isAboutOthers && asksToSpare(remark));
}

/** Whether a label spares rows above it, as "Keep the three above" and "↑ diese beiden bleiben" do. */
export function sparesRowsAbove(label: string): boolean {
  if (/^[↑^]/.test(label) && THESE_FEW.test(label)) return true;
  return /\b(oben|obig|bis hier|above)/i.test(label) && sparesSeveral(label);
}
