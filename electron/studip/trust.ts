import tls from 'node:tls';
import { caFileCertificates, variableCertificates } from './certificates';
import { withoutLoops, withoutRoot } from './chains';
import type { SystemStore } from './system-store';

/** Makes a set of trusted certificates. Null if it would add nothing to the sets before it. */
export type TrustLevel = () => Promise<tls.SecureContext | null>;

/** What a peer's certificate is checked against, one level after the other. The dearest to read comes last. */
export function trustLevels(caFile: string, store: SystemStore): TrustLevel[] {
  const chosen = async (): Promise<string[]> => (caFile ? caFileCertificates(caFile) : []);
  const including = async (more: string[]): Promise<tls.SecureContext> =>
    tls.createSecureContext({
      ca: [...tls.rootCertificates, ...withoutLoops([...new Set([...(await chosen()), ...more])])],
    });
  const widened = (more: string[]): Promise<tls.SecureContext> | null => (more.length ? including(more) : null);
  return [
    () => including([]),
    // An intermediate in the CA file counts without its root, since the user chose it. That must not hold on the other
    // levels: Windows and macOS also keep intermediates that nobody has decided to trust.
    async () => {
      const ca = withoutRoot(await chosen());
      return ca.length ? tls.createSecureContext({ ca, allowPartialTrustChain: true }) : null;
    },
    async () => widened(await variableCertificates()),
    async () => widened([...(await variableCertificates()), ...(await store.certificates())]),
  ];
}
