import { plain } from '../../contract/spelling';
import { KEEP_WORDS } from '../../matching/objection';
import { forbidsDeleting } from '../doubts/staying-words';
import type { Row } from '../table';
import { meaningOf } from './headings';

// Files hold more than the list: those who stay, who applied, who signed. Such parts are known by their labels.

const KEEP_LABEL = new RegExp(
  `^\\W*((bitte|diese|folgende|es|to|please) )*(${KEEP_WORDS})( (bitte|erhalten|bestehen|aktiv))*\\W*$|\\b(${KEEP_WORDS}|bleibt|ausser|nicht(?! mehr))\\b.*:$`,
);
const DELETE_LABEL = /losch|loesch|abgang|ausgeschieden|ausscheid|delet|remov|leavers/;
const SIGNATURE =
  /^(--|_{5,})$|^(mit )?((freundlichen?|besten?|vielen?|herzlichen?|lieben?) )?gr(u|ue)ss(en?)?\W*$|^((best|kind) )?regards\W*$|^mfg\W*$/;

/** The line above a mail's signature. */
export function isFarewell(text: string): boolean {
  return (
    SIGNATURE.test(plain(text)) || /^(best|cheers|thanks|thank you|sincerely|danke|vielen dank)[,.!]?$/i.test(text)
  );
}

/** "Genehmigt von", "Antragsteller:". A name such as Anna Leiter is none. */
function isAboutSomeoneElse(cell: string): boolean {
  return /:$| (von|durch|an|by)$|^\S+$/i.test(cell) && meaningOf(cell) === 'someoneElse';
}

/** Whether the rows below this one are set apart, or belong to the list again. Null if it is no such label. */
export function sectionOf({ cells }: Row): 'apart' | 'list' | null {
  const at = cells.findIndex(Boolean);
  const cell = cells[at] ?? '';
  // Usernames and addresses are no labels, whatever words they hold.
  if (at !== cells.length - 1 || cell.length > 80 || /^[a-z\d][\w.-]*$|@/.test(cell)) return null;
  const text = plain(cell);
  if (forbidsDeleting(cell) || KEEP_LABEL.test(text) || SIGNATURE.test(text) || isAboutSomeoneElse(cell))
    return 'apart';
  return DELETE_LABEL.test(text) && /:$|^zu |^to |^bitte |^please /.test(text) ? 'list' : null;
}

/** Whether the title sets the table below it apart. An empty field of a form does so only from directly above. */
export function isTitledApart(titles: Row[]): boolean {
  const counting = titles.filter(
    (row, index) => index === titles.length - 1 || !isAboutSomeoneElse(row.cells.at(-1) ?? ''),
  );
  return counting.map(sectionOf).findLast(Boolean) === 'apart';
}

/** A line of a form, such as "Genehmigt von: | chefin". */
export function isFormField({ cells }: Row): boolean {
  const at = cells.findIndex(Boolean);
  const label = cells[at] ?? '';
  return (
    at < cells.length - 1 &&
    /\p{L}.*:$| (von|durch|an|by)$/u.test(label) &&
    (label.endsWith(':') || isAboutSomeoneElse(label))
  );
}
