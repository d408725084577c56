import { spawn } from 'node:child_process';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { appArmorRemedy } from './apparmor';
import { buildAll, buildMain, rendererConfig } from './bundle';
import { CACHE, ROOT } from './places';
import { exitCodeOf, IS_ROOT, Missing, Stop } from './processes';
import { findRuntime, SANDBOX_FLAGS, TEST_RUNTIME_FLAG } from './runtime';
import { demoInTerminal } from './terminal-demo';

const HAS_DISPLAY = process.platform !== 'linux' || !!(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

function assertDisplay(): void {
  if (HAS_DISPLAY) return;
  throw new Stop(
    'There is no display to open a window on. Run one of these instead:\n  npm run demo\n  npm run -s kartei -- --help\n  npm test',
  );
}

/** Editors that are themselves Electron apps set ELECTRON_RUN_AS_NODE in their terminals. */
function environment(extra: Record<string, string> = {}): NodeJS.ProcessEnv {
  return { ...process.env, ELECTRON_RUN_AS_NODE: undefined, ...extra };
}

/** Called only after a failed start: an AppArmor profile may already allow the sandbox, which cannot be told beforehand. */
function adviseOnSandbox(executable: string): void {
  const remedy = IS_ROOT ? null : appArmorRemedy(executable);
  if (remedy) console.error(remedy);
}

async function openApp(executable: string, args: string[], variables: Record<string, string> = {}): Promise<number> {
  await buildAll();
  const flags = [...SANDBOX_FLAGS, ...args.filter((arg) => arg !== TEST_RUNTIME_FLAG)];
  const code = await exitCodeOf(executable, [ROOT, ...flags], { env: environment(variables) });
  if (code !== 0) adviseOnSandbox(executable);
  return code;
}

export async function start(args: string[]): Promise<number> {
  assertDisplay();
  const { executable } = await findRuntime(args.includes(TEST_RUNTIME_FLAG));
  return openApp(executable, args);
}

/** In a window if one can be opened, and otherwise in the terminal. */
export async function demo(args: string[]): Promise<number> {
  if (!HAS_DISPLAY) return demoInTerminal('There is no display');
  try {
    const { executable } = await findRuntime(true);
    return await openApp(executable, [...args, '--demo'], { KARTEI_HOME: join(CACHE, 'demo') });
  } catch (error) {
    if (!(error instanceof Missing)) throw error;
    const code = await demoInTerminal('Electron is not at hand');
    // Last, or the demo would scroll it out of sight.
    console.error(`\nNo window was opened. ${error.message}`);
    return code;
  }
}

/** The demo with hot reload. A change to the main process restarts the app. */
export async function develop(): Promise<number> {
  assertDisplay();
  const { executable } = await findRuntime(true);
  const { createServer } = await import('vite');
  const server = await createServer({
    ...(await rendererConfig()),
    server: { host: '127.0.0.1' },
    optimizeDeps: { include: ['dompurify'] },
  });
  await server.listen();
  const env = environment({
    KARTEI_HOME: join(CACHE, 'dev'),
    KARTEI_DEV_SERVER: new URL(server.resolvedUrls!.local[0]!).origin,
  });
  for (let changed = true; changed;) {
    changed = false;
    await buildMain().catch((error: unknown) => console.error(error));
    const app = spawn(executable, [ROOT, ...SANDBOX_FLAGS, '--demo'], { stdio: 'inherit', env });
    const watcher = watch(join(ROOT, 'electron'), { recursive: true }, () => {
      if (!changed) changed = app.kill();
    });
    const code = await new Promise((resolve) => app.on('exit', resolve));
    watcher.close();
    if (code !== 0 && !changed) adviseOnSandbox(executable);
  }
  await server.close();
  return 0;
}
