/** The record types that are read, by their names in the format's specification. */
export const RECORD = {
  formula: 0x06,
  eof: 0x0a,
  header: 0x14,
  footer: 0x15,
  note: 0x1c,
  date1904: 0x22,
  filePass: 0x2f,
  font: 0x31,
  continue: 0x3c,
  window1: 0x3d,
  obj: 0x5d,
  colInfo: 0x7d,
  boundSheet: 0x85,
  palette: 0x92,
  mulRk: 0xbd,
  mulBlank: 0xbe,
  rString: 0xd6,
  xf: 0xe0,
  mergeCells: 0xe5,
  sst: 0xfc,
  labelSst: 0xfd,
  condFmt: 0x1b0,
  cf: 0x1b1,
  txo: 0x1b6,
  blank: 0x201,
  number: 0x203,
  label: 0x204,
  boolErr: 0x205,
  string: 0x207,
  row: 0x208,
  defaultRowHeight: 0x225,
  rk: 0x27e,
  format: 0x41e,
  bof: 0x809,
  condFmt12: 0x879,
  cf12: 0x87a,
  cfEx: 0x87b,
  xfExt: 0x87d,
  theme: 0x896,
} as const;

/** Record types in which a long run of zeros can only be damage. */
const CHECKED_FOR_ZEROS = new Set<number>([
  RECORD.sst,
  RECORD.mulRk,
  RECORD.label,
  RECORD.rString,
  RECORD.string,
  RECORD.mergeCells,
  RECORD.format,
]);
const ZEROS = Buffer.alloc(16);

export interface XlsRecord {
  type: number;
  data: Buffer;
  /** The rest of a record that is too long for one. */
  continued: Buffer[];
}

/** The records of the workbook's common part or of one sheet, without those of the charts drawn on it. */
export function* recordsAt(stream: Buffer, start: number): Generator<XlsRecord> {
  if (stream.readUInt16LE(start) !== RECORD.bof) throw new Error('A sheet is not where it should be');
  let at = start;
  const take = (): Buffer => {
    const from = at + 4;
    at = from + stream.readUInt16LE(at + 2);
    if (at > stream.length) throw new Error('A record is cut off');
    return stream.subarray(from, at);
  };
  for (let depth = 0; ;) {
    const from = at;
    const record: XlsRecord = { type: stream.readUInt16LE(at), data: take(), continued: [] };
    // Zeros are what a lost stretch of the file is filled with.
    if (record.type === 0) throw new Error('Records are missing');
    if (record.type === RECORD.bof) depth++;
    else if (record.type === RECORD.eof && --depth === 0) return;
    while (stream.readUInt16LE(at) === RECORD.continue) record.continued.push(take());
    if (CHECKED_FOR_ZEROS.has(record.type) && stream.subarray(from, at).includes(ZEROS))
      throw new Error('A block is zeroed');
    if (depth === 1) yield record;
  }
}
