import type { ExportThread } from '../exports/jobs';
import type { ListThread } from '../lists/open-list';
import type { IndexThread } from '../search/people-index';
import type { CertificateThread } from '../studip/jobs';
import { WorkerThread } from '../worker/worker-thread';

export type Threads = { lists: ListThread; exports: ExportThread; index: IndexThread; certificates: CertificateThread };

/** One thread per kind of work, so that a long look-up delays neither the index nor the export of anything else. */
export function createThreads(file: string): Threads {
  return {
    lists: new WorkerThread({ file, table: 'lists', maxMegabytes: 1024 }),
    exports: new WorkerThread({ file, table: 'exports', maxMegabytes: 1024 }),
    index: new WorkerThread({ file, table: 'index', maxMegabytes: 2048 }),
    certificates: new WorkerThread({ file, table: 'certificates', maxMegabytes: 1024 }),
  };
}
