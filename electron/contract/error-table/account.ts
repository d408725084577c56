import { ofKind } from './kind';

export const ACCOUNT_ERRORS = {
  ...ofKind('sign-in', {
    unauthorized: [
      'Stud.IP refused the sign-in. Likely causes: a wrong username or password (case matters), an account that only has single sign-on, a locked or expired account, or a web server that drops the Authorization header. Nothing more is sent until you sign in again.',
      'Stud.IP hat die Anmeldung abgelehnt. Mögliche Gründe: Nutzername oder Passwort falsch (Groß- und Kleinschreibung zählt), ein Konto nur mit Single Sign-on, ein gesperrtes oder abgelaufenes Konto oder ein Webserver, der den Authorization-Header verwirft. Bis Sie sich neu anmelden, wird nichts mehr gesendet.',
    ],
    'oauth-denied': [
      'Access was not granted in the browser. Sign in again and allow it.',
      'Der Zugriff wurde im Browser nicht erlaubt. Melden Sie sich erneut an und erlauben Sie ihn.',
    ],
    'oauth-timeout': [
      'No answer came from the browser. Stud.IP does not tell Kartei when access is denied. Try again.',
      'Aus dem Browser kam keine Antwort. Stud.IP teilt Kartei eine Ablehnung nicht mit. Versuchen Sie es erneut.',
    ],
    'oauth-refused': [
      'Stud.IP did not accept the browser sign-in, or it has expired. Sign in again; if that fails, have the client id checked.',
      'Stud.IP hat die Browser-Anmeldung nicht angenommen, oder sie ist abgelaufen. Melden Sie sich erneut an; lassen Sie sonst die Client-ID prüfen.',
    ],
    'oauth-unavailable': [
      'Browser sign-in is not set up on this Stud.IP. It needs version 5.2 or later and OAuth2 keys; ask its administrators.',
      'Die Browser-Anmeldung ist in diesem Stud.IP nicht eingerichtet. Sie braucht mindestens Version 5.2 und OAuth2-Schlüssel; fragen Sie die Administration.',
    ],
  }),
  ...ofKind('keychain', {
    'keychain-missing': [
      'This computer has no usable keychain, so nothing can be stored. On Linux, install libsecret and a keyring such as GNOME Keyring.',
      'Dieser Rechner hat keinen nutzbaren Schlüsselbund, daher lässt sich nichts speichern. Installieren Sie unter Linux libsecret und etwa GNOME Keyring.',
    ],
    'keychain-locked': [
      'The keychain is locked or denied access. Unlock it and try again.',
      'Der Schlüsselbund ist gesperrt oder verweigert den Zugriff. Entsperren Sie ihn und versuchen Sie es erneut.',
    ],
    'secrets-locked': [
      '“{detail}” was not removed: the keychain is locked or denied access, so its password would stay there. Unlock the keychain and try again.',
      '„{detail}“ wurde nicht entfernt: Der Schlüsselbund ist gesperrt oder verweigert den Zugriff, das Passwort bliebe also dort. Entsperren Sie ihn und versuchen Sie es erneut.',
    ],
    'secrets-unreachable': [
      '“{detail}” was not removed: the keychain cannot be reached, so its password would stay there. Try again in your desktop session.',
      '„{detail}“ wurde nicht entfernt: Der Schlüsselbund ist nicht erreichbar, das Passwort bliebe also dort. Versuchen Sie es in Ihrer Desktop-Sitzung erneut.',
    ],
    'keychain-lost': [
      'The keychain no longer has the entry for this login. Sign in again; the stored data is then read afresh.',
      'Im Schlüsselbund fehlt der Eintrag dieses Zugangs. Melden Sie sich neu an; die gespeicherten Daten werden dann neu gelesen.',
    ],
    'key-file-unreadable': [
      'KARTEI_KEY_FILE names {detail}, which cannot be read. Check that it is a file and that you may open it.',
      'KARTEI_KEY_FILE nennt {detail}, doch das lässt sich nicht lesen. Prüfen Sie, ob es eine Datei ist, die Sie öffnen dürfen.',
    ],
    'key-file-open': [
      'Others can read or change the key file {detail}, so it is not used. Make it your own, with the permissions 600.',
      'Andere können die Schlüsseldatei {detail} lesen oder ändern, daher wird sie nicht genutzt. Machen Sie sie zu Ihrer eigenen, mit den Rechten 600.',
    ],
    'key-file-size': [
      'The key file {detail} must hold at least 32 bytes, and at most 64 KB. Fill it with random bytes.',
      'Die Schlüsseldatei {detail} muss mindestens 32 Bytes und höchstens 64 KB enthalten. Füllen Sie sie mit Zufallsbytes.',
    ],
    'key-file-wrong': [
      'The key in KARTEI_KEY_FILE does not open {detail}. It is another key, or that file is damaged. Nothing was changed.',
      'Der Schlüssel in KARTEI_KEY_FILE öffnet {detail} nicht. Es ist ein anderer Schlüssel, oder diese Datei ist beschädigt. Nichts wurde geändert.',
    ],
    'key-file-needed': [
      'The secrets in {detail} are kept under a key file. Only the command reads them, with KARTEI_KEY_FILE set.',
      'Die Geheimnisse in {detail} liegen unter einer Schlüsseldatei. Nur der Befehl liest sie, mit gesetztem KARTEI_KEY_FILE.',
    ],
    'key-file-other-folder': [
      'The secrets of {detail} are in the system’s keychain. Unset KARTEI_KEY_FILE, or name another data folder in KARTEI_HOME.',
      'Die Geheimnisse von {detail} liegen im Schlüsselbund des Systems. Entfernen Sie KARTEI_KEY_FILE oder nennen Sie in KARTEI_HOME einen anderen Datenordner.',
    ],
    'key-file-windows': [
      'On Windows, Kartei cannot tell who may read a key file. Unset KARTEI_KEY_FILE to use the Credential Manager.',
      'Unter Windows erkennt Kartei nicht, wer eine Schlüsseldatei lesen darf. Entfernen Sie KARTEI_KEY_FILE, um die Anmeldeinformationsverwaltung zu nutzen.',
    ],
  }),
  ...ofKind('policy', {
    'policy-unreadable': [
      'The policy file {detail} cannot be read, so Kartei connects to nothing. Tell your IT department.',
      'Die Richtliniendatei {detail} ist nicht lesbar, daher verbindet sich Kartei nirgendwohin. Informieren Sie Ihre IT.',
    ],
    'policy-installation': [
      'Your IT department does not allow this installation. Choose one of those it lists.',
      'Ihre IT erlaubt diese Installation nicht. Wählen Sie eine der vorgegebenen.',
    ],
    'policy-delete': ['Your IT department has turned deleting off.', 'Ihre IT hat das Löschen abgeschaltet.'],
    'policy-copy': [
      'Your IT department has turned stored directories off.',
      'Ihre IT hat gespeicherte Verzeichnisse abgeschaltet.',
    ],
    'policy-export': ['Your IT department has turned exporting off.', 'Ihre IT hat den Export abgeschaltet.'],
    'policy-messages': [
      'Your IT department has turned sending messages off. Warn people in another way, and mark them as warned.',
      'Ihre IT hat das Senden von Nachrichten abgeschaltet. Warnen Sie auf anderem Weg und vermerken Sie die Personen als gewarnt.',
    ],
    'policy-key-file': [
      'Your IT department does not allow KARTEI_KEY_FILE. Unset it to use the system’s keychain.',
      'Ihre IT erlaubt KARTEI_KEY_FILE nicht. Entfernen Sie die Variable, um den Schlüsselbund des Systems zu nutzen.',
    ],
  }),
  ...ofKind('input', {
    'credentials-needed': ['Enter the username and the password.', 'Geben Sie Nutzername und Passwort ein.'],
    'login-lost': [
      'The keychain no longer has this account’s login. Give it with --user LOGIN, beside --password-stdin.',
      'Im Schlüsselbund fehlt der Nutzername dieses Zugangs. Geben Sie es mit --user LOGIN an, zusätzlich zu --password-stdin.',
    ],
    'client-id-needed': [
      'Enter the client id. Your Stud.IP administrators have it.',
      'Geben Sie die Client-ID ein. Ihre Stud.IP-Administration kennt sie.',
    ],
    'name-taken': [
      'The name “{detail}” is already in use. Choose another name.',
      'Der Name „{detail}“ ist schon vergeben. Wählen Sie einen anderen Namen.',
    ],
    'no-account': [
      'There is no account “{detail}”. Add it first.',
      'Es gibt keinen Zugang „{detail}“. Legen Sie ihn zuerst an.',
    ],
    'no-person': [
      'No person “{detail}” is visible to this login. Check the username or id.',
      'Für diesen Zugang ist keine Person „{detail}“ sichtbar. Prüfen Sie Nutzername oder ID.',
    ],
    'bad-input': [
      'The input is not valid ({detail}). Correct it and try again.',
      'Die Eingabe ist ungültig ({detail}). Korrigieren Sie sie und versuchen Sie es erneut.',
    ],
  }),
};
