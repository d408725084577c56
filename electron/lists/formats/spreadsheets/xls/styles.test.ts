import { expect, test } from 'vitest';
import { Budget } from '../budget';
import { RECORD } from './records';
import { readStyles } from './styles';

const record = (type: number, hex: string) => ({
  type,
  data: Buffer.from(hex.replaceAll(' ', ''), 'hex'),
  continued: [],
});
/** A solid fill in the palette's white, with the flag that an extension follows. */
const style = record(RECORD.xf, `${'00'.repeat(17)} 06 0900`);

test.each([
  ['its own colour', '0200 0000 fff2ccff', '#fff2cc'],
  ['a darkened theme colour', '0300 9af9 00000000', '#f2f2f2'],
])('a fill that the palette rounds to white has %s from Excel 2007 on', async (_, colour, fill) => {
  const extension = record(RECORD.xfExt, `${'00'.repeat(18)} 0100 0400 1400 ${colour} ${'00'.repeat(8)}`);
  expect((await readStyles([style, extension], new Budget(0))).cells).toMatchObject([{ fill }]);
});

test('a workbook’s own palette replaces the usual one', async () => {
  const palette = record(RECORD.palette, '0200 00000000 12345600');
  expect((await readStyles([style, palette], new Budget(0))).cells).toMatchObject([{ fill: '#123456' }]);
});
