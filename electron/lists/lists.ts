import { KarteiError } from '../contract/errors';
import type { ListPurpose } from '../contract/lists';
import type { ListFile } from './list-file';
import { OpenList, type ListThread } from './open-list';

/**
 * Opens lists, one at a time for each purpose, so that a list of those who stay is never at hand for deleting.
 * A list is never stored.
 */
export class Lists {
  private readonly opened = new Map<ListPurpose, OpenList>();

  constructor(private readonly thread: ListThread) {}

  get current(): OpenList {
    return this.openFor('lookup');
  }

  /** The list to look up, if one is open. */
  get ifOpen(): OpenList | undefined {
    return this.opened.get('lookup');
  }

  openFor(purpose: ListPurpose): OpenList {
    const list = this.opened.get(purpose);
    if (!list) throw new KarteiError('list-empty');
    return list;
  }

  /** An open list that the caller has seen. With a `purpose`, only if it was opened for that. */
  get(id: string, purpose?: ListPurpose): OpenList {
    const lists = purpose ? [this.opened.get(purpose)] : [...this.opened.values()];
    const list = lists.find((each) => each?.view.id === id);
    if (!list) throw new KarteiError('list-replaced');
    return list;
  }

  /** If the file is refused, the list that was open stays so. */
  async open(file: ListFile, sheet?: string, signal?: AbortSignal, purpose: ListPurpose = 'lookup'): Promise<OpenList> {
    const list = await OpenList.read(this.thread, file, sheet, signal);
    this.opened.set(purpose, list);
    return list;
  }

  /** Without a `purpose` it closes all. */
  close(purpose?: ListPurpose): void {
    if (purpose) this.opened.delete(purpose);
    else this.opened.clear();
    this.thread.release();
  }
}
