import { KarteiError } from '../../electron/contract/errors';
import {
  maxListBytes,
  type ColumnRole,
  type ListLayout,
  type ListPurpose,
  type ListSurvey,
  type ListView,
} from '../../electron/contract/lists';
import { call } from '../platform/bridge.svelte';
import { Task } from '../platform/task.svelte';

/** An open list, with the columns and rows that the user has chosen. It stays while they look at other places. */
export class OpenFile {
  readonly task = new Task('lookup');
  readonly surveying = new Task();
  list = $state.raw<ListView | null>(null);
  hasHeader = $state(false);
  includeHidden = $state(false);
  roles = $state<ColumnRole[]>([]);
  where = $state.raw<Record<string, string[]>>({});
  survey = $state.raw<ListSurvey | null>(null);
  readonly layout = $derived<ListLayout>({
    hasHeader: this.hasHeader,
    includeHidden: this.includeHidden,
    roles: [...this.roles],
    where: this.where,
  });

  constructor(private readonly purpose: ListPurpose) {}

  protected reset(list: ListView | null): void {
    this.surveying.abandon();
    this.list = list;
    this.hasHeader = list?.hasHeader ?? false;
    this.roles = list?.roles ?? [];
    // A member who is filtered out is a member all the same.
    this.includeHidden = this.purpose === 'members';
    this.where = {};
    this.survey = null;
  }

  private async open(read: () => Promise<ListView | null>): Promise<void> {
    this.task.cancel();
    const list = await this.task.run(read);
    if (list) this.reset(list);
  }

  choose(): Promise<void> {
    return this.open(() => call('chooseList', this.purpose));
  }

  openFile(file: File): Promise<void> {
    return this.open(async () => {
      const bytesOf = (blob: Blob): Promise<Uint8Array<ArrayBuffer>> =>
        blob.arrayBuffer().then(
          (content) => new Uint8Array(content),
          () => Promise.reject(new KarteiError('file-unreadable', file.name)),
        );
      if (file.size > maxListBytes(await bytesOf(file.slice(0, 4)))) throw new KarteiError('list-too-big');
      return call('readList', { name: file.name, bytes: await bytesOf(file), purpose: this.purpose });
    });
  }

  openSheet(sheet: string): Promise<void> {
    return this.open(() => call('openSheet', { sheet, purpose: this.purpose }));
  }

  async loadSurvey(): Promise<void> {
    const { list, layout } = this;
    const survey = list && (await this.surveying.run(() => call('surveyList', { list: list.id, layout })));
    if (survey) this.survey = survey;
  }

  tick(key: string, value: string, on: boolean): void {
    const { [key]: before = [], ...others } = this.where;
    const values = [...before.filter((each) => each !== value), ...(on ? [value] : [])];
    this.where = values.length ? { ...others, [key]: values } : others;
  }

  close(): void {
    this.task.abandon();
    this.reset(null);
    void call('closeList', this.purpose);
  }
}

/** The list of those who stay. It has no way to a look-up, and so none to deleting its people. */
export const memberList = new OpenFile('members');
