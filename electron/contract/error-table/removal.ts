import { ofKind } from './kind';

export const REMOVAL_ERRORS = {
  ...ofKind('removal', {
    'read-only': [
      'The login “{detail}” is read-only. Turn deleting on in its settings first.',
      'Der Zugang „{detail}“ darf nur lesen. Schalten Sie zuerst in seinen Einstellungen das Löschen ein.',
    ],
    'needs-root': ['Only root can delete people in Stud.IP.', 'Nur Root kann in Stud.IP Personen löschen.'],
    'needs-stored-account': [
      'Deleting needs a login that is stored in the keychain, so that it can be recorded in the journal.',
      'Zum Löschen muss der Zugang im Schlüsselbund gespeichert sein, damit das Journal geführt werden kann.',
    ],
    'journal-damaged': [
      'The deletion journal is damaged or was changed, so Kartei deletes nobody. Restore an up-to-date backup, or export the journal and move {detail} away to start a new one.',
      'Das Löschjournal ist beschädigt oder wurde verändert, daher löscht Kartei niemanden. Stellen Sie eine aktuelle Sicherung wieder her, oder exportieren Sie das Journal und verschieben Sie {detail}, um ein neues zu beginnen.',
    ],
    'delete-disabled': [
      'This Stud.IP does not allow deleting through its API. A root user can turn on JSONAPI_DANGEROUS_ROUTES_ALLOWED in its configuration.',
      'Dieses Stud.IP erlaubt kein Löschen über die API. Ein Root-Konto kann in der Konfiguration JSONAPI_DANGEROUS_ROUTES_ALLOWED einschalten.',
    ],
    'delete-self': [
      'You cannot delete the account you are signed in with.',
      'Das Konto, mit dem Sie angemeldet sind, können Sie nicht löschen.',
    ],
    'delete-system': [
      'This is Stud.IP’s placeholder lecturer. Without it, the web administration can no longer delete people, so Kartei never deletes it.',
      'Das ist der Platzhalter für Lehrende in Stud.IP. Ohne ihn kann die Web-Administration niemanden mehr löschen, daher löscht Kartei ihn nie.',
    ],
    'not-confirmed': [
      'The confirmation does not match. Nobody was deleted.',
      'Die Bestätigung stimmt nicht überein. Niemand wurde gelöscht.',
    ],
    'plan-expired': [
      'The preview is out of date. Nobody was deleted; make a new preview.',
      'Die Vorschau ist veraltet. Niemand wurde gelöscht; erstellen Sie eine neue Vorschau.',
    ],
    'person-changed': [
      'The person or their courses changed since the preview. Make a new preview.',
      'Die Person oder ihre Veranstaltungen haben sich seit der Vorschau geändert. Erstellen Sie eine neue Vorschau.',
    ],
    'courses-unchecked': [
      'The server no longer shows who teaches this person’s courses. Make a new preview.',
      'Der Server nennt die Lehrenden der Veranstaltungen dieser Person nicht mehr. Erstellen Sie eine neue Vorschau.',
    ],
    'chat-owner': [
      'The person was skipped, because a course’s chat may be erased with them, other people’s comments included.',
      'Die Person wurde übersprungen, weil mit ihr der Chat einer Veranstaltung samt fremden Beiträgen gelöscht werden kann.',
    ],
    'picture-kept': [
      'The picture could not be removed, so the account was not deleted. Remove the picture in Stud.IP, or delete the account without removing it.',
      'Das Bild ließ sich nicht entfernen, daher blieb das Konto. Entfernen Sie das Bild in Stud.IP oder löschen Sie ohne es.',
    ],
  }),
};
