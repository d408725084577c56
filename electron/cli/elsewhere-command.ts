import { LIKENESS_LABELS, type Counterpart, type Elsewhere } from '../contract/elsewhere';
import { describe } from '../contract/errors';
import type { ComparedField, Person } from '../contract/people';
import { identify } from '../directory/identify';
import { checkElsewhere } from '../elsewhere/check';
import { listFields } from '../people/record';
import { personJson, printJson, printMessage, printTable } from './output';
import { UsageError, type Session } from './session';

function cellsOf(person: Person, differences: ComparedField[] = []): string[] {
  const cells: Record<ComparedField, string> = {
    name: person.formattedName,
    username: person.username,
    email: person.email || '(hidden)',
    permission: person.permission,
    locked: person.locked === undefined ? '(not told)' : person.locked ? 'yes' : 'no',
  };
  return Object.entries(cells).map(([field, text]) =>
    differences.some((each) => each === field) ? `${text} *` : text,
  );
}

function rowsOf(name: string, { status, matches, others }: Elsewhere): string[][] {
  const rowOf = ({ person, likeness, differences }: Counterpart): string[] => [
    name,
    LIKENESS_LABELS[likeness][0].toLowerCase(),
    ...cellsOf(person, differences),
  ];
  const nobody = [name, status === 'none' ? 'none under this name' : 'unknown', '', '', '', '', ''];
  return [...(matches.length ? matches.map(rowOf) : [nobody]), ...others.map(rowOf)];
}

export async function elsewhere(session: Session, user: string): Promise<void> {
  const { kartei, options } = session;
  if (options.offline) throw new UsageError('elsewhere asks the servers, and cannot be combined with --offline.');
  const own = session.directory();
  const all = kartei.directories.all();
  if (all.every(({ account }) => account.record.site === own.account.record.site))
    throw new UsageError('There is no account on another installation. Add one with "kartei accounts add".');
  const { person, elsewhere: answers } = await checkElsewhere(listFields(await identify(own, user)), own, all);
  const nameOf = (id: string): string => kartei.accounts.get(id).record.name;
  if (options.json) {
    const jsonOf = (each: Person, account: string): object => ({
      ...personJson(each, kartei.accounts.get(account)),
      locked: each.locked ?? null,
    });
    const listOf = (counterparts: Counterpart[], account: string): object[] =>
      counterparts.map((each) => ({ ...each, person: jsonOf(each.person, account) }));
    printJson({
      person: jsonOf(person, own.account.id),
      elsewhere: answers.map(({ account, status, problem, matches, others }) => ({
        account: nameOf(account),
        status,
        matches: listOf(matches, account),
        others: listOf(others, account),
        ...(problem && { code: problem.code, message: describe(problem, 'en') }),
      })),
    });
  } else {
    const rows = answers.flatMap((answer) => rowsOf(nameOf(answer.account), answer));
    printTable([
      ['ACCOUNT', 'STATUS', 'NAME', 'USERNAME', 'E-MAIL', 'PERMISSION', 'LOCKED'],
      [own.account.record.name, 'this account', ...cellsOf(person)],
      ...rows,
    ]);
    if (answers.some(({ matches, others }) => [...matches, ...others].some(({ differences }) => differences.length)))
      printMessage('* differs from this account.');
  }
  for (const { account, problem } of answers)
    if (problem) printMessage(`${nameOf(account)}: ${describe(problem, 'en')}`);
  session.failed = answers.some(({ problem }) => problem && problem.code !== 'sees-only-visible');
}
