import { spawn } from 'node:child_process';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { appArmorRemedy } from './apparmor';
import { buildAll, buildMain, rendererConfig } from './bundle';
import { CACHE, ROOT } from './places';
import { exitCodeOf, IS_ROOT, Stop } from './processes';
import { findRuntime, SANDBOX_FLAGS } from './runtime';
import { demoInTerminal } from './terminal-demo';

const HAS_DISPLAY = process.platform !== 'linux' || !!(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

function assertDisplay(): void {
  if (HAS_DISPLAY) return;
  throw new Stop(
    'There is no display to open a window on. Run one of these instead:\n  npm run demo\n  npm run -s kartei -- --help\n  npm test',
  );
}

/** Editors that are themselves Electron apps set this variable in their terminals. */
function environment(extra: Record<string, string> = {}): NodeJS.ProcessEnv {
  return { ...process.env, ELECTRON_RUN_AS_NODE: undefined, ...extra };
}

/** Only after a failure: a profile may already allow the sandbox, which cannot be told beforehand. */
function adviseOnSandbox(executable: string): void {
  const remedy = IS_ROOT ? null : appArmorRemedy(executable);
  if (remedy) console.error(remedy);
}

export async function launch(demo: boolean, args: string[]): Promise<number> {
  if (demo && !HAS_DISPLAY) return demoInTerminal();
  assertDisplay();
  const { executable } = await findRuntime(demo || args.includes('--test-runtime'));
  await buildAll();
  const flags = [...SANDBOX_FLAGS, ...args.filter((arg) => arg !== '--test-runtime'), ...(demo ? ['--demo'] : [])];
  const code = await exitCodeOf(executable, [ROOT, ...flags], {
    env: environment(demo ? { KARTEI_HOME: join(CACHE, 'demo') } : {}),
  });
  if (code !== 0) adviseOnSandbox(executable);
  return code;
}

/** The demo with hot reload. A change to the main process restarts the app. */
export async function develop(): Promise<number> {
  assertDisplay();
  const { executable } = await findRuntime(true);
  const { createServer } = await import('vite');
  const server = await (
    await createServer({
      ...(await rendererConfig()),
      server: { host: '127.0.0.1' },
      optimizeDeps: { include: ['dompurify'] },
    })
  ).listen();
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
