import { createHash, randomBytes } from 'node:crypto';
import { errorPage, html, MAINTENANCE, studipPage, type Reply } from './jsonapi';
import type { University } from './university';
import type { DemoUser } from './users';

export const DEMO_CLIENT_ID = '1';
const REGISTERED = 'http://127.0.0.1/callback';

/** Status, error code and message. */
const REFUSALS = {
  client: [401, 'invalid_client', 'Client authentication failed'],
  request: [400, 'invalid_request', 'The request is missing a required parameter.'],
  code: [400, 'invalid_grant', 'The provided authorization grant is invalid.'],
  refresh: [401, 'invalid_request', 'The refresh token is invalid.'],
} as const;

interface Grant {
  user: DemoUser;
  access: string;
  refresh: string;
  expiresAt: number;
}

const token = (bytes: number): string => randomBytes(bytes).toString('base64url');

/** The authorization code flow with PKCE, with the real servers' departures from the standard. */
export class DemoOAuth {
  private readonly codes = new Map<string, { user: DemoUser; challenge: string; redirect: string }>();
  private readonly grants = new Set<Grant>();

  constructor(private readonly university: University) {}

  userOf(access: string): DemoUser | undefined {
    return [...this.grants].find((grant) => grant.access === access && grant.expiresAt > Date.now())?.user;
  }

  /** 5.5 answers as the standard says, 6.x with a 500 page. */
  private error(refusal: keyof typeof REFUSALS): Reply {
    const [status, error, message] = REFUSALS[refusal];
    if (this.university.since('6')) return errorPage(message);
    return {
      status,
      headers: { 'content-type': 'application/json' },
      body: { error, error_description: message, message },
    };
  }

  /** Shows the consent page, or with `form` takes its answer. */
  authorize(query: URLSearchParams, form: URLSearchParams | null): Reply {
    if (!this.university.hasOAuthKeys) return studipPage(500, 'Fehler');
    const redirect = query.get('redirect_uri') ?? '';
    const challenge = query.get('code_challenge');
    if (query.get('client_id') !== DEMO_CLIENT_ID || redirect.replace(/:\d+\//, '/') !== REGISTERED)
      return this.error('client');
    if (!challenge || query.get('code_challenge_method') !== 'S256') return this.error('request');
    const state = query.get('state') ?? '';
    // A denial goes to the registered address, which has no port, so the app never hears of it.
    if (form?.has('deny'))
      return html(302, '', { location: `${REGISTERED}?${new URLSearchParams({ error: 'access_denied', state })}` });
    const user = this.university.named(form?.get('username') ?? '');
    if (!user || user.locked || user.password !== form?.get('password')) {
      const fields =
        '<p><label>Nutzername <input name="username"></label><p><label>Passwort <input name="password" type="password"></label>';
      return studipPage(
        200,
        'Kartei bittet um Zugriff (Demo)',
        `<form method="post">${fields}<p><button name="allow">Erlauben</button> <button name="deny">Verweigern</button></form>`,
      );
    }
    const code = token(32);
    this.codes.set(code, { user, challenge, redirect });
    return html(302, '', { location: `${redirect}?${new URLSearchParams({ code, state })}` });
  }

  exchange(form: URLSearchParams): Reply {
    if (this.university.maintenance)
      return this.university.since('6') ? studipPage(403, 'Zugriff verweigert', MAINTENANCE) : html(500, MAINTENANCE);
    if (form.get('client_id') !== DEMO_CLIENT_ID) return this.error('client');
    if (form.get('grant_type') === 'refresh_token') {
      const old = [...this.grants].find((grant) => grant.refresh === form.get('refresh_token'));
      return old && this.grants.delete(old) ? this.issue(old.user) : this.error('refresh');
    }
    const pending = this.codes.get(form.get('code') ?? '');
    this.codes.delete(form.get('code') ?? '');
    const proof = createHash('sha256')
      .update(form.get('code_verifier') ?? '')
      .digest('base64url');
    const isValid =
      form.get('grant_type') === 'authorization_code' &&
      pending?.challenge === proof &&
      pending.redirect === form.get('redirect_uri');
    return isValid ? this.issue(pending.user) : this.error('code');
  }

  private issue(user: DemoUser): Reply {
    const seconds = this.university.tokenSeconds;
    const grant = { user, access: token(750), refresh: token(600), expiresAt: Date.now() + seconds * 1000 };
    this.grants.add(grant);
    const type = this.university.since('6')
      ? 'application/json; charset=UTF-8'
      : 'text/html;charset=utf-8, application/json; charset=UTF-8';
    return {
      status: 200,
      headers: { 'content-type': type },
      body: { token_type: 'Bearer', expires_in: seconds, access_token: grant.access, refresh_token: grant.refresh },
    };
  }
}
