import type { Socket } from 'node:net';
import type { DetailedPeerCertificate, TLSSocket } from 'node:tls';
import { buildConnector } from 'undici';
import { KarteiError } from '../contract/errors';
import { explainCertificate } from './certificate-errors';
import type { TrustLevel } from './trust';

type Connect = buildConnector.connector;
export type Peer = buildConnector.Options;

/** Opens a socket, or tells why the peer's certificate was refused. Any other failure is thrown. */
function attempt(connect: Connect, peer: Peer): Promise<Socket | KarteiError> {
  return new Promise((resolve, reject) => {
    let certificate: DetailedPeerCertificate | undefined;
    const socket = connect(peer, (...[error]) => {
      if (!error) resolve(socket);
      else if (socket.authorizationError) resolve(explainCertificate(String(socket.authorizationError), certificate!));
      else reject(error);
    }) as unknown as TLSSocket;
    // Node's own listener closes a socket that it refuses, and the certificate goes with it.
    socket.prependOnceListener('secure', () => (certificate = socket.getPeerCertificate(true)));
  });
}

/**
 * Opens the sockets that requests are written to. A refused certificate leads to a new handshake on the next level of
 * trust. No request has a socket by then, so none is ever sent twice.
 */
export class Connector {
  private readonly plain = buildConnector({});
  private readonly secure = new Map<TrustLevel, Promise<Connect | null>>();
  /** By host, the level that last accepted it. */
  private readonly accepted = new Map<string, TrustLevel>();

  constructor(private readonly levels: TrustLevel[]) {}

  private secureAt(level: TrustLevel): Promise<Connect | null> {
    let connect = this.secure.get(level);
    if (!connect) {
      // Set explicitly, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn the check off.
      connect = level().then(
        (secureContext) => secureContext && buildConnector({ secureContext, rejectUnauthorized: true }),
      );
      this.secure.set(level, connect);
      connect.catch(() => this.secure.delete(level));
    }
    return connect;
  }

  /** Gives the socket, or why every level refused the certificate. Each handshake needs a tunnel of its own. */
  async open(peer: Peer, openTunnel?: () => Promise<Socket>): Promise<Socket | KarteiError> {
    if (peer.protocol !== 'https:') return openTunnel?.() ?? attempt(this.plain, peer);
    const refusals: KarteiError[] = [];
    for (const level of new Set([this.accepted.get(peer.hostname) ?? this.levels[0]!, ...this.levels])) {
      const connect = await this.secureAt(level);
      if (!connect) continue;
      const result = await attempt(connect, { ...peer, httpSocket: await openTunnel?.() });
      if (!(result instanceof KarteiError)) {
        this.accepted.set(peer.hostname, level);
        return result;
      }
      refusals.push(result);
      if (result.code === 'certificate-host') break;
    }
    // The user may now put a certificate right, so the next try reads the files again.
    this.secure.clear();
    // A level that found the issuer knows more about what is wrong than one that did not.
    const isAboutIssuer = ({ code }: KarteiError): boolean =>
      code === 'certificate-unknown' || code === 'certificate-incomplete';
    return refusals.findLast((refusal) => !isAboutIssuer(refusal)) ?? refusals.at(-1)!;
  }
}

/** Turns a function that opens sockets into what undici calls. */
export function forUndici(open: (peer: Peer) => Promise<Socket | KarteiError>): Connect {
  return (peer, done) =>
    void open(peer).then(
      (result) => (result instanceof KarteiError ? done(result, null) : done(null, result)),
      (error: Error) => done(error, null),
    );
}
