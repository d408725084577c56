import { KarteiError } from '../../../../contract/errors';
import type { Budget } from '../budget';
import type { Sheet, Workbook } from '../choose-sheet';
import { openCompoundFile } from './compound-file';
import { RECORD, recordsAt, type XlsRecord } from './records';
import { readSheet, type Shared } from './sheet';
import { StringReader } from './strings';
import { readStyles } from './styles';

const EXCEL_97 = 0x600;
const OTHER_STREAMS: [string, RegExp][] = [
  ['DOC', /^worddocument$/],
  ['PPT', /^powerpoint document$/],
  ['Outlook MSG', /^__(substg|properties_version)/],
  ['VSD', /^visiodocument$/],
];

function workbookStream(bytes: Buffer): Buffer {
  const streams = openCompoundFile(bytes);
  if (streams.has('encryptedpackage')) throw new KarteiError('list-encrypted');
  const stream = (streams.get('workbook') ?? streams.get('book'))?.();
  if (!stream) {
    if (streams.has('')) throw new Error('The directory is zeroed');
    const other = OTHER_STREAMS.find(([, pattern]) => [...streams.keys()].some((name) => pattern.test(name)));
    throw new KarteiError('list-other-format', other?.[0] ?? 'OLE');
  }
  if (stream.readUInt16LE(0) === RECORD.bof && stream.readUInt16LE(4) !== EXCEL_97)
    throw new KarteiError('list-other-format', 'Excel 95');
  return stream;
}

function sheetOf(record: XlsRecord, stream: Buffer, shared: Shared): Sheet | undefined {
  const { data } = record;
  const isWorksheet = data.readUInt8(5) === 0;
  if (!isWorksheet) return undefined;
  return {
    name: new StringReader(record, 6).string(1).text,
    hidden: !!(data.readUInt8(4) & 3),
    read: () => readSheet(recordsAt(stream, data.readUInt32LE(0)), shared),
  };
}

export async function openXls(bytes: Buffer, budget: Budget): Promise<Workbook> {
  const stream = workbookStream(bytes);
  const records: XlsRecord[] = [];
  for (const record of recordsAt(stream, 0)) {
    if (record.type === RECORD.filePass) throw new KarteiError('list-encrypted');
    records.push(record);
  }
  const shared: Shared = { styles: await readStyles(records, budget), strings: [], from1904: false, budget };
  const tabs: (Sheet | undefined)[] = [];
  let activeTab: number | undefined;
  for (const record of records) {
    const { type, data } = record;
    if (type === RECORD.date1904) shared.from1904 = data.readUInt16LE(0) === 1;
    else if (type === RECORD.window1) activeTab ??= data.readUInt16LE(10);
    else if (type === RECORD.boundSheet) tabs.push(sheetOf(record, stream, shared));
    else if (type === RECORD.sst) {
      const reader = new StringReader(record, 8);
      for (let count = data.readUInt32LE(4); count > 0 && !reader.isDone; count--)
        shared.strings.push(reader.string(2, shared.styles.fonts));
    }
  }
  return { sheets: tabs.filter((sheet) => !!sheet), active: tabs[activeTab ?? 0] };
}
