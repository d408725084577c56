import { ofKind } from './kind';

export const CLEANUP_ERRORS = {
  ...ofKind('input', {
    'no-cleanup': [
      'There is no clean-up “{detail}” on this installation. It may have been discarded or erased.',
      'Auf dieser Installation gibt es keine Bereinigung „{detail}“. Vielleicht wurde sie verworfen oder entfernt.',
    ],
    'cleanup-gone': [
      'This clean-up was discarded or erased meanwhile.',
      'Diese Bereinigung wurde inzwischen verworfen oder entfernt.',
    ],
    'already-gone': ['“{detail}” is no longer on the server.', '„{detail}“ ist nicht mehr auf dem Server.'],
    'picked-twice': [
      '“{detail}” already stands in another row of this clean-up.',
      '„{detail}“ steht schon in einer anderen Zeile dieser Bereinigung.',
    ],
    'cleanup-name': [
      'A clean-up needs a name. The name and the ticket can have 80 characters each.',
      'Eine Bereinigung braucht einen Namen. Name und Ticket dürfen je 80 Zeichen haben.',
    ],
    'cleanup-empty': [
      'There is nobody to clean up, so nothing was saved.',
      'Es gibt niemanden zu bereinigen, daher wurde nichts gespeichert.',
    ],
    'cleanup-changed': [
      'The clean-up was changed meanwhile, by a check or in another window or command. Look at it again.',
      'Die Bereinigung wurde inzwischen geändert, durch eine Prüfung oder in einem anderen Fenster oder Befehl. Sehen Sie sie erneut an.',
    ],
    'cleanup-no-login': [
      'This needs a root login on {detail}. Add one first.',
      'Dafür wird ein Root-Zugang zu {detail} gebraucht. Legen Sie zuerst einen an.',
    ],
    'not-in-cleanup': [
      '“{detail}” is not in this clean-up. Give the username or id as it shows them.',
      '„{detail}“ steht nicht in dieser Bereinigung. Geben Sie Nutzername oder ID so an, wie sie dort stehen.',
    ],
    'note-too-long': [
      'A note or a reason can have 1,000 characters.',
      'Eine Notiz oder ein Grund darf 1.000 Zeichen haben.',
    ],
    'bad-day': [
      '“{detail}” is no day. Write it as year, month and day, such as 2027-01-31.',
      '„{detail}“ ist kein Datum. Schreiben Sie Jahr, Monat und Tag, etwa 2027-01-31.',
    ],
    'due-too-early': [
      'The due date {detail} leaves no time to object. Choose a day after today.',
      'Die Frist {detail} lässt keine Zeit für einen Widerspruch. Wählen Sie einen Tag nach heute.',
    ],
    'due-too-late': [
      'The due date {detail} is more than two years away. Check the year.',
      'Die Frist {detail} liegt mehr als zwei Jahre in der Zukunft. Prüfen Sie das Jahr.',
    ],
    'message-empty': ['The message needs a subject and a text.', 'Die Nachricht braucht einen Betreff und einen Text.'],
    'message-not-text': [
      '{detail} is no plain text. Save the message as a .txt file.',
      '{detail} ist kein reiner Text. Speichern Sie die Nachricht als .txt-Datei.',
    ],
    'message-too-long': [
      'The subject can have 150 characters, and the text 8,000. Shorten the message.',
      'Der Betreff darf 150 Zeichen haben und der Text 8.000. Kürzen Sie die Nachricht.',
    ],
    'message-placeholder': [
      'Kartei cannot fill in {detail}. It knows name, username and due, each in curly brackets.',
      'Kartei kann {detail} nicht ausfüllen. Es kennt name, username und due, jeweils in geschweiften Klammern.',
    ],
    'reason-needed': ['Say why the person is protected.', 'Geben Sie an, warum die Person geschützt wird.'],
    'until-passed': [
      'The day {detail} has passed, so this would protect nobody. Choose a later one.',
      'Der Tag {detail} ist vorbei, damit wäre niemand geschützt. Wählen Sie einen späteren.',
    ],
    'not-protected': ['“{detail}” is not protected here.', '„{detail}“ ist hier nicht geschützt.'],
    'protected-columns': [
      'This is no list of protected people: it needs the columns “Username” or “Stud.IP id”, and “Reason”. Nobody was added.',
      'Das ist keine Liste geschützter Personen: Sie braucht die Spalten „Nutzername“ oder „Stud.IP-ID“ und „Grund“. Niemand wurde hinzugefügt.',
    ],
    'protected-sheets': [
      'The sheet “{detail}” has rows too, and only one sheet is read. Put all on one sheet. Nobody was added.',
      'Auch das Blatt „{detail}“ hat Zeilen, gelesen wird aber nur eines. Fassen Sie alle auf einem Blatt zusammen. Niemand wurde hinzugefügt.',
    ],
    'protected-other-site': [
      'This list is for {detail}. Read it in with a login on that installation. Nobody was added.',
      'Diese Liste gilt für {detail}. Lesen Sie sie mit einem Zugang zu dieser Installation ein. Niemand wurde hinzugefügt.',
    ],
    'protected-row-person': [
      'Row {detail} names nobody on this installation. Correct or remove it. Nobody was added.',
      'Zeile {detail} nennt niemanden auf dieser Installation. Korrigieren oder entfernen Sie sie. Niemand wurde hinzugefügt.',
    ],
    'protected-row-day': [
      'The end in row {detail} is no day. Write it like 2027-01-31 or 31.01.2027. Nobody was added.',
      'Das Ende in Zeile {detail} ist kein Datum. Schreiben Sie es wie 2027-01-31 oder 31.01.2027. Niemand wurde hinzugefügt.',
    ],
  }),
  ...ofKind('removal', {
    'person-protected': [
      'This person is protected, so Kartei does not delete them: {detail}',
      'Diese Person ist geschützt, daher löscht Kartei sie nicht: {detail}',
    ],
    'person-waiting': [
      'This person was warned, so Kartei does not delete them before {detail}.',
      'Diese Person wurde gewarnt, daher löscht Kartei sie nicht vor dem {detail}.',
    ],
    'person-spared': [
      'The person was skipped, because the decision about them changed during the run.',
      'Die Person wurde übersprungen, weil sich die Entscheidung über sie während des Laufs geändert hat.',
    ],
    'person-back': [
      'The person was skipped, because they have come back since the check.',
      'Die Person wurde übersprungen, weil sie seit der Prüfung zurückgekehrt ist.',
    ],
    'release-singly': [
      'These holds cannot be released together. Release them by cause, or person by person.',
      'Diese Vorbehalte lassen sich nicht gemeinsam freigeben. Geben Sie sie je Ursache oder je Person frei.',
    ],
  }),
  ...ofKind('storage', {
    'cleanups-unreadable': [
      '{detail} holds the clean-ups and the protected people, and is damaged or its key is missing from the keychain. It was left untouched, and Kartei deletes nobody. Restore a backup that Kartei made with a passphrase, or move the file away and protect those people again.',
      '{detail} enthält die Bereinigungen und die geschützten Personen und ist beschädigt, oder der Schlüssel fehlt im Schlüsselbund. Die Datei blieb unverändert, und Kartei löscht niemanden. Stellen Sie eine Sicherung wieder her, die Kartei mit einer Passphrase angelegt hat, oder verschieben Sie die Datei und schützen Sie diese Personen erneut.',
    ],
    'cleanups-several': [
      '{detail} holds more than one file cleanups-….db, so Kartei cannot tell who is protected. Leave the one that you want to use, and move the others to another folder.',
      'In {detail} liegt mehr als eine Datei cleanups-….db, daher weiß Kartei nicht, wer geschützt ist. Lassen Sie die gewünschte dort und verschieben Sie die übrigen in einen anderen Ordner.',
    ],
    'cleanups-need-storage': [
      'Clean-ups and protected people are saved encrypted, so they need a login that is stored on this computer.',
      'Bereinigungen und geschützte Personen werden verschlüsselt gespeichert und brauchen daher einen Zugang, der auf diesem Rechner gespeichert ist.',
    ],
  }),
};
