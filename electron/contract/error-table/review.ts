import { ofKind } from './kind';

export const REVIEW_ERRORS = {
  ...ofKind('policy', {
    'policy-sign-in-times': [
      'Your IT department has turned sign-in times and expiry dates off.',
      'Ihre IT hat Anmeldezeiten und Ablaufdaten abgeschaltet.',
    ],
  }),
  ...ofKind('unsearchable', {
    'review-needs-copy': [
      'A review looks at everyone, so it needs the full directory of “{detail}”.',
      'Eine Überprüfung betrachtet alle Personen und braucht daher das Gesamtverzeichnis von „{detail}“.',
    ],
    'changes-need-copy': [
      'Changes are found by refreshing a full directory, and “{detail}” has none. Make one with “kartei sync”.',
      'Änderungen zeigen sich beim Aktualisieren eines Gesamtverzeichnisses, und „{detail}“ hat keines. Legen Sie es mit „kartei sync“ an.',
    ],
    'members-unknown': [
      'The members of this institute are unknown: Stud.IP did not list them. Choose a scope without an institute.',
      'Die Mitglieder dieser Einrichtung sind unbekannt: Stud.IP hat sie nicht genannt. Wählen Sie einen Bereich ohne Einrichtung.',
    ],
  }),
  ...ofKind('input', {
    'times-need-admin': [
      'Stud.IP tells sign-in times and expiry dates only to root, and to an admin for their own institutes.',
      'Stud.IP nennt Anmeldezeiten und Ablaufdaten nur Root, und Admins für ihre eigenen Einrichtungen.',
    ],
    'review-replaced': [
      'This review is out of date. Open it again.',
      'Diese Überprüfung ist veraltet. Öffnen Sie sie erneut.',
    ],
    'same-account': ['Choose two different logins to compare.', 'Wählen Sie zwei verschiedene Zugänge zum Vergleich.'],
    'list-names-nobody': [
      'No row of this list names anyone on this installation. Check the file, the columns and the installation.',
      'Keine Zeile dieser Liste nennt jemanden auf dieser Installation. Prüfen Sie Datei, Spalten und Installation.',
    ],
  }),
  ...ofKind('other', {
    'review-partial-view': [
      'The login of “{detail}” sees neither invisible people nor those whom user domains keep from it, so they are missing here.',
      'Der Zugang „{detail}“ sieht weder unsichtbare Personen noch solche, die Nutzerdomänen vor ihm verbergen; sie fehlen hier.',
    ],
    'review-without-profile': [
      'Stud.IP does not list accounts without a profile row, though they can sign in. They are here only if an institute lists them.',
      'Konten ohne Profildatensatz führt Stud.IP nicht auf, obwohl sie sich anmelden können. Sie stehen nur hier, wenn eine Einrichtung sie nennt.',
    ],
    'review-staff-only': [
      'An institute’s scope is its staff. Stud.IP does not list those who are only affiliated.',
      'Zu einer Einrichtung zählen ihre Mitarbeitenden. Nur zugeordnete Personen nennt Stud.IP nicht.',
    ],
    'review-locks-unknown': [
      'Who is locked is unknown: Stud.IP tells that only to root, and only from version 6.3 on.',
      'Wer gesperrt ist, bleibt unbekannt: Das nennt Stud.IP nur Root, und erst ab Version 6.3.',
    ],
    'review-institutes-unknown': [
      'People whose institutes may be missing here, since Stud.IP did not list them: {detail}.',
      'Personen, deren Einrichtungen hier fehlen können, weil Stud.IP sie nicht genannt hat: {detail}.',
    ],
    'review-web-only': [
      'Only web sign-ins count. Someone who uses nothing but a mobile app looks dormant.',
      'Es zählen nur Web-Anmeldungen. Wer allein eine mobile App nutzt, wirkt inaktiv.',
    ],
    'review-hidden-addresses': [
      'People without a visible address cannot be compared by it: {detail}.',
      'Personen ohne sichtbare Adresse lassen sich darüber nicht vergleichen: {detail}.',
    ],
    'review-institute-addresses': [
      'Left out because they look like an institute’s, which Stud.IP sends in place of a lecturer’s hidden address: {detail}.',
      'Ausgelassen, weil sie nach einer Einrichtung aussehen, deren Adresse Stud.IP statt der verborgenen einer Lehrperson sendet: {detail}.',
    ],
    'review-lecturer-addresses': [
      'A lecturer’s address may differ only because it is hidden on one side: Stud.IP then sends their institute’s.',
      'Die Adresse einer Lehrperson kann allein deshalb abweichen, weil sie auf einer Seite verborgen ist: Stud.IP sendet dann die der Einrichtung.',
    ],
    'review-sheets-unread': [
      'These sheets could not be read, so whoever is only on them is shown: {detail}.',
      'Diese Blätter ließen sich nicht lesen; wer nur dort steht, wird angezeigt: {detail}.',
    ],
  }),
};
