// The entry of every worker thread. It is a bundle of its own, `worker.cjs`, beside the app's and the command's.
import { parentPort, workerData } from 'node:worker_threads';
import { serveJobs } from '../worker/serve';

const TABLES = {
  lists: async () => (await import('../lists/jobs')).LIST_JOBS,
  exports: async () => (await import('../exports/jobs')).EXPORT_JOBS,
  index: async () => (await import('../search/jobs')).INDEX_JOBS,
  certificates: async () => (await import('../studip/jobs')).CERTIFICATE_JOBS,
};

void TABLES[workerData as keyof typeof TABLES]().then((jobs) => serveJobs(parentPort!, jobs));
