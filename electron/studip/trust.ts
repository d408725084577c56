import tls from 'node:tls';
import { caFileCertificates, variableCertificates } from './certificates';
import type { SystemStore } from './system-store';

/** Makes a set of trusted certificates. Null if it would add nothing to the sets before it. */
export type TrustLevel = () => Promise<tls.SecureContext | null>;

/** What a peer's certificate is checked against, one level after the other. The dearest to read comes last. */
export function trustLevels(caFile: string, store: SystemStore): TrustLevel[] {
  const nearest = async (): Promise<string[]> => [
    ...tls.rootCertificates,
    ...(caFile ? await caFileCertificates(caFile) : []),
  ];
  const widened = async (more: string[]): Promise<tls.SecureContext | null> =>
    more.length ? tls.createSecureContext({ ca: [...new Set([...(await nearest()), ...more])] }) : null;
  return [
    // An intermediate in the CA file counts without its root, since the user chose it. That must not hold on the other
    // levels: Windows and macOS also keep intermediates that nobody has decided to trust.
    async () => tls.createSecureContext({ ca: await nearest(), allowPartialTrustChain: true }),
    async () => widened(await variableCertificates()),
    async () => widened([...(await variableCertificates()), ...(await store.certificates())]),
  ];
}
