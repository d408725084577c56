import { KeyObject, randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import * as x509 from '@peculiar/x509';
import { scratchFolder } from './cleanup';

const ALGORITHM = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const inDays = (days: number) => new Date(Date.now() + days * 86_400_000);

export interface Issued {
  name: string;
  keys: CryptoKeyPair;
  cert: string;
  key: string;
  /** The certificate alone, as PEM, in a folder of its own. */
  file: string;
}

interface Options {
  /** None makes a root. */
  issuer?: Issued;
  /** None makes an authority. */
  hosts?: string[];
  name?: string;
  /** For a second certificate of the same authority. */
  keys?: CryptoKeyPair;
  /** Negative for one that has expired. */
  days?: number;
  /** Where it says that its issuer's certificate can be downloaded. */
  issuerLink?: string;
  extensions?: x509.Extension[];
}

/** OpenSSL looks an authority up by its name, so by default no two certificates share one. */
export async function issue(options: Options = {}): Promise<Issued> {
  const { issuer, hosts, name = `Campus ${randomUUID()}`, days = 2, issuerLink, extensions = [] } = options;
  const keys = options.keys ?? (await crypto.subtle.generateKey(ALGORITHM, true, ['sign', 'verify']));
  const altNames = hosts?.map((value) => ({ type: isIP(value) ? 'ip' : 'dns', value }) as const);
  const certificate = await x509.X509CertificateGenerator.create({
    subject: [{ CN: [name] }],
    issuer: [{ CN: [issuer?.name ?? name] }],
    notBefore: inDays(-7),
    notAfter: inDays(days),
    signingAlgorithm: ALGORITHM,
    publicKey: keys.publicKey,
    signingKey: (issuer?.keys ?? keys).privateKey,
    extensions: [
      new x509.BasicConstraintsExtension(!hosts, undefined, true),
      ...(altNames ? [new x509.SubjectAlternativeNameExtension(altNames)] : []),
      ...(issuerLink ? [new x509.AuthorityInfoAccessExtension({ caIssuers: issuerLink })] : []),
      ...extensions,
    ],
  });
  const cert = `${certificate.toString('pem')}\n`;
  const file = join(scratchFolder(), 'ca.pem');
  writeFileSync(file, cert);
  const key = KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' }).toString();
  return { name, keys, cert, key, file };
}
