import { existsSync, readFileSync } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { certificatesInText, systemCertificates, variableCertificates } from '../electron/studip/certificates';
import { ROOT } from './places';
import { exitCodeOf } from './processes';

const FETCH = pathToFileURL(join(ROOT, 'build', 'download-fetch.mjs')).href;

function installedElectron(folder: string): string | null {
  const note = join(folder, 'path.txt');
  const path = existsSync(note) ? join(folder, 'dist', readFileSync(note, 'utf8')) : null;
  return path && existsSync(path) ? path : null;
}

/** The authorities in npm's `cafile` and `ca` settings. Like npm, this ignores a file that is not there. */
async function npmCertificates(): Promise<string[]> {
  const { npm_config_cafile: file, npm_config_ca: inline = '' } = process.env;
  const text = file ? await readFile(file, 'latin1').catch(() => '') : '';
  return certificatesInText(text + inline);
}

/** A proxy that inspects TLS signs with an authority that the system or npm knows, but Node does not. */
async function runInstaller(folder: string): Promise<void> {
  const scratch = await mkdtemp(join(tmpdir(), 'kartei-download-'));
  try {
    const authorities = join(scratch, 'authorities.pem');
    const sources = await Promise.all([npmCertificates(), systemCertificates(), variableCertificates()]);
    await writeFile(authorities, sources.flat().join('\n'));
    await exitCodeOf(process.execPath, ['--import', FETCH, join(folder, 'install.js')], {
      stdio: ['ignore', 2, 2],
      env: { ...process.env, NODE_EXTRA_CA_CERTS: authorities },
    });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** The executable of the `electron` package in `folder`, downloaded if need be. A failure is printed, and gives null. */
export async function officialElectron(folder: string): Promise<string | null> {
  if (!installedElectron(folder)) await runInstaller(folder);
  return installedElectron(folder);
}
