import { decodeMarkup, headOf } from './markup';

/** How binary formats begin, in hex. Each is long or odd enough that no list begins the same way. */
const SIGNATURES: [string, RegExp][] = [
  ['gzip', /^1f8b08/],
  ['7z', /^377abcaf271c/],
  ['RAR', /^526172211a07/],
  ['bzip2', /^425a683.314159265359/],
  ['xz', /^fd377a585a00/],
  ['Zstandard', /^28b52ffd/],
  ['tar', /^.{514}7573746172(00|202000)/],
  ['PNG', /^89504e470d0a/],
  ['JPEG', /^ffd8ff/],
  ['GIF', /^474946383[79]61/],
  ['TIFF', /^(49492a00|4d4d002a)/],
  ['BMP', /^424d.{8}00000000/],
  ['WebP', /^52494646.{8}57454250/],
  ['HEIC', /^0000.{4}66747970(6865|6d696631)/],
  ['SQLite', /^53514c69746520666f726d6174203300/],
  ['Access', /^000100005374616e6461726420/],
  ['Outlook PST', /^2142444e.{8}534d/],
  ['Parquet', /^5041523115/],
  ['Excel 2–4', /^090[0248]0[468]00|^09081000/],
];

const BEGINNINGS: [string, RegExp][] = [
  ['PDF', /^%PDF-\d/],
  ['RTF', /^\{\\rtf/],
  ['PostScript', /^%!PS/],
  ['iCalendar', /^BEGIN:VCALENDAR/i],
  ['LDIF', /^(?:(?:#.*|version: *1)?\r?\n)*dn:(?:: *[\w+/=]+| *[\w-]+=.*)\r?\n(?: .*\r?\n)*[\w;-]+:/i],
  ['SYLK', /^ID;P[^]*[\r\n][CF];(?:[^\r\n]*;)?[XY]\d+;[XYK]/],
  ['DIF', /^TABLE\r?\n0,1\r?\n/],
  ['JSON', /^(?:\[\s*)?\{\s*"[^"\n]*"\s*:/],
];

function isDbase(bytes: Buffer): boolean {
  if (bytes.length < 65 || ![0x03, 0x04, 0x30, 0x31, 0x32, 0x83, 0x8b, 0xf5].includes(bytes[0]!)) return false;
  // The month and day of the last change, then the first field: a name padded with zeros, and a type letter.
  return (
    bytes[2]! <= 12 && bytes[3]! <= 31 && /^\w{2}[^]{8}\0[A-Z]|^\w\0{10}[A-Z]/.test(bytes.toString('latin1', 32, 44))
  );
}

function isJsonArray(bytes: Buffer, head: string): boolean {
  try {
    return head.startsWith('[') && Array.isArray(JSON.parse(decodeMarkup(bytes)));
  } catch {
    return false;
  }
}

/** Only a mail's source counts. The From and To lines that people copy from a mail program are a list. */
function mailFormat(head: string): string | null {
  const header = head.split(/\r?\n\r?\n/, 1)[0]!;
  if (
    !/^([\w-]+:|From )/.test(header) ||
    !/^(MIME-Version|Message-ID|Return-Path):|^Received: (from|by)/im.test(header)
  )
    return null;
  return /multipart\/related/i.test(header) && !/^(To|Received):/im.test(header) ? 'MHTML' : 'EML';
}

/** The short name of a format that is neither a spreadsheet nor a plain list. */
export function otherFormat(bytes: Buffer): string | null {
  const hex = bytes.toString('hex', 0, 300);
  const binary = SIGNATURES.find(([, signature]) => signature.test(hex))?.[0];
  if (binary) return binary;
  if (isDbase(bytes)) return 'dBase';
  const head = headOf(bytes);
  if (isJsonArray(bytes, head)) return 'JSON';
  return BEGINNINGS.find(([, beginning]) => beginning.test(head))?.[0] ?? mailFormat(head);
}
