import { ofKind } from './kind';

export const INSTITUTE_ERRORS = ofKind('server', {
  'no-staff-list': [
    'Stud.IP lists an institute’s members only from version 5.5 on. A person’s institutes are in their profile.',
    'Stud.IP nennt die Mitglieder einer Einrichtung erst ab Version 5.5. Die Einrichtungen einer Person stehen in ihrem Profil.',
  ],
  'staff-unread': [
    'The directory is finished, but Stud.IP failed to list the members of: {detail}. What was known of them is kept. If it lasts, tell the server’s operators.',
    'Das Verzeichnis ist fertig, aber Stud.IP hat für diese Einrichtungen keine Mitgliederliste geliefert: {detail}. Was über sie bekannt war, bleibt erhalten. Informieren Sie den Betreiber, wenn das so bleibt.',
  ],
  'no-staff-read': [
    'Stud.IP failed to list the members of any institute. Try again later. If it lasts, tell the server’s operators.',
    'Stud.IP hat für keine Einrichtung eine Mitgliederliste geliefert. Versuchen Sie es später erneut. Informieren Sie den Betreiber, wenn das so bleibt.',
  ],
  'institutes-unread': [
    'The directory is finished, but Stud.IP failed to list its institutes. What was known of them is kept. If it lasts, tell the server’s operators.',
    'Das Verzeichnis ist fertig, aber Stud.IP hat die Liste der Einrichtungen nicht geliefert. Was über sie bekannt war, bleibt erhalten. Informieren Sie den Betreiber, wenn das so bleibt.',
  ],
});
