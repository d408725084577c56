import { plain } from '../contract/spelling';

/** The words for keeping someone, as a part of a pattern. */
export const KEEP_WORDS =
  '(ver)?bleiben\\w*|behalten|ausnahmen?|ausgenommen|keep|stay(s|ing)?|remain(s|ing)?|except(ions?)?';
const OBJECTION = new RegExp(`\\b(${KEEP_WORDS}|bleibt|nicht|kein\\w*|not|erst|noch|doch|evtl|unklar|aktiv)\\b|[?!]`);

/** Whether a remark speaks against deleting: "bleibt", "NICHT löschen". */
export function isObjection(remark: string): boolean {
  return OBJECTION.test(plain(remark));
}
