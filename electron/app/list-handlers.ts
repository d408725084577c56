import { basename } from 'node:path';
import type { Handlers } from '../contract/calls';
import { render } from '../contract/language';
import type { ListPurpose, ListView } from '../contract/lists';
import type { Save } from '../core/exports';
import { listFileOf, loadListFile, type ListFile } from '../lists/list-file';
import type { OpenList } from '../lists/open-list';
import { listedPeople } from '../removal/listed-people';
import type { Application } from './application';
import type { Host } from './host';

type Names =
  | 'chooseList'
  | 'readList'
  | 'openSheet'
  | 'surveyList'
  | 'listTargets'
  | 'markGone'
  | 'lookUpList'
  | 'listResults'
  | 'pickCandidate'
  | 'closeList'
  | 'exportFile'
  | 'copyAddresses'
  | 'exportEvents'
  | 'checkJournal';

const ENDINGS = ['csv', 'tsv', 'txt', 'xlsx', 'xlsm', 'xls', 'ods', 'html', 'htm', 'vcf'];

export function listHandlers({ workspace, state, jobs }: Application, host: Host): Pick<Handlers, Names> {
  const list = (): OpenList => workspace.kartei.lists.current;
  const open = async (purpose: ListPurpose, file: ListFile, sheet?: string): Promise<ListView> =>
    (await jobs.run('lookup', (signal) => workspace.kartei.lists.open(file, sheet, signal, purpose))).view;
  const saveAs = async (ending: string, save: Save): Promise<string | null> => {
    const name = `kartei-${new Date().toLocaleDateString('sv')}.${ending}`;
    const path = await host.chooseSavePath(name, [{ name: ending.toUpperCase(), extensions: [ending] }]);
    if (path) await save(path);
    return path && basename(path);
  };
  return {
    chooseList: async (purpose) => {
      const { language } = state.read();
      const path = await host.chooseFile([
        { name: render(['Lists', 'Listen'], language), extensions: ENDINGS },
        { name: render(['All files', 'Alle Dateien'], language), extensions: ['*'] },
      ]);
      return path ? open(purpose, await loadListFile(path)) : null;
    },
    readList: ({ name, bytes, purpose }) => open(purpose, listFileOf(name, bytes)),
    openSheet: ({ sheet, purpose }) => open(purpose, workspace.kartei.lists.openFor(purpose).file, sheet),
    surveyList: ({ list: id, layout }) => workspace.kartei.lists.get(id).survey(layout),
    lookUpList: async ({ list: id, accounts, ...layout }) => {
      const directories = [...new Set(accounts)].map((account) => workspace.kartei.directories.get(account));
      const outcomes = await jobs.run('lookup', (signal, onProgress) =>
        workspace.kartei.lists.get(id, 'lookup').lookUpOn(directories, layout, onProgress, signal),
      );
      return outcomes.map(({ account, pages, numberProblem }) => ({ account, rows: pages.length, numberProblem }));
    },
    listResults: ({ account, offset }) => list().resultsFrom(account, offset),
    pickCandidate: ({ account, row, id }) => list().pick(row, id, account),
    listTargets: ({ list: id, account }) => {
      const { lists, accounts, journal } = workspace.kartei;
      return jobs.run('lookup', (signal) =>
        listedPeople(lists.get(id, 'lookup'), accounts.get(account), journal, signal),
      );
    },
    markGone: ({ account, ids }) => list().markGone(ids, account),
    closeList: (purpose) => workspace.kartei.lists.close(purpose),
    exportFile: async ({ source, format }) =>
      saveAs(format, await workspace.kartei.exports.prepare(source, format, state.read().language)),
    copyAddresses: async (source) => {
      const addresses = await workspace.kartei.exports.addresses(source);
      if (addresses.length) await host.copyText(addresses.join('; '));
      return addresses.length;
    },
    exportEvents: async ({ account, id, from, until }) =>
      saveAs('ics', await workspace.kartei.exports.prepareCalendar(account, id, from, until)),
    checkJournal: async () => (await workspace.kartei.journal.read()).check,
  };
}
