import { ofKind } from './kind';

export const DIRECTORY_ERRORS = ofKind('server', {
  'list-empty-answer': [
    'Stud.IP lists nobody at all, which cannot be right. Whoever was stored is kept. Try again later. If it lasts, tell the server’s operators.',
    'Stud.IP führt überhaupt niemanden auf, was nicht stimmen kann. Wer gespeichert war, bleibt erhalten. Versuchen Sie es später erneut. Informieren Sie den Betreiber, wenn das so bleibt.',
  ],
  'list-lacks-people': [
    'Stud.IP’s list lacks {detail} people, but a sample of them still exists. So the earlier directory is kept. Try again later. If it lasts, tell the server’s operators, or erase the stored data to start afresh.',
    'In der Liste von Stud.IP fehlen {detail} Personen, doch eine Stichprobe davon gibt es noch. Daher bleibt das bisherige Verzeichnis erhalten. Versuchen Sie es später erneut. Bleibt es so, informieren Sie den Betreiber oder entfernen Sie die gespeicherten Daten, um neu zu beginnen.',
  ],
  'list-lacks-institutes': [
    'Stud.IP’s list lacks {detail} institutes, but a sample of them still exists. So the earlier directory is kept. Try again later. If it lasts, tell the server’s operators.',
    'In der Liste von Stud.IP fehlen {detail} Einrichtungen, doch eine Stichprobe davon gibt es noch. Daher bleibt das bisherige Verzeichnis erhalten. Versuchen Sie es später erneut. Informieren Sie den Betreiber, wenn das so bleibt.',
  ],
  'no-staff-list': [
    'Stud.IP lists an institute’s members only from version 5.5 on. A person’s institutes are in their profile.',
    'Stud.IP nennt die Mitglieder einer Einrichtung erst ab Version 5.5. Die Einrichtungen einer Person stehen in ihrem Profil.',
  ],
  'no-office-hours': [
    'Bookable office hours cannot be had from this Stud.IP: it tells them only from version 5.1 on.',
    'Buchbare Sprechstunden sind aus diesem Stud.IP nicht abrufbar: Es nennt sie erst ab Version 5.1.',
  ],
  'no-teaching': [
    'What someone teaches cannot be had from this Stud.IP: version 5.0 tells it only to root and to a course’s members.',
    'Was jemand lehrt, ist aus diesem Stud.IP nicht abrufbar: Version 5.0 nennt es nur Root und den Teilnehmenden einer Veranstaltung.',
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
