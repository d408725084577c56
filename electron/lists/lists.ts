import { KarteiError } from '../contract/errors';
import type { ListFile } from './list-file';
import { OpenList, type ListThread } from './open-list';

/** Opens lists, one at a time. A list is never stored. */
export class Lists {
  private opened: OpenList | null = null;

  constructor(private readonly thread: ListThread) {}

  get current(): OpenList {
    if (!this.opened) throw new KarteiError('list-empty');
    return this.opened;
  }

  /** The open list, provided that it is the one the caller has seen. */
  get(id: string): OpenList {
    if (this.opened?.view.id !== id) throw new KarteiError('list-replaced');
    return this.opened;
  }

  /** If the file is refused, the list that was open stays so. */
  async open(file: ListFile, sheet?: string, signal?: AbortSignal): Promise<OpenList> {
    return (this.opened = await OpenList.read(this.thread, file, sheet, signal));
  }

  close(): void {
    this.opened = null;
    this.thread.release();
  }
}
