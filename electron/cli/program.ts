import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import {
  addAccount,
  doctor,
  listAccounts,
  pruneAccounts,
  removeAccount,
  setAccount,
  wipeAccount,
} from './account-commands';
import { onlyReadsBackup, type BackupOptions } from './backup-commands';
import { changes } from './changes-command';
import { discardCleanup, keep, listCleanups, newCleanup, record, release, showCleanup } from './cleanup-commands';
import { notify } from './cleanup-notify';
import { runCleanup } from './cleanup-run';
import { deleteList, type DeleteListOptions } from './delete-list';
import { elsewhere } from './elsewhere-command';
import { journal } from './journal-command';
import { officeHours, teaching } from './lecturer-commands';
import { lookupAcross, type AcrossOptions } from './list-across';
import { lookup } from './list-commands';
import { me, memberships, show } from './people-commands';
import { protect } from './protect-command';
import { RELEASABLE } from './releases';
import { remove } from './removal-commands';
import { compareAccounts, review, reviewUnlisted } from './review-commands';
import { search } from './search-command';
import { Session, UsageError, type GlobalOptions } from './session';
import { sync } from './sync-command';

function positiveInteger(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('It must be a whole number from 1.');
  return Number(text);
}

function count(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function commaList(text: string, before: string[] = []): string[] {
  return [...before, ...text.split(',').map((each) => each.trim())];
}

function repeated(text: string, before: string[] = []): string[] {
  return [...before, text];
}

function withColumnOptions(command: Command): Command {
  return command
    .option('--columns <roles>', 'what the columns hold, such as ignore,given-name,family-name')
    .option('--header', 'the first row is a header')
    .option('--no-header', 'the first row is data')
    .option('--sheet <name>', 'the sheet to read, in place of the one that was open on saving')
    .option('--where <column=value>', 'only the rows with this value, such as Status=left; can be repeated', repeated);
}

function withListOptions(command: Command): Command {
  return withColumnOptions(command)
    .option('--include-hidden', 'also read filtered, hidden and collapsed rows')
    .option('--sync', 'make or refresh the full copy first');
}

function withReviewOptions(command: Command): Command {
  return command
    .option('--sync', 'make or refresh the full copy first')
    .option('--out <file>', 'write the result as .xlsx, .csv or .vcf');
}

function withScopeOptions(command: Command): Command {
  return command
    .option(
      '--permission <levels>',
      'only these of root, admin, dozent, tutor, autor and user, such as autor,tutor',
      commaList,
    )
    .option('--institute <name>', "only this institute's staff");
}

function withScope(command: Command): Command {
  return withScopeOptions(withReviewOptions(command));
}

function withBackupOptions(command: Command): Command {
  return command
    .option('--from <file>', "read a backup in place of this computer's data; needs no keychain")
    .option('--passphrase-stdin', "read the backup's passphrase from standard input");
}

function languageOption(description: string): Option {
  return new Option('--language <language>', description).choices(['de', 'en']);
}

type Run = <A extends unknown[]>(
  action: (session: Session, ...parameters: A) => Promise<void>,
) => (...parameters: A) => Promise<void>;

function addCleanupCommands(program: Command, run: Run): void {
  const cleanup = program
    .command('cleanup')
    .description('decide, warn, wait, delete and record, over several sittings');
  withScopeOptions(withListOptions(cleanup.command('new <name>')))
    .description('save a clean-up from a list or a review, and check its people with the server')
    .option('--list <file>', 'the people found in a list')
    .option('--dormant <days>', 'those who have not signed in on the web for this many days', positiveInteger)
    .option('--expired', 'those who are expired or locked')
    .option('--unlisted <file>', 'those whom a list of current members does not name')
    .option('--ticket <text>', 'a ticket or file number, for the record and the journal')
    .action(run(newCleanup));
  withBackupOptions(cleanup.command('list')).description('list the clean-ups').action(run(listCleanups));
  withBackupOptions(cleanup.command('show <name>'))
    .description('show every row, as last checked')
    .action(run(showCleanup));
  cleanup.command('discard <name>').description('erase a clean-up with its decisions').action(run(discardCleanup));
  cleanup
    .command('keep <name> <user>')
    .description('spare one person')
    .option('--note <text>', 'why')
    .action(run(keep));
  cleanup
    .command('release <name> [user]')
    .description('release one person, or one hold for all who have it')
    .option('--hold <hold>', 'a hold, as "show" names it')
    .option('--cause <cause>', 'one cause of "marked", as "show" names it')
    .action(run(release));
  cleanup
    .command('notify <name>')
    .description('preview a warning to those who are ready, or with --yes send it')
    .requiredOption('--due <date>', 'the first day on which they may be deleted, as YYYY-MM-DD')
    .option('--subject <text>', 'the subject')
    .option('--text <file>', 'a text file with the message, in which {name}, {username} and {due} are filled in')
    .addOption(languageOption('of the built-in message and the date (default: de)'))
    .option('--test', 'send it to yourself only')
    .option('--out <file>', 'write the recipients as .xlsx or .csv, for a mail merge')
    .option('--mark', 'send nothing, but note that they were warned in another way')
    .option('--only <user>', 'only this person; can be repeated', repeated)
    .option('--plan <code>', 'only exactly the people, the day and the text of the preview that printed this code')
    .option('--yes', 'send the messages, or with --mark note the warnings')
    .action(run(notify));
  cleanup
    .command('run <name>')
    .description('check everyone again, and with --yes delete those who are ready')
    .option('--yes', 'delete for good')
    .option('--plan <code>', 'delete only exactly the people of the preview that printed this code')
    .option('--remove-picture', 'remove the pictures too (Stud.IP 6.0 and later)')
    .action(run(runCleanup));
  withBackupOptions(cleanup.command('record <name>'))
    .description('write every row and what became of it')
    .requiredOption('--out <file>', '.xlsx or .csv')
    .addOption(languageOption('of the record').default('en'))
    .action(run(record));
  program
    .command('protect [user]')
    .description('keep a person from ever being deleted with Kartei')
    .option('--reason <text>', 'why')
    .option('--until <date>', 'the last day of the protection, as YYYY-MM-DD')
    .option('--remove', 'end the protection')
    .option('--list', 'list the protected people')
    .option('--out <file>', 'with --list: write them as .xlsx or .csv')
    .option('--import <file>', 'add the people of such a file')
    .action(run(protect));
}

function lookupOneOrMany(session: Session, file: string, flags: AcrossOptions): Promise<void> {
  return flags.on || flags.allAccounts ? lookupAcross(session, file, flags) : lookup(session, file, flags);
}

function deleteOneOrMany(
  session: Session,
  user: string | undefined,
  { list, ...flags }: DeleteListOptions & { list?: string },
): Promise<void> {
  if (user === undefined && list !== undefined) return deleteList(session, list, flags);
  if (user === undefined || list !== undefined) throw new UsageError('Name either one USER or --list FILE.');
  if (Object.keys(flags).some((name) => name !== 'yes' && name !== 'removePicture'))
    throw new UsageError('Without --list, delete takes only --yes and --remove-picture.');
  return remove(session, user, flags);
}

function assertOneOff({ url, user, account, demo, offline }: GlobalOptions): void {
  if (!url || !user || !process.env.KARTEI_PASSWORD)
    throw new UsageError('A one-off call needs --url, --user and the password in KARTEI_PASSWORD.');
  if (account !== undefined || demo || offline)
    throw new UsageError('--url cannot be combined with --account, --demo or --offline.');
}

export function createProgram(): Command {
  const program = new Command('kartei')
    .description(
      'Find and manage the people of Stud.IP installations. Shares accounts, cache and journal with the app.',
    )
    .version(version)
    .option('--account <name>', 'the account to use (search: all by default)')
    .option('--offline', 'use the cache alone')
    .option('--demo', 'use the demo installations, whose people are invented')
    .option('--json', 'print JSON')
    .option('--url <url>', 'an installation; with --user and KARTEI_PASSWORD, a one-off call that stores nothing')
    .option('--user <login>', 'the login for --url')
    .option('--ca-file <file>', 'a certificate authority to trust for --url')
    .addHelpText(
      'after',
      '\nKARTEI_HOME moves the data folder, and KARTEI_KEY_FILE stands in for a keychain.\nExit codes: 0 done, also with no hits; 1 failed; 2 wrong call.',
    )
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();

  /** `takesUrl` is for the commands to which --url is an argument, not a one-off sign-in. */
  const run =
    <A extends unknown[]>(action: (session: Session, ...parameters: A) => Promise<void>, takesUrl = false) =>
    async (...parameters: A): Promise<void> => {
      const options = program.opts<GlobalOptions>();
      const isOneOff = !takesUrl && (options.url !== undefined || options.user !== undefined);
      if (isOneOff) assertOneOff(options);
      const isLoneCheck =
        (action as unknown) === doctor && options.account === undefined && (parameters[0] ?? options.url) !== undefined;
      // Commander passes a command's own options last but one.
      const readsBackup = onlyReadsBackup(parameters.at(-2) as BackupOptions);
      if (readsBackup && options.demo) throw new UsageError('--from cannot be combined with --demo.');
      const session = await Session.open(options, isOneOff || isLoneCheck || readsBackup);
      try {
        if (isOneOff) await session.signInOnce();
        await action(session, ...parameters);
        if (session.failed) process.exitCode = 1;
      } finally {
        await session.close();
      }
    };
  const withSignIn = (command: Command): Command =>
    command
      .option('--password-stdin', 'read the password from standard input')
      .option('--browser', 'sign in with the browser (single sign-on)')
      .option('--client-id <id>', "the installation's OAuth2 client id, for --browser");

  const accounts = program.command('accounts').description('add, list, set, wipe and remove accounts');
  withSignIn(accounts.command('add <name>'))
    .description('add an account; needs --url and a sign-in')
    .action(run(addAccount, true));
  accounts.command('list').description('list the accounts').action(run(listAccounts, true));
  accounts
    .command('remove <name>')
    .description('remove an account with its secrets and cache')
    .option('--force', 'remove it even if its secrets have to stay in the keychain')
    .action(run(removeAccount, true));
  accounts
    .command('wipe <name>')
    .description("erase an account's cache, with its staff directory or full copy, and its favourites")
    .option('--keep-favourites', 'keep the favourites')
    .action(run(wipeAccount, true));
  accounts
    .command('prune')
    .description('erase the caches and secrets of accounts that are missing from the settings')
    .action(run(pruneAccounts, true));
  withSignIn(accounts.command('set <name>'))
    .description('turn deleting on or off, or sign in again')
    .option('--allow-delete', 'let this account delete people (root only)')
    .option('--no-allow-delete', 'make it read-only')
    .option('--retry', 'try the stored sign-in once more after a refusal')
    .action(run(setAccount, true));

  program
    .command('search <text...>')
    .description('search people, best match first')
    .option('--limit <n>', 'how many to print; without it 50, and guesses only up to ten', positiveInteger)
    .action(run(search));
  program.command('me').description('show your own profile').action(run(me));
  program.command('show <user>').description('show a person, by username or id').action(run(show));
  program
    .command('elsewhere <user>')
    .description("ask the other accounts' servers for this person, and show the accounts side by side")
    .action(run(elsewhere));
  program.command('memberships <user>').description("list a person's institutes").action(run(memberships));
  program.command('office-hours <user>').description("list a person's next free office hours").action(run(officeHours));
  program
    .command('teaching <user>')
    .description('list what a person teaches this semester and next')
    .action(run(teaching));
  program
    .command('sync')
    .description('make or refresh the full copy')
    .option('--staff', 'only the staff directory: the institutes and those with a post')
    .option('--privileged', 'print only those who have become root or admin')
    .action(run(sync));
  program
    .command('changes')
    .description('list what the syncs of the full copy have noticed')
    .option('--since <date>', 'only from this day or time on, such as 2027-01-31')
    .option('--privileged', 'only those who have become root or admin')
    .action(run(changes));
  withListOptions(program.command('lookup <file>'))
    .description('look up a list: a workbook, CSV, vCards, a To line or plain lines; - reads standard input')
    .option('--out <file>', 'write the result as .xlsx, .csv or .vcf')
    .option('--on <account>', 'look it up in this account, with a column each; can be repeated', repeated)
    .option('--all-accounts', 'look it up in every account, with a column each')
    .action(run(lookupOneOrMany));
  withListOptions(program.command('delete [user]').option('--list <file>', 'delete the people found in a list'))
    .description('preview a deletion, or with --yes carry it out')
    .option('--yes', 'delete for good')
    .option('--plan <code>', 'with --list: delete only exactly the people of the preview that printed this code')
    .option('--expect <n>', 'with --list: delete only if exactly this many would go', count)
    .option('--include <holds>', `with --list: release any of ${RELEASABLE.join(', ')}`, commaList)
    .option(
      '--release <cause>',
      'with --list: release one cause of "marked", as the preview names it; can be repeated',
      repeated,
    )
    .option('--remove-picture', 'remove the picture too (Stud.IP 6.0 and later)')
    .option('--out <file>', 'with --list: write the preview or the outcome as .xlsx or .csv')
    .action(run(deleteOneOrMany));
  addCleanupCommands(program, run);
  const reviews = program.command('review').description('review the accounts of an installation, from its full copy');
  withReviewOptions(reviews.command('privileged'))
    .description('every root and admin')
    .action(run(review('privileged')));
  withScope(reviews.command('dormant'))
    .description('who has not signed in on the web')
    .requiredOption('--days <n>', 'for this many days', positiveInteger)
    .action(run(review('dormant')));
  withScope(reviews.command('expired'))
    .description('who is expired or locked')
    .action(run(review('expired')));
  withReviewOptions(reviews.command('duplicates'))
    .description('who shares an e-mail address')
    .option('--names', 'also who shares nothing but the name')
    .action(run(review('duplicates')));
  withScope(withColumnOptions(reviews.command('unlisted <file>')))
    .description('whom a list of current members does not name; - reads standard input')
    .action(run(reviewUnlisted));
  withReviewOptions(program.command('compare <account> <account>'))
    .description('compare the full copies of two accounts by username')
    .action(run(compareAccounts));
  withBackupOptions(program.command('journal [text...]'))
    .description('list or search the deletion journal')
    .option('--out <file>', 'write it as .xlsx or .csv')
    .option('--verify', 'check that no entry was changed or removed')
    .option(
      '--backup <file>',
      'write it with the clean-ups and the protected people to a file that any computer can open',
    )
    .option('--restore', "with --from: add the backup's journal, clean-ups and protected people to this computer")
    .action(run(journal));
  program
    .command('doctor [url]')
    .description('check the way to an installation, or to --account')
    .action(run(doctor, true));
  return program;
}
