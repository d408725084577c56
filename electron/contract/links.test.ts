import { expect, test } from 'vitest';
import { isSafeLink, mailLink, phoneLink, webLink } from './links';

test('a homepage becomes a web link or none', () => {
  expect(['www.uni.example/~a', 'http://uni.example', 'uni.example:8080/x'].map(webLink)).toEqual([
    'https://www.uni.example/~a',
    'http://uni.example/',
    'https://uni.example:8080/x',
  ]);
  for (const text of [
    'javascript:alert(1)',
    ' JaVaScript:1',
    'data:text/html,x',
    'file:///x',
    'smb://host/share',
    '\\\\host\\share',
    'https://a:b@uni.example',
    'keine',
  ]) {
    expect([text, webLink(text), isSafeLink(text)]).toEqual([text, null, false]);
  }
});

test('an address cannot add anything to a mail', () => {
  expect(mailLink('a?attach=/etc/passwd&b@uni.example')).toBe('mailto:a%3Fattach%3D%2Fetc%2Fpasswd%26b@uni.example');
  expect([mailLink('a@uni.example,b@uni.example'), isSafeLink('mailto:a@b?body=x')]).toEqual([null, false]);
});

test('a phone number is dialled without its punctuation', () => {
  expect(['+49 (0) 555 / 01-23', 'nur per Mail'].map(phoneLink)).toEqual(['tel:+495550123', null]);
});
