// `record HOME COUNT` writes that many deletions into a journal. `tamper HOME SQL` changes it behind Kartei's back.
import { join } from 'node:path';
import { SystemKeychain } from '../../electron/accounts/keychain';
import { Journal } from '../../electron/journal/journal';
import { Locks } from '../../electron/storage/locks';
import { record, tamper } from '../support/journal';

const [action, home, argument] = process.argv.slice(2);
if (action === 'tamper') await tamper(home, argument);
else {
  const journal = new Journal({ home, keychain: new SystemKeychain(), locks: new Locks(join(home, 'locks')) });
  await record(journal, 1, Number(argument));
}
