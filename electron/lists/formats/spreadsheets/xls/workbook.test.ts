import { expect, test } from 'vitest';
import { cellsOf, fixture, refusalOf } from '../../../../../test/support/workbooks';

test('strings that continue in the next record stay whole', async () => {
  const cells = await cellsOf(fixture('many-strings.xls'));
  expect(cells.map(([name]) => name)).toEqual(
    Array.from({ length: 400 }, (_, index) => `${index % 2 ? 'Łucja' : 'Anna'} Beispiel-Mustermann ${index}`),
  );
});

test('numbers that are packed side by side are read', async () =>
  expect((await cellsOf(fixture('many-strings.xls')))[0].slice(1)).toEqual(['7', '-3', '1.25', '1234567']));

test('a sheet with a lost sector is refused as a whole', async () => {
  const bytes = fixture('many-strings.xls');
  expect(await refusalOf(bytes.fill(0, 30_208, 30_720))).toEqual({ code: 'list-damaged', detail: 'XLS' });
});

test('a file that lacks only the padding of its last sector is read', async () =>
  expect(await cellsOf(fixture('unpadded.xls'))).toEqual([['Kennung'], ['sgeht'], ['lgeht']]));
