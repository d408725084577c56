import type { Problem } from '../contract/errors';

/* eslint-disable @typescript-eslint/no-explicit-any -- each job has its own types, which `WorkerThread.run` checks */

/** What a job may ask of the main thread while it runs. */
export type Callbacks = Record<string, (...args: any[]) => Promise<unknown>>;
export type Jobs = Record<string, (input: any, main: any) => Promise<unknown>>;

export type Result = { value: unknown } | { problem: Problem };

export type ToWorker = { job: string; input: unknown; callbacks: string[] } | { answerTo: number; result: Result };
export type FromWorker = { call: number; name: string; args: unknown[] } | { result: Result };
