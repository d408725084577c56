import { ofKind } from './kind';

export const CONNECTION_ERRORS = {
  ...ofKind('address', {
    'bad-address': [
      'That is not a web address. Paste the address of any Stud.IP page.',
      'Das ist keine Webadresse. Fügen Sie die Adresse einer beliebigen Stud.IP-Seite ein.',
    ],
    'insecure-address': [
      'Kartei only connects over HTTPS. Use an address that starts with https://.',
      'Kartei verbindet sich nur über HTTPS. Verwenden Sie eine Adresse, die mit https:// beginnt.',
    ],
  }),
  ...ofKind('network', {
    'host-not-found': [
      'The name {detail} was not found. Check its spelling and your network connection.',
      'Der Name {detail} wurde nicht gefunden. Prüfen Sie die Schreibweise und Ihre Netzverbindung.',
    ],
    unreachable: [
      '{detail} cannot be reached. Check your network or VPN.',
      '{detail} ist nicht erreichbar. Prüfen Sie Ihr Netz oder VPN.',
    ],
    timeout: [
      'The server did not answer in time. Try again later.',
      'Der Server hat nicht rechtzeitig geantwortet. Versuchen Sie es später erneut.',
    ],
    'connection-lost': [
      'The connection broke before the answer was complete. Try again.',
      'Die Verbindung brach ab, bevor die Antwort vollständig war. Versuchen Sie es erneut.',
    ],
    'proxy-unreachable': [
      'The proxy {detail} cannot be reached. Check the proxy settings.',
      'Der Proxy {detail} ist nicht erreichbar. Prüfen Sie die Proxy-Einstellungen.',
    ],
  }),
  ...ofKind('unavailable', {
    'login-page': [
      'A web page answered in place of Stud.IP’s API, such as a login page or a Wi-Fi portal. Open the address in a browser and check it.',
      'Statt der Stud.IP-API antwortet eine Webseite, etwa eine Anmeldeseite oder ein WLAN-Portal. Öffnen Sie die Adresse im Browser und prüfen Sie sie.',
    ],
    maintenance: [
      'Stud.IP is in maintenance mode. Try again later.',
      'Stud.IP ist im Wartungsmodus. Versuchen Sie es später erneut.',
    ],
  }),
  ...ofKind('tls', {
    'certificate-expired': [
      'The server’s certificate has expired or is not valid yet. Check this computer’s clock, then tell the server’s operators.',
      'Das Zertifikat des Servers ist abgelaufen oder noch nicht gültig. Prüfen Sie die Uhr dieses Rechners und informieren Sie den Betreiber.',
    ],
    'certificate-unknown': [
      'The server’s certificate comes from an authority this computer does not trust, or the server leaves out an intermediate certificate. Ask your IT department for that certificate and add it as the login’s CA file (command: --ca-file).',
      'Das Zertifikat des Servers stammt von einer Stelle, der dieser Rechner nicht vertraut, oder der Server lässt ein Zwischenzertifikat aus. Erfragen Sie dieses Zertifikat bei Ihrer IT und tragen Sie es als CA-Datei ein.',
    ],
    'certificate-incomplete': [
      'The server’s certificate chain is incomplete: “{detail}” is neither sent nor trusted here. If it is an intermediate, tell the server’s operators. Either way, you can get that certificate from your IT department and add it as the login’s CA file (command: --ca-file).',
      'Die Zertifikatskette des Servers ist unvollständig: „{detail}“ wird weder mitgesendet, noch ist es hier bekannt. Ist es ein Zwischenzertifikat, informieren Sie den Betreiber. In jedem Fall können Sie es bei Ihrer IT erfragen und als CA-Datei eintragen.',
    ],
    'certificate-invalid': [
      'The server’s certificate did not pass the check ({detail}). Tell the server’s operators.',
      'Das Zertifikat des Servers hat die Prüfung nicht bestanden ({detail}). Informieren Sie den Betreiber.',
    ],
    'certificate-store': [
      'The server’s certificate could not be checked, because this computer’s list of authorities could not be read. Try again, or add the authority’s certificate as the login’s CA file (command: --ca-file).',
      'Das Zertifikat des Servers ließ sich nicht prüfen, weil der Zertifikatsspeicher dieses Rechners nicht lesbar war. Versuchen Sie es erneut oder tragen Sie das Zertifikat der ausstellenden Stelle als CA-Datei ein.',
    ],
    'certificate-host': [
      'The server’s certificate was issued for another name. Check the address.',
      'Das Zertifikat des Servers gilt für einen anderen Namen. Prüfen Sie die Adresse.',
    ],
    'tls-failed': [
      'A secure connection could not be established ({detail}). Check the address and port.',
      'Es kam keine sichere Verbindung zustande ({detail}). Prüfen Sie Adresse und Port.',
    ],
    'ca-file': [
      '{detail} cannot be read as a certificate. Check the path, and choose a PEM or DER file. A .p7b file has to be exported as one first.',
      '{detail} lässt sich nicht als Zertifikat lesen. Prüfen Sie den Pfad und wählen Sie eine PEM- oder DER-Datei. Eine .p7b-Datei muss erst als solche exportiert werden.',
    ],
  }),
  ...ofKind('proxy', {
    'proxy-login': [
      'The proxy {detail} wants a valid login. Enter it in the settings, or in HTTPS_PROXY for the command.',
      'Der Proxy {detail} verlangt eine gültige Anmeldung. Tragen Sie sie in den Einstellungen ein, für den Befehl in HTTPS_PROXY.',
    ],
    'proxy-login-unsupported': [
      'The proxy accepts only a kind of login that Kartei does not support ({detail}). Ask your IT department to let the Stud.IP address through without a login, or to allow Basic logins.',
      'Der Proxy akzeptiert nur eine Art der Anmeldung, die Kartei nicht unterstützt ({detail}). Bitten Sie Ihre IT, die Stud.IP-Adresse ohne Anmeldung durchzulassen oder Basic-Anmeldungen zu erlauben.',
    ],
    'proxy-certificate': [
      'The certificate of the proxy {detail} is not trusted, has expired or is for another name. Ask your IT department. If they give you a CA file, add it to the login (command: --ca-file).',
      'Das Zertifikat des Proxys {detail} ist nicht vertrauenswürdig, abgelaufen oder gilt für einen anderen Namen. Fragen Sie Ihre IT. Erhalten Sie eine CA-Datei, tragen Sie sie im Zugang ein.',
    ],
    'proxy-certificate-incomplete': [
      'The proxy’s certificate chain is incomplete: “{detail}” is missing. Tell your IT department, or get that certificate from them and add it as the login’s CA file (command: --ca-file).',
      'Die Zertifikatskette des Proxys ist unvollständig: „{detail}“ fehlt. Informieren Sie Ihre IT, oder erfragen Sie dort dieses Zertifikat und tragen Sie es als CA-Datei ein.',
    ],
    'proxy-refused': [
      'The proxy did not connect to the server (HTTP {detail}). Check the address, then ask your IT department.',
      'Der Proxy hat keine Verbindung zum Server hergestellt (HTTP {detail}). Prüfen Sie die Adresse und fragen Sie Ihre IT.',
    ],
    'proxy-unsupported': [
      'The proxy setting cannot be used ({detail}). Kartei needs an HTTP or HTTPS proxy.',
      'Die Proxy-Einstellung ist nicht verwendbar ({detail}). Kartei braucht einen HTTP- oder HTTPS-Proxy.',
    ],
  }),
  ...ofKind('moved', {
    moved: [
      'The site has moved to {detail}. If you trust that address, enter it instead.',
      'Die Seite ist nach {detail} umgezogen. Tragen Sie diese Adresse ein, wenn Sie ihr vertrauen.',
    ],
  }),
  ...ofKind('server', {
    'not-studip': [
      'A server answers at this address, but it has no Stud.IP API. Paste the address of a Stud.IP page.',
      'Unter dieser Adresse antwortet ein Server, aber keine Stud.IP-API. Fügen Sie die Adresse einer Stud.IP-Seite ein.',
    ],
    busy: [
      'The server is overloaded or unavailable (HTTP {detail}). Try again later.',
      'Der Server ist überlastet oder nicht verfügbar (HTTP {detail}). Versuchen Sie es später erneut.',
    ],
    'server-error': [
      'The server reported an error (HTTP {detail}). If it lasts, tell its operators.',
      'Der Server meldet einen Fehler (HTTP {detail}). Informieren Sie den Betreiber, wenn er bestehen bleibt.',
    ],
    'out-of-memory': [
      'The server sent no answer, probably because it ran out of memory. Tell its operators.',
      'Der Server hat ohne Antwort aufgegeben, vermutlich aus Speichermangel. Informieren Sie den Betreiber.',
    ],
    'bad-answer': [
      'The server’s answer is malformed. Try again, then tell its operators.',
      'Die Antwort des Servers ist fehlerhaft. Versuchen Sie es erneut und informieren Sie sonst den Betreiber.',
    ],
    'too-large': [
      'The server’s answer is larger than {detail} and was dropped. Tell its operators.',
      'Die Antwort des Servers ist größer als {detail} und wurde verworfen. Informieren Sie den Betreiber.',
    ],
    'endless-paging': [
      'The server sent an inconsistent or endless list. Nothing that was stored was removed. Tell its operators.',
      'Die Seiten des Servers gehen nicht auf oder enden nie. Nichts wurde entfernt. Informieren Sie den Betreiber.',
    ],
    'bad-request': [
      'The server did not accept the request (HTTP {detail}). This Stud.IP version may not support it.',
      'Der Server hat die Anfrage nicht angenommen (HTTP {detail}). Diese Stud.IP-Version unterstützt sie womöglich nicht.',
    ],
    forbidden: [
      'Stud.IP does not allow you to do that. Use a login with more rights.',
      'Stud.IP erlaubt Ihnen das nicht. Verwenden Sie einen Zugang mit mehr Rechten.',
    ],
    'not-found': [
      'Stud.IP does not show this to you. It may be hidden, locked or no longer there.',
      'Stud.IP zeigt Ihnen das nicht. Es kann unsichtbar, gesperrt oder nicht mehr vorhanden sein.',
    ],
    'no-route': ['This Stud.IP does not offer that function.', 'Dieses Stud.IP bietet diese Funktion nicht an.'],
    'copy-too-old': [
      'Stud.IP 5.0 to 5.2 can only send the whole directory at once, and this server ran out of memory doing so. It needs 5.3 or a higher PHP memory limit.',
      'Stud.IP 5.0 bis 5.2 kann das Verzeichnis nur am Stück senden, und diesem Server ging dabei der Speicher aus. Er braucht 5.3 oder ein höheres PHP-Speicherlimit.',
    ],
  }),
};
