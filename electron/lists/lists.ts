import { KarteiError } from '../contract/errors';
import type { ListPurpose } from '../contract/lists';
import type { Cells } from './jobs';
import type { ListFile } from './list-file';
import { cellsOf, OpenList, type DeletedOn, type ListThread } from './open-list';

/**
 * Opens lists, one at a time for each purpose, so that a list of those who stay is never at hand for deleting.
 * A list is stored only as the rows of a clean-up.
 */
export class Lists {
  private readonly opened = new Map<ListPurpose, OpenList>();

  constructor(
    private readonly thread: ListThread,
    private readonly deletedOn: DeletedOn,
  ) {}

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
    const list = await OpenList.read(this.thread, file, sheet, signal, this.deletedOn);
    this.opened.set(purpose, list);
    return list;
  }

  /** Reads a file without opening it as a list. */
  cellsOf(file: ListFile): Promise<Cells[]> {
    return cellsOf(this.thread, file);
  }

  /** Without a `purpose` it closes all. */
  close(purpose?: ListPurpose): void {
    if (purpose) this.opened.delete(purpose);
    else this.opened.clear();
    this.thread.release();
  }
}
