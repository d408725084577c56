import type { WorkerThread } from '../worker/worker-thread';
import { systemCertificates } from './certificates';

export const CERTIFICATE_JOBS = { systemCertificates };

export type CertificateThread = WorkerThread<typeof CERTIFICATE_JOBS>;
