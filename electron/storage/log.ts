import { appendFileSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { toProblem } from '../contract/errors';
import { PRIVATE_FOLDER } from './files';

const MAX_BYTES = 512 * 1024;

/** Two rotating files. Callers pass fixed words, route patterns and numbers; of an error only the code is kept. */
export class Log {
  constructor(private readonly folder: string | null) {}

  write(event: string, ...facts: (string | number)[]): void {
    if (!this.folder) return;
    const path = join(this.folder, 'kartei.log');
    try {
      const size = statSync(path, { throwIfNoEntry: false })?.size;
      if (size === undefined) mkdirSync(this.folder, PRIVATE_FOLDER);
      else if (size > MAX_BYTES) renameSync(path, join(this.folder, 'kartei.1.log'));
      appendFileSync(path, `${new Date().toISOString()} ${[event, ...facts].join(' ')}\n`, { mode: 0o600 });
    } catch {
      // A log that cannot be written must not fail the work it describes.
    }
  }

  failure(event: string, error: unknown): void {
    const { code, detail } = toProblem(error);
    if (code !== 'cancelled') this.write(event, 'failed', code, code === 'unexpected' ? (detail ?? '') : '');
  }

  tail(lines: number): string {
    try {
      return this.folder
        ? readFileSync(join(this.folder, 'kartei.log'), 'utf8').split('\n').slice(-lines).join('\n')
        : '';
    } catch {
      return '';
    }
  }
}
