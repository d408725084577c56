import { describe, expect, test } from 'vitest';
import { NO_POLICY } from '../../electron/accounts/policy';
import { filesHolding } from '../support/cleanup';
import { commandIn } from '../support/command';
import { answerConsent } from '../support/consent';
import { codeOf, draft, openKartei } from '../support/kartei';
import { startStudip } from '../support/studip';

const byBrowser = (site: string, rest = {}) =>
  draft(site, { method: 'browser', login: '', password: '', clientId: '1', ...rest });

describe.each(['5.5.8', '6.1'])('signing in to %s with the browser', (version) => {
  test('serves an account without a password, and stores its tokens encrypted', async () => {
    const studip = await startStudip({ version });
    const kartei = openKartei();
    const { id, secrets } = await kartei.accounts.save(byBrowser(studip.site));
    expect((await openKartei({ home: kartei.home }).accounts.get(id).fetchSelf()).username).toBe('sso');
    const { access, refresh } = await secrets.tokens();
    expect(filesHolding(kartei.home, [access.slice(0, 30), refresh.slice(0, 30)])).toEqual([]);
  });

  test('refreshes once when the app and several commands need it at the same time', async () => {
    const studip = await startStudip({ version });
    const kartei = openKartei();
    studip.university.tokenSeconds = 30;
    const account = await kartei.accounts.save(byBrowser(studip.site));
    Object.assign(studip.university, { tokenSeconds: 3600, slowness: 8 });
    studip.requests.length = 0;
    const commands = [1, 2, 3].map(() => commandIn(kartei.home)(['me']));
    expect(await Promise.all([1, 2].map(() => codeOf(account.fetchSelf())))).toEqual(['ok', 'ok']);
    expect((await Promise.all(commands)).map(({ code }) => code)).toEqual([0, 0, 0]);
    expect(studip.requests.filter(({ url }) => url.endsWith('/token'))).toHaveLength(1);
  });

  test('takes up the tokens of another process, and asks for a new sign-in once the refresh token is dead', async () => {
    const studip = await startStudip({ version });
    const kartei = openKartei();
    const account = await kartei.accounts.save(byBrowser(studip.site));
    await account.fetchSelf();
    const first = await account.secrets.tokens();
    await account.secrets.setTokens({ ...first, expiresAt: 0 });
    await commandIn(kartei.home)(['me']);
    expect(await codeOf(account.fetchSelf())).toBe('ok');
    await account.secrets.setTokens({ ...first, expiresAt: 0 });
    const restarted = openKartei({ home: kartei.home }).accounts.get(account.id);
    expect(await codeOf(restarted.fetchSelf())).toBe('oauth-refused');
    studip.requests.length = 0;
    expect([await codeOf(restarted.fetchSelf()), studip.requests]).toEqual(['oauth-refused', []]);
  });
});

test('a denial never arrives, so the wait ends by time-out or cancel', async () => {
  const { site } = await startStudip();
  const denials: string[] = [];
  const stop = new AbortController();
  const deny = async (url: string) => void denials.push(await answerConsent(url, 'sso', 'deny'));
  expect(await codeOf(openKartei({ browser: { open: deny, waitMs: 300 } }).accounts.save(byBrowser(site)))).toBe(
    'oauth-timeout',
  );
  expect(
    await codeOf(
      openKartei({ browser: { open: (url) => deny(url).then(() => stop.abort()), waitMs: 60_000 } }).accounts.save(
        byBrowser(site),
        stop.signal,
      ),
    ),
  ).toBe('cancelled');
  expect(denials[0]).toContain('http://127.0.0.1/callback?error=access_denied');
});

test('a redirect with another state is ignored, and the policy’s client id is used', async () => {
  const { site } = await startStudip();
  const open = async (url: string) => {
    expect((await fetch(`${new URL(url).searchParams.get('redirect_uri')}?code=x&state=y`)).status).toBe(404);
    await answerConsent(url, 'sso');
  };
  const kartei = openKartei({
    browser: { open, waitMs: 60_000 },
    policy: { ...NO_POLICY, installations: [{ name: 'Uni', url: site, clientId: '1' }] },
  });
  expect((await kartei.accounts.save(byBrowser(site, { clientId: '' }))).record.clientId).toBe('1');
});
