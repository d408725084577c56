import { join } from 'node:path';
import { buildAll } from './bundle';
import { onPrivateDesktop } from './desktop';
import { findRuntime } from './runtime';

const SCRIPT = ['--expose-gc', '--max-old-space-size=8192', '--import', 'tsx', join('test', 'bench', 'main.ts')];

export async function bench(parts: string[]): Promise<number> {
  await buildAll();
  const { executable } = await findRuntime(true);
  return onPrivateDesktop([...SCRIPT, ...parts], { variables: { KARTEI_ELECTRON: executable }, opensWindows: true });
}
