import { expect, test } from 'vitest';
import { CAMPUS_HOST, startChallenger } from '../support/campus-network';
import { commandIn } from '../support/command';
import { draft, openKartei } from '../support/kartei';

async function failure(url: string, proxy: URL | null) {
  const results = await openKartei({ route: async () => [proxy] }).connectionCheck.run(draft(url));
  const { step, problem } = results.find(({ result }) => result === 'failed')!;
  return [step, problem!.code, problem!.detail];
}

test.each([
  [['NTLM'], 'NTLM'],
  [['Negotiate', 'NTLM'], 'Negotiate, NTLM'],
  [['Negotiate YIIB==, NTLM'], 'Negotiate, NTLM'],
  [['Digest realm="a, Basic b", basic = 1, qop="auth"'], 'Digest'],
])('a proxy that offers only %j is not answered with a request for a login', async (challenges, offered) => {
  const host = await startChallenger(...challenges);
  const expected = ['proxy', 'proxy-login-unsupported', offered];
  expect(await failure(CAMPUS_HOST, new URL(`http://${host}`))).toEqual(expected);
  expect(await failure(CAMPUS_HOST, new URL(`http://me:secret@${host}`))).toEqual(expected);
  expect(await failure(`http://${host}`, null)).toEqual(expected);
});

test.each([[['Negotiate', 'basic realm="campus"']], [['NTLM, Basic']], [[]]])(
  'a proxy that offers %j asks for a login, unless no setting names it',
  async (challenges) => {
    const host = await startChallenger(...challenges);
    expect(await failure(CAMPUS_HOST, new URL(`http://${host}`))).toEqual(['proxy', 'proxy-login', host]);
    expect(await failure(`http://${host}`, null)).toEqual(['proxy', 'proxy-refused', '407']);
  },
);

test('doctor names the logins that the proxy offers, and what to ask for', async () => {
  const env = { https_proxy: `http://${await startChallenger('Negotiate', 'NTLM')}`, no_proxy: '', NO_PROXY: '' };
  const { code, out } = await commandIn()(['doctor', CAMPUS_HOST], '', env);
  expect([code, out]).toEqual([1, expect.stringMatching(/proxy .*does not support \(Negotiate, NTLM\)\. Ask your IT/)]);
});
