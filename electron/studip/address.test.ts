import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KarteiError } from '../contract/errors';
import { candidateSites, isLoopback, parseAddress } from './address';

const firstSite = (pasted: string) => candidateSites(parseAddress(pasted))[0];

test.each([
  ['studip.uni.example', 'https://studip.uni.example'],
  [' <HTTPS://Studip.Uni.Example/studip/> ', 'https://studip.uni.example/studip'],
  ['uni.example/lms/dispatch.php/profile?username=x#top', 'https://uni.example/lms'],
  ['https://me:secret@uni.example:8443/jsonapi.php/v1/users', 'https://uni.example:8443'],
  ['localhost:8080/index.php', 'http://localhost:8080'],
])('%s leads to %s', (pasted, site) => expect(firstSite(pasted)).toBe(site));

test.each([
  ['http://uni.example', 'insecure-address'],
  ['http://127.0.0.1.uni.example', 'insecure-address'],
  ['file:///etc/passwd', 'bad-address'],
  ['javascript:alert(1)', 'bad-address'],
  ['', 'bad-address'],
])('%s is refused', (pasted, code) => expect(() => parseAddress(pasted)).toThrow(expect.objectContaining({ code })));

test('any page of an installation leads back to it', () => {
  const folders = fc.array(fc.stringMatching(/^[a-z][a-z0-9_-]{0,8}$/), { maxLength: 3 });
  const page = fc.constantFrom('index.php', 'dispatch.php/start', 'jsonapi.php/v1/', 'plugins.php/a/b.php');
  fc.assert(
    fc.property(fc.domain(), folders, page, fc.webQueryParameters(), (host, path, script, query) => {
      const site = [`https://${host}`, ...path].join('/');
      expect(firstSite(`${site}/${script}?${query}`)).toBe(site);
    }),
  );
});

test('whatever is pasted is refused, or gives secure sites on one origin without credentials', () => {
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string({ unit: 'binary' }),
        fc.string(),
        fc.webUrl({ authoritySettings: { withUserInfo: true, withPort: true }, withQueryParameters: true }),
      ),
      (pasted) => {
        let url: URL;
        try {
          url = parseAddress(pasted);
        } catch (error) {
          return void expect(error).toBeInstanceOf(KarteiError);
        }
        expect(url.protocol === 'https:' || isLoopback(url)).toBe(true);
        for (const site of candidateSites(url))
          expect(new URL(site)).toMatchObject({ origin: url.origin, username: '', password: '', search: '' });
      },
    ),
    { numRuns: 1000 },
  );
});
