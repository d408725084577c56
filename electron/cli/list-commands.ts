import { existsSync, realpathSync } from 'node:fs';
import { extname } from 'node:path';
import { assertAllowed } from '../accounts/policy';
import type { ExportFormat } from '../contract/calls';
import { describe, KarteiError } from '../contract/errors';
import { COLUMN_ROLES, type ColumnRole } from '../contract/views';
import { lookUp } from '../lists/look-up';
import { readListFile } from '../lists/read-list';
import { listSheet, noteOn, type Sheet } from '../lists/sheets';
import { endProgress, personJson, printJson, printTable, say, showProgress } from './output';
import { UsageError, type Session } from './session';

export interface LookupOptions {
  out?: string;
  columns?: string;
  header?: boolean;
  sync?: boolean;
}

/** Checks `--out` before any work is done, and returns what writes to it. */
export function exporter({ kartei }: Session, path: string, formats: ExportFormat[]): (sheet: Sheet) => Promise<void> {
  const format = formats.find((each) => extname(path).toLowerCase() === `.${each}`);
  if (!format) throw new UsageError(`--out must end in ${formats.map((each) => `.${each}`).join(' or ')}.`);
  assertAllowed(kartei.around.policy, 'allowExport');
  return async (sheet) => {
    const { encodeSheet, saveFile } = await import('../lists/writers');
    await saveFile(path, await encodeSheet(sheet, format));
    say(`Wrote ${path}.`);
  };
}

function rolesOf(columns: string): ColumnRole[] {
  return columns.split(',').map((name) => {
    const role = COLUMN_ROLES.find(
      (each) => each.toLowerCase() === (name.trim().replaceAll('-', '').toLowerCase() || 'ignore'),
    );
    if (!role)
      throw new UsageError(
        `--columns knows id, username, email, name, given-name, family-name, mixed and ignore, not "${name}".`,
      );
    return role;
  });
}

export async function lookup(
  session: Session,
  file: string,
  { out, columns, header, sync }: LookupOptions,
): Promise<void> {
  const { kartei, options } = session;
  const directory = session.directory();
  const { account } = directory;
  const write = out === undefined ? null : exporter(session, out, ['xlsx', 'csv', 'vcf']);
  if (out && existsSync(out) && existsSync(file) && realpathSync(out) === realpathSync(file))
    throw new UsageError('--out would overwrite the list. Choose another file.');
  const chosen = columns === undefined ? null : rolesOf(columns);
  const list = await readListFile(file);
  for (const note of list.notes) say(describe(note, 'en'));
  const { problem } = list.layout;
  if (problem && !chosen) {
    say('Name the columns in their order with --columns, for example: --columns ignore,username');
    throw new KarteiError(problem.code, problem.detail);
  }
  if (sync || (options.demo && !options.offline && kartei.around.policy.allowFullCopy))
    await kartei.directories.copyOf(account.id).run();
  const copiedAt = await directory.use(({ meta }) => meta.get('copy')?.completedAt);
  if (copiedAt && !options.demo) say(`Using the full copy of ${new Date(copiedAt).toISOString()}.`);
  const layout = { hasHeader: header ?? list.layout.hasHeader, roles: chosen ?? list.layout.roles };
  const results = await lookUp(
    directory,
    list,
    layout,
    ({ done, total }) => total > 100 && showProgress(`${done} of ${total} rows`),
  ).finally(endProgress);

  if (options.json) {
    printJson(
      results.map(({ row, input, status, person, candidates, duplicateOf, problem }) => ({
        ...{ row, input, status, person: person && personJson(person, account) },
        ...(candidates.length > 0 && { candidates: candidates.map((each) => personJson(each, account)) }),
        ...(duplicateOf !== null && { 'duplicate-of': duplicateOf }),
        ...(problem && { code: problem.code, message: describe(problem, 'en') }),
      })),
    );
  } else if (!write) {
    const rows = results.map((each) => [
      String(each.row),
      each.input,
      each.status,
      each.person?.username ?? '',
      each.person?.formattedName ?? '',
      noteOn(each, 'en'),
    ]);
    printTable([['ROW', 'INPUT', 'STATUS', 'USERNAME', 'NAME', 'NOTE'], ...rows]);
  }
  await write?.(listSheet(list, layout.hasHeader, results, 'en'));
  const statuses = results.map(({ status }) => status);
  say(
    [...new Set(statuses)].map((status) => `${statuses.filter((each) => each === status).length} ${status}`).join(', '),
  );
  if (results.some((each) => each.problem?.code === 'needs-copy'))
    say('Stud.IP cannot search by e-mail address. Add --sync to make the full copy that this needs.');
  // A row that cannot be searched is a result. A server that went away is a failure.
  const broken = results.find(
    ({ status, problem }) => status === 'error' && !/^(row-|needs-copy|too-many-hits|not-cached)/.test(problem!.code),
  );
  if (broken) throw new KarteiError(broken.problem!.code, broken.problem!.detail);
}
