import { X509Certificate } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import tls from 'node:tls';
import { KarteiError } from '../contract/errors';
import { desktopVariable } from './desktop-variable';

const PEM = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;
const BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];

export function certificatesInText(text: string): string[] {
  return text.match(PEM) ?? [];
}

async function certificatesIfPresent(paths: (string | undefined)[]): Promise<string[]> {
  const texts = await Promise.all(paths.map(async (path) => (path ? readFile(path, 'latin1').catch(() => '') : '')));
  return texts.flatMap(certificatesInText);
}

/** On Windows and macOS, Electron takes this variable out of the installed app's environment. See build/fuses.ts. */
async function extraCertificatesFile(): Promise<string | undefined> {
  return process.env.NODE_EXTRA_CA_CERTS ?? (process.versions.electron && desktopVariable('NODE_EXTRA_CA_CERTS'));
}

/** The authorities in SSL_CERT_FILE and NODE_EXTRA_CA_CERTS. */
export async function variableCertificates(): Promise<string[]> {
  return certificatesIfPresent([process.env.SSL_CERT_FILE, await extraCertificatesFile()]);
}

/** The system's authorities. Reading them blocks the thread, on some Macs for most of a minute. */
export async function systemCertificates(): Promise<string[]> {
  // Node 22.15 and later read the system's store. The command also runs on older ones, which can read only files.
  const store = typeof tls.getCACertificates === 'function' ? tls.getCACertificates('system') : [];
  return store.length ? store : certificatesIfPresent(BUNDLES);
}

/** The certificates in an account's CA file, which is PEM or DER. */
export async function caFileCertificates(path: string): Promise<string[]> {
  try {
    const file = await stat(path);
    if (!file.isFile() || file.size > 2_000_000) throw new RangeError();
    const bytes = await readFile(path);
    // Without its zero bytes, UTF-16 is the same text.
    return (bytes.toString('latin1').replaceAll('\0', '').match(PEM) ?? [bytes]).map((each) =>
      new X509Certificate(each).toString(),
    );
  } catch {
    throw new KarteiError('ca-file', path);
  }
}
