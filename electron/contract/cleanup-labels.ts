import type { CleanupRow, CleanupSource, FormerMemberships, RowOutcome, RowState, Step, Warning } from './cleanup';
import { describe } from './errors';
import { HOLD_LABELS, OUTCOME_LABELS, STATUS_LABELS } from './labels';
import { render, type Language, type Text } from './language';
import { evidenceText } from './reasons';
import { dayOf, dayText } from './time';

// The words of a clean-up, which the window, the command and the record share.

export const STATE_LABELS: Record<RowState, Text> = {
  ready: ['Ready', 'Bereit'],
  held: ['Held', 'Mit Vorbehalt'],
  unmatched: ['No person', 'Ohne Person'],
  waiting: ['Waiting', 'Wartet'],
  'came-back': ['Came back', 'Zurückgekehrt'],
  kept: ['Kept', 'Behalten'],
  protected: ['Protected', 'Geschützt'],
  deleted: OUTCOME_LABELS.deleted,
  gone: ['Gone', 'Nicht mehr da'],
};

export const NO_SUSPENDING: Text = [
  'Stud.IP’s API cannot lock or suspend anyone. To do that while people wait, use the web administration.',
  'Die API von Stud.IP kann niemanden sperren. Soll das während der Frist geschehen, nutzen Sie die Web-Administration.',
];

export const NO_DELIVERY: Text = [
  'A message lands in the person’s Stud.IP inbox. Stud.IP mails it only to those who forward their messages, and never to a locked or expired account, so Kartei cannot tell who reads it.',
  'Eine Nachricht landet im Stud.IP-Posteingang der Person. Per E-Mail erhält sie nur, wer Nachrichten weiterleiten lässt, und nie ein gesperrtes oder abgelaufenes Konto. Wer sie liest, weiß Kartei daher nicht.',
];

export const CANNOT_SIGN_IN: Text = [
  '{n} of them is locked or expired, and so will not see a message. Write to them yourself.|{n} of them are locked or expired, and so will not see a message. Write to them yourself.',
  '{n} davon ist gesperrt oder abgelaufen und sieht eine Nachricht daher nicht. Schreiben Sie die Person selbst an.|{n} davon sind gesperrt oder abgelaufen und sehen eine Nachricht daher nicht. Schreiben Sie sie selbst an.',
];

export const DUE_PASSED: Text = [
  'That day has come already, so these people can be deleted at once.',
  'Dieser Tag ist schon erreicht, diese Personen können also sofort gelöscht werden.',
];

export const WARNING_LABELS: Record<Warning['how'], Text> = {
  sent: ['Stud.IP message sent', 'Stud.IP-Nachricht gesendet'],
  unsure: ['Stud.IP message perhaps not sent', 'Stud.IP-Nachricht womöglich nicht gesendet'],
  marked: ['Marked as warned', 'Als gewarnt vermerkt'],
};

const STEP_LABELS: Record<Step['kind'], Text> = {
  picked: ['Picked', 'Gewählt'],
  unpicked: ['Pick taken back', 'Wahl zurückgenommen'],
  kept: ['Kept', 'Behalten'],
  unkept: ['No longer kept', 'Nicht mehr behalten'],
  released: ['Released', 'Freigegeben'],
  'held-again': ['Release taken back', 'Freigabe zurückgenommen'],
  lapsed: [
    'The release lapsed, since the person or their holds changed',
    'Die Freigabe verfiel, weil sich die Person oder ihre Vorbehalte änderten',
  ],
  noted: ['Note', 'Notiz'],
  'came-back': ['Came back', 'Zurückgekehrt'],
  rejected: ['Candidates rejected', 'Vorschläge abgelehnt'],
  protected: ['Protected', 'Geschützt'],
  unprotected: ['Protection ended', 'Schutz beendet'],
  exported: ['Exported for a mail merge', 'Für einen Serienbrief exportiert'],
  'warned-elsewhere': ['Warned in another clean-up', 'In einer anderen Bereinigung gewarnt'],
  unsure: WARNING_LABELS.unsure,
  'not-sent': ['The message was not sent', 'Die Nachricht wurde nicht gesendet'],
};

export function stepText({ kind, text, day, holds = [] }: Step, language: Language): string {
  const label: Text = kind === 'protected' ? ['until {day}', 'bis {day}'] : ['due {day}', 'Frist {day}'];
  const when = day && render(label, language, { day: dayText(day, language) });
  const details = [...holds.map((hold) => render(HOLD_LABELS[hold], language)), text, when].filter(Boolean).join(', ');
  return render(STEP_LABELS[kind], language) + (details && `: ${details}`);
}

export function sourceText({ kind, file = '', reason }: CleanupSource, language: Language): string {
  if (kind === 'list') return render(['The list “{file}”', 'Die Liste „{file}“'], language, { file });
  if (kind === 'selection') return render(['A selection', 'Eine Auswahl'], language);
  return render(['A review', 'Eine Überprüfung'], language) + (reason ? `: ${evidenceText(reason, language)}` : '');
}

/** For a row without a person, the look-up's result. */
export function stateText({ state, line }: CleanupRow, language: Language): string {
  return render(state === 'unmatched' ? STATUS_LABELS[line!.status] : STATE_LABELS[state], language);
}

function deletedText({ isElsewhere, cleanup }: RowOutcome): Text {
  if (cleanup) return ['Deleted on {day} by {by}, in “{name}”', 'Gelöscht am {day} durch {by}, in „{name}“'];
  return isElsewhere
    ? ['Deleted on {day} by {by}, outside this clean-up', 'Gelöscht am {day} durch {by}, außerhalb dieser Bereinigung']
    : ['Deleted on {day} by {by}', 'Gelöscht am {day} durch {by}'];
}

/** Why a row is in its state, beyond its holds. */
export function explanationOf(
  row: CleanupRow,
  language: Language,
  format = (day: string): string => dayText(day, language),
): string {
  const { state, line, warning, protection, result, steps } = row;
  const say = (text: Text, day: string, more = {}): string => render(text, language, { day: format(day), ...more });
  switch (state) {
    case 'unmatched':
      if (line!.duplicateOf)
        return render(['Same person as row {row}', 'Dieselbe Person wie Zeile {row}'], language, {
          row: String(line!.duplicateOf),
        });
      return line!.problem ? describe(line!.problem, language) : '';
    case 'protected':
      return protection!.until
        ? say(['{reason} (until {day})', '{reason} (bis {day})'], protection!.until, protection)
        : protection!.reason;
    case 'waiting':
      return say(['Not before {day}', 'Nicht vor dem {day}'], warning!.due);
    case 'came-back':
      return (steps.findLast(({ kind }) => kind === 'came-back')?.holds ?? [])
        .map((hold) => render(HOLD_LABELS[hold], language))
        .join(', ');
    case 'deleted':
      return say(deletedText(result!), dayOf(result!.at), { by: result!.by, name: result!.cleanup });
    case 'gone':
      return result?.outcome === 'gone'
        ? render(
            [
              'Kartei sent a deletion, but cannot tell that it was the cause',
              'Kartei hat eine Löschung gesendet, kann aber nicht belegen, dass sie die Ursache war',
            ],
            language,
          )
        : render(OUTCOME_LABELS.gone, language);
    case 'kept':
      return '';
    default:
      if (result?.outcome === 'open')
        return render(
          [
            'The server’s answer to the deletion is not known yet',
            'Die Antwort des Servers auf die Löschung ist noch ungeklärt',
          ],
          language,
        );
      return result?.problem ? describe(result.problem, language) : '';
  }
}

/** Each post and each course as a line. */
export function membershipLines(
  { posts, courses }: FormerMemberships,
  language: Language,
): { posts: string[]; courses: string[] } {
  const untold = [render(['Not told by the server', 'Vom Server nicht genannt'], language)];
  const line = (name: string, ...facts: string[]): string => `${name} (${facts.filter(Boolean).join(', ')})`;
  const noRole = render(['role unknown', 'Rolle unbekannt'], language);
  return {
    posts:
      posts?.map((post) => line(post.institute || post.id, post.role, post.room, post.phone, post.officeHours)) ??
      untold,
    courses: courses?.map(({ title, id, role }) => line(title || id, role || noRole)) ?? untold,
  };
}
