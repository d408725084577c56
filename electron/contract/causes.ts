import type { Hold } from './holds';
import { render, type Language, type Text } from './language';
import { isLook, lookText } from './looks';
import { evidenceText, REASON_LABELS, type Reason } from './reasons';

/** The text for each kind of cause, into which its `name` and `text` are filled. */
const CAUSE_LABELS = {
  cell: ['{name}: {text}', '{name}: {text}'],
  empty: ['{name}: (empty)', '{name}: (leer)'],
  uncomputed: ['{name}: a formula without a stored value', '{name}: eine Formel ohne gespeicherten Wert'],
  margin: ['In a column without a heading: {text}', 'In einer Spalte ohne Überschrift: {text}'],
  remark: ['Remark: {text}', 'Anmerkung: {text}'],
  note: ['Note on a cell: {text}', 'Notiz an einer Zelle: {text}'],
  fill: ['Fill: {text}', 'Füllung: {text}'],
  font: ['Font: {text}', 'Schrift: {text}'],
  'unread-style': [
    'May be marked by a style that Kartei cannot work out: {text}',
    'Vielleicht durch eine Formatierung markiert, die Kartei nicht auswerten kann: {text}',
  ],
  label: ['Under “{text}”', 'Unter „{text}“'],
  struck: ['Struck through', 'Durchgestrichen'],
  commented: ['Commented out', 'Auskommentiert'],
  apart: ['Set apart from the list', 'Von der Liste abgesetzt'],
  hidden: ['Filtered out or hidden', 'Weggefiltert oder ausgeblendet'],
  'not-chosen': ['Not among the chosen rows', 'Nicht unter den gewählten Zeilen'],
  mention: ['Named in “{text}”', 'Genannt in „{text}“'],
  'other-column': ['Named in the column “{name}”', 'Genannt in der Spalte „{name}“'],
  'other-sheet': ['Also on the sheet “{name}”', 'Auch auf dem Blatt „{name}“'],
  'unread-sheet': [
    'The sheet “{name}” cannot be read, and may name exceptions',
    'Das Blatt „{name}“ ist nicht lesbar und kann Ausnahmen nennen',
  ],
  'file-name': ['The file is called “{text}”', 'Die Datei heißt „{text}“'],
  'sheet-name': ['The sheet is called “{text}”', 'Das Blatt heißt „{text}“'],
  title: ['The file says “{text}”', 'In der Datei steht „{text}“'],
  strangers: [
    '{name} of {text} usernames are nobody’s on this installation',
    '{name} von {text} Nutzernamen gehören auf dieser Installation niemandem',
  ],
  exported: ['As exported: {text}', 'Laut Export: {text}'],
  'former-owner': ['The username was that of {text}', 'Der Nutzername gehörte {text}'],
  'former-reason': ['The review said: {text}', 'Die Überprüfung ergab: {text}'],
  'kept-in': ['Kept in “{name}”', 'Behalten in „{name}“'],
  'kept-with-note': ['Kept in “{name}”: {text}', 'Behalten in „{name}“: {text}'],
  protection: ['Protected: {text}', 'Geschützt: {text}'],
  warning: ['Warned in “{name}”, due {text}', 'Gewarnt in „{name}“, Frist {text}'],
  unguarded: [
    'A course may lose its last lecturer or its chat',
    'Eine Veranstaltung kann ihre letzte Lehrperson oder ihren Chat verlieren',
  ],
  chat: ['The chat of “{text}”', 'Der Chat von „{text}“'],
  'chat-unknown': ['The chat of “{text}” cannot be read', 'Der Chat von „{text}“ ist nicht lesbar'],
} as const satisfies Record<string, Text>;

export type CauseKind = keyof typeof CAUSE_LABELS;
export const CAUSE_KINDS = Object.keys(CAUSE_LABELS) as CauseKind[];
export const MAX_CAUSE_LENGTH = 300;

/** Why a hold applies to one person. */
export interface Cause {
  hold: Hold;
  kind: CauseKind;
  /** A column's heading, a sheet's name or a review's reason. */
  name: string;
  text: string;
  /** Where it stands in the file, if that is not the person's own row. */
  row?: number;
  /** The other clean-up whose file says it. */
  cleanup?: string;
}

export function causeOf(hold: Hold, kind: CauseKind, text = '', name = ''): Cause {
  const cut = (full: string): string =>
    full.length > MAX_CAUSE_LENGTH ? `${full.slice(0, MAX_CAUSE_LENGTH - 1).replace(/\p{Cs}$/u, '')}…` : full;
  return { hold, kind, name: cut(name), text: cut(text) };
}

/** Without its row, so that it is the same for all who share the cause. */
export function causeText({ kind, name, text }: Cause, language: Language): string {
  const label = (shown: string): string => render(CAUSE_LABELS[kind], language, { name, text: shown });
  if (isLook({ kind })) return label(lookText(text, language));
  if (kind === 'former-reason' && Object.hasOwn(REASON_LABELS, name))
    return label(evidenceText({ reason: name as Reason, detail: text }, language));
  return kind === 'exported' && !text ? render(['As exported', 'Laut Export'], language) : label(text);
}

export function causeWithRow(cause: Cause, language: Language): string {
  const text = causeText(cause, language);
  if (cause.cleanup)
    return render(['{text} (in “{name}”)', '{text} (in „{name}“)'], language, { text, name: cause.cleanup });
  return cause.row
    ? render(['{text} (row {row})', '{text} (Zeile {row})'], language, { text, row: `${cause.row}` })
    : text;
}

export function distinctCauses(causes: readonly Cause[]): Cause[] {
  const byText = new Map<string, Cause>();
  for (const cause of causes) {
    const key = [cause.hold, cause.kind, cause.name, cause.text].join('\n');
    if (!byText.has(key)) byText.set(key, cause);
  }
  return [...byText.values()];
}
