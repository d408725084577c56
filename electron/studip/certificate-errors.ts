import type { DetailedPeerCertificate } from 'node:tls';
import { KarteiError } from '../contract/errors';

const NO_ISSUER = /^UNABLE_TO_(GET_ISSUER|VERIFY_LEAF)/;

/** The peer chooses this text and is not trusted, so only what belongs in a name is shown. */
function issuerName({ issuer }: DetailedPeerCertificate): string {
  const name = String(issuer?.CN ?? issuer?.O ?? '');
  return name.replace(/[^\p{L}\p{N} .,&'()-]/gu, '').slice(0, 64) || '?';
}

/**
 * A certificate that comes without its issuer's looks the same whether that is an intermediate or an unknown root. The
 * sign of the first is a link to the issuer's certificate, which a browser follows and Kartei does not.
 */
function lacksIntermediate(code: string, { issuerCertificate, infoAccess }: DetailedPeerCertificate): boolean {
  return NO_ISSUER.test(code) && !issuerCertificate && !!infoAccess?.['CA Issuers - URI'];
}

/** Names why a certificate was refused, from the code that Node gives. */
export function explainCertificate(code: string, certificate: DetailedPeerCertificate): KarteiError {
  if (code === 'ERR_TLS_CERT_ALTNAME_INVALID') return new KarteiError('certificate-host');
  if (/^CERT_(HAS_EXPIRED|NOT_YET_VALID)$/.test(code)) return new KarteiError('certificate-expired');
  if (lacksIntermediate(code, certificate)) return new KarteiError('certificate-incomplete', issuerName(certificate));
  if (NO_ISSUER.test(code) || /SELF_SIGNED|^CERT_|^INVALID_CA/.test(code))
    return new KarteiError('certificate-unknown');
  return new KarteiError('certificate-invalid', code);
}

/** The same refusal for the certificate of an HTTPS proxy, about which the server's operators can do nothing. */
export function asProxyRefusal({ code, detail }: KarteiError, proxy: URL): KarteiError {
  return code === 'certificate-incomplete'
    ? new KarteiError('proxy-certificate-incomplete', detail)
    : new KarteiError('proxy-certificate', proxy.host);
}
