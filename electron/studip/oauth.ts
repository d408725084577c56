import * as oauth from 'oauth4webapi';
import { hasCode, KarteiError } from '../contract/errors';
import { errorOf, isStudipPage, parseJson } from './answer';
import type { ConnectionOptions } from './connection';
import type { RawAnswer } from './network';
import { listenForRedirect } from './oauth-listener';

export interface Tokens {
  access: string;
  refresh: string;
  expiresAt: number;
}

export type OAuthTarget = Pick<ConnectionOptions, 'network' | 'site' | 'caFile' | 'timing'> & { clientId: string };

export interface Browser {
  open(url: string): Promise<void>;
  /** A denial never arrives, because Stud.IP drops the port from that redirect. Only this limit ends the wait. */
  waitMs: number;
}

function serverOf({ site }: OAuthTarget): oauth.AuthorizationServer {
  return { issuer: site, token_endpoint: `${site}/dispatch.php/api/oauth2/token` };
}

/** How Stud.IP's OAuth library words a refused token, code or client. These texts are not translated. */
const REFUSALS =
  /The refresh token is invalid|Client authentication failed|The provided authorization grant|The request is missing a required parameter|The requested scope is invalid|grant type is not supported/;

/**
 * Whether the grant itself was refused, which signs the account out. 6.x refuses with a 500 and its error page. An
 * outage is a 500 too, but bare text, a proxy's page, or that error page with another cause in its details.
 */
function isRefusal(answer: RawAnswer): boolean {
  if (answer.status !== 500) return answer.status === 400 || answer.status === 401;
  const page = answer.body.toString('utf8');
  return REFUSALS.test(page) || (isStudipPage(answer) && !/messagebox_details|SQLSTATE/.test(page));
}

function transport({ network, caFile, timing }: OAuthTarget): oauth.TokenEndpointRequestOptions {
  return {
    // `Network` itself refuses plain HTTP beyond loopback.
    [oauth.allowInsecureRequests]: true,
    [oauth.customFetch]: async (address, { headers, body }) => {
      const url = new URL(address);
      const answer = await network.send({
        url,
        method: 'POST',
        headers,
        body: String(body),
        caFile,
        timeoutMs: timing.deadlineMs,
      });
      // 5.5 labels its token answer as HTML and JSON at once, so the library gets a clean copy.
      if (answer.status === 200 && parseJson(answer)) return Response.json(parseJson(answer));
      if (isRefusal(answer)) throw new KarteiError('oauth-refused');
      const error = errorOf(answer, url);
      // The caller would take these for the answer to its own request, and erase what it has stored of that.
      if (hasCode(error, 'forbidden', 'not-found')) throw new KarteiError('server-error', String(answer.status));
      throw hasCode(error, 'no-route') ? new KarteiError('oauth-unavailable') : error;
    },
  };
}

async function tokensOf(grant: () => Promise<oauth.TokenEndpointResponse>): Promise<Tokens> {
  try {
    const { access_token, refresh_token = '', expires_in = 3600 } = await grant();
    return { access: access_token, refresh: refresh_token, expiresAt: Date.now() + expires_in * 1000 };
  } catch (error) {
    if (error instanceof oauth.AuthorizationResponseError) {
      throw new KarteiError(error.error === 'access_denied' ? 'oauth-denied' : 'oauth-refused');
    }
    throw error instanceof KarteiError ? error : new KarteiError('bad-answer');
  }
}

/** The authorization code flow with PKCE, in the system's browser. */
export async function authorize(target: OAuthTarget, browser: Browser, signal?: AbortSignal): Promise<Tokens> {
  const server = serverOf(target);
  const client = { client_id: target.clientId };
  const verifier = oauth.generateRandomCodeVerifier();
  const state = oauth.generateRandomState();
  const listener = await listenForRedirect(state, browser.waitMs, signal);
  try {
    const request = new URLSearchParams({
      response_type: 'code',
      client_id: target.clientId,
      redirect_uri: listener.uri,
      scope: 'api',
      state,
      code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    });
    const [redirect] = await Promise.all([
      listener.redirect,
      browser.open(`${target.site}/dispatch.php/api/oauth2/authorize?${request}`),
    ]);
    return await tokensOf(async () => {
      const code = oauth.validateAuthResponse(server, client, redirect, state);
      const response = await oauth.authorizationCodeGrantRequest(
        server,
        client,
        oauth.None(),
        code,
        listener.uri,
        verifier,
        transport(target),
      );
      return oauth.processAuthorizationCodeResponse(server, client, response);
    });
  } finally {
    listener.close();
  }
}

/** Ends the old access and refresh token at once. */
export function refreshTokens(target: OAuthTarget, refresh: string): Promise<Tokens> {
  const server = serverOf(target);
  const client = { client_id: target.clientId };
  return tokensOf(async () => {
    const response = await oauth.refreshTokenGrantRequest(server, client, oauth.None(), refresh, transport(target));
    return oauth.processRefreshTokenResponse(server, client, response);
  });
}
