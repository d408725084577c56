import type { Handlers } from '../../contract/calls';
import { render, type Language } from '../../contract/language';
import type { ListPurpose, ListView } from '../../contract/lists';
import { listFileOf, loadListFile, type ListFile } from '../../lists/list-file';
import type { OpenList } from '../../lists/open-list';
import type { Application } from '../application';
import type { Host } from '../host';

type Names =
  | 'chooseList'
  | 'readList'
  | 'openSheet'
  | 'surveyList'
  | 'markGone'
  | 'lookUpList'
  | 'listResults'
  | 'pickCandidate'
  | 'closeList';

const ENDINGS = ['csv', 'tsv', 'txt', 'xlsx', 'xlsm', 'xls', 'ods', 'html', 'htm', 'vcf'];

export async function chooseListFile(host: Host, language: Language): Promise<ListFile | null> {
  const path = await host.chooseFile([
    { name: render(['Lists', 'Listen'], language), extensions: ENDINGS },
    { name: render(['All files', 'Alle Dateien'], language), extensions: ['*'] },
  ]);
  return path ? loadListFile(path) : null;
}

export function listHandlers({ workspace, state, jobs }: Application, host: Host): Pick<Handlers, Names> {
  const list = (): OpenList => workspace.kartei.lists.current;
  const open = async (purpose: ListPurpose, file: ListFile, sheet?: string): Promise<ListView> =>
    (await jobs.run('lookup', (signal) => workspace.kartei.lists.open(file, sheet, signal, purpose))).view;
  return {
    chooseList: async (purpose) => {
      const file = await chooseListFile(host, state.read().language);
      return file && open(purpose, file);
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
    markGone: ({ account, ids }) => list().markGone(ids, account),
    closeList: (purpose) => workspace.kartei.lists.close(purpose),
  };
}
