import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { InlineConfig, Plugin } from 'vite';
import { licenceList } from './licences';
import { DIST, ROOT } from './places';

const NATIVE = ['electron', 'keytar', 'libsql'];
const WORKER = { worker: 'electron/core/worker-main.ts' };
const STAMP = '.built';

function lastModified(path: string): number {
  const stats = statSync(path);
  return stats.isDirectory()
    ? Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastModified(join(path, name))))
    : stats.mtimeMs;
}

function isCurrent(folder: string): boolean {
  const sources = ['electron', 'renderer', 'build', 'package.json'].map((name) => lastModified(join(ROOT, name)));
  return existsSync(join(DIST, folder, STAMP)) && statSync(join(DIST, folder, STAMP)).mtimeMs > Math.max(...sources);
}

function nodeBundle(folder: string, entries: Record<string, string>, banner = ''): InlineConfig {
  const output = {
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name]-[hash].cjs',
    dynamicImportInCjs: false,
    banner: ({ isEntry }: { isEntry: boolean }) => (isEntry ? banner : ''),
  } as const;
  return {
    root: ROOT,
    ssr: { noExternal: true, external: NATIVE },
    build: {
      ssr: true,
      target: 'node20',
      outDir: join(DIST, folder),
      emptyOutDir: true,
      rolldownOptions: { input: entries, external: NATIVE, output },
    },
  };
}

export async function rendererConfig(): Promise<InlineConfig> {
  const { svelte } = await import('@sveltejs/vite-plugin-svelte');
  return {
    configFile: false,
    root: join(ROOT, 'renderer'),
    plugins: [svelte({ configFile: false, compilerOptions: { runes: true } })],
    build: {
      // The Chromium of the test runtime, which is the oldest that Kartei runs on.
      target: 'chrome146',
      outDir: join(DIST, 'renderer'),
      emptyOutDir: true,
      assetsInlineLimit: 0,
      modulePreload: false,
      cssCodeSplit: false,
    },
  };
}

/** Builds one folder of `dist` unless it is up to date, and lists the licences of what went into it. */
async function bundle(folder: string, configs: () => Promise<InlineConfig[]>): Promise<void> {
  if (isCurrent(folder)) return;
  const { build } = await import('vite');
  const modules = new Set<string>();
  const collect: Plugin = {
    name: 'modules',
    renderChunk: (_, chunk) => void chunk.moduleIds.forEach((id) => modules.add(id)),
  };
  for (const config of await configs())
    await build({ ...config, configFile: false, logLevel: 'error', plugins: [config.plugins, collect] });
  writeFileSync(join(DIST, folder, 'THIRD-PARTY-LICENSES.txt'), licenceList(modules));
  writeFileSync(join(DIST, folder, STAMP), '');
}

export function buildCommand(): Promise<void> {
  return bundle('cli', async () => [
    nodeBundle('cli', { kartei: 'electron/cli/main.ts', ...WORKER }, '#!/usr/bin/env node'),
  ]);
}

export function buildMain(): Promise<void> {
  return bundle('app', async () => {
    const { CALLS } = await import('../electron/contract/calls');
    // A sandboxed preload cannot load other files, so it is a build of its own.
    const preload = nodeBundle('app', { preload: 'electron/main/preload.ts' });
    return [
      nodeBundle('app', { main: 'electron/main/main.ts', ...WORKER }),
      {
        ...preload,
        build: { ...preload.build, emptyOutDir: false },
        define: { CALL_NAMES: JSON.stringify(Object.keys(CALLS)) },
      },
    ];
  });
}

export async function buildAll(): Promise<void> {
  await buildCommand();
  await buildMain();
  await bundle('renderer', async () => [await rendererConfig()]);
}
