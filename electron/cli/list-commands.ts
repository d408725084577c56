import { accessSync, constants } from 'node:fs';
import { dirname, extname } from 'node:path';
import type { Account } from '../accounts/account';
import type { ExportFormat, ExportSource } from '../contract/calls';
import { describe, KarteiError } from '../contract/errors';
import type { Language } from '../contract/language';
import type { RowResult } from '../contract/lists';
import type { ExportSheet } from '../exports/sheet';
import { noteOn } from '../lists/list-sheet';
import { lookUpFile, reportLookUp, shownStatus, type ListOptions } from './list-input';
import { personJson, printJson, printTable, printMessage, timeJson } from './output';
import { UsageError, type Session } from './session';

/** Checks `--out` before any work is done, and returns what writes to it. */
export function exporter(
  { kartei }: Session,
  path: string,
  formats: ExportFormat[],
): (content: ExportSheet | ExportSource | 'list', language?: Language) => Promise<void> {
  const format = formats.find((each) => extname(path).toLowerCase() === `.${each}`);
  if (!format) throw new UsageError(`--out must end in ${formats.map((each) => `.${each}`).join(' or ')}.`);
  kartei.exports.assertAllowed();
  try {
    accessSync(dirname(path), constants.W_OK);
  } catch {
    throw new KarteiError('file-unwritable', path);
  }
  return async (content, language = 'en') => {
    const { exports } = kartei;
    const source = content === 'list' ? ({ of: 'list' } as const) : content;
    const save =
      'of' in source ? await exports.prepare(source, format, language) : exports.prepareSheet(source, format);
    await save(path);
    printMessage(`Wrote ${path}.`);
  };
}

export function rowJson(result: RowResult, account: Account): Record<string, unknown> {
  const { row, input, status, person, matchedBy, candidates, duplicateOf, problem, deleted } = result;
  const offered = candidates.map((each) => ({ ...personJson(each, account), institutes: each.institutes }));
  return {
    row,
    input,
    status,
    person: person && personJson(person, account),
    'matched-by': matchedBy,
    ...(offered.length > 0 && { candidates: offered }),
    ...(duplicateOf !== null && { 'duplicate-of': duplicateOf }),
    ...(deleted && { deleted: { time: timeJson(deleted.at), by: deleted.by, username: deleted.person.username } }),
    ...(problem && { code: problem.code, message: describe(problem, 'en') }),
  };
}

export async function lookup(session: Session, file: string, flags: ListOptions): Promise<void> {
  const { account } = session.directory();
  const write = flags.out === undefined ? null : exporter(session, flags.out, ['xlsx', 'csv', 'vcf']);
  const { results } = await lookUpFile(session, file, flags);
  if (session.options.json) {
    printJson(results.map((result) => rowJson(result, account)));
  } else if (!write) {
    const rows = results.map((each) => [
      String(each.row),
      each.input,
      shownStatus(each),
      each.person?.username ?? '',
      each.person?.formattedName ?? '',
      noteOn(each, 'en'),
    ]);
    printTable([['ROW', 'INPUT', 'STATUS', 'USERNAME', 'NAME', 'NOTE'], ...rows]);
  }
  await write?.('list');
  reportLookUp(results);
}
