import type { ExportFormat } from '../contract/calls';
import { writeNewFile } from '../storage/files';
import { pullAll, type Pull } from '../worker/batches';
import type { WorkerThread } from '../worker/worker-thread';
import type { Card, ExportSheet } from './sheet';

export type Output = { path: string; format: ExportFormat };
export type ExportThread = WorkerThread<typeof EXPORT_JOBS>;

/** The writers are loaded on first use, since most work on a list needs none. */
export async function writeSheet({ path, format }: Output, sheet: ExportSheet): Promise<void> {
  const { encodeSheet } = await import('./encode');
  await writeNewFile(path, encodeSheet(sheet, format));
}

/** What the worker thread for exports does. */
export const EXPORT_JOBS = {
  async writeSheet(output: Output, main: { rows: Pull<string[]>; cards: Pull<Card> }): Promise<void> {
    const isCards = output.format === 'vcf';
    await writeSheet(output, {
      rows: isCards ? [] : await pullAll(main.rows),
      cards: isCards ? await pullAll(main.cards) : [],
    });
  },
};
