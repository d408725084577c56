import { headerText } from '../page-header';
import type { SheetBuilder } from '../sheet-builder';
import { RECORD, type XlsRecord } from './records';
import { StringReader } from './strings';

/** Adds notes, text boxes and page headers. A note is a text box that a later record ties to a cell. */
export class RemarkReader {
  private readonly boxes: { id: number; text: string }[] = [];
  private readonly notes = new Map<number, Buffer>();
  private objectId = -1;

  constructor(private readonly sheet: SheetBuilder) {}

  read(record: XlsRecord): void {
    const { type, data } = record;
    if (type === RECORD.obj) this.objectId = data.readUInt16LE(6);
    else if (type === RECORD.note) this.notes.set(data.readUInt16LE(6), data);
    else if (type === RECORD.txo && data.readUInt16LE(10))
      this.boxes.push({ id: this.objectId, text: new StringReader(record, data.length).text(data.readUInt16LE(10)) });
    else if ((type === RECORD.header || type === RECORD.footer) && data.length > 2)
      this.sheet.addLooseText(headerText(new StringReader(record, 0).string(2).text));
  }

  finish(): void {
    for (const { id, text } of this.boxes) {
      const note = this.notes.get(id);
      if (note) this.sheet.addNote({ row: note.readUInt16LE(0) + 1, column: note.readUInt16LE(2) }, text);
      else this.sheet.addLooseText(text);
    }
  }
}
