import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { RECORDINGS, recordingsOf } from './recordings';

const SETS = readdirSync(RECORDINGS, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.jsonl'))
  .map((path) => path.replaceAll('\\', '/').slice(0, -'.jsonl'.length));

/** Enough for the longest invented name, but not for a page or a stack trace. */
const LONGEST_TEXT = 160;
/** Names that are reserved for examples, and the address that an OAuth redirect has to go to. */
const HARMLESS_HOST = /(^|\.)example(\.org)?$|^127\.0\.0\.1$/;
const SERVER_PATH = /\.php(\(\d+\)|:\d+| on line)|(^|\s)\/(home|opt|srv|tmp|usr|var)\//;
const SECRET_KEY = /^(access_token|refresh_token|code_verifier|password|authorization|cookie)$/i;

/** Each text in a JSON value, with the key that it stands under. */
function textsIn(value: unknown, key = ''): { key: string; text: string }[] {
  if (typeof value === 'string') return [{ key, text: value }];
  if (Array.isArray(value)) return value.flatMap((item) => textsIn(item, key));
  return Object.entries(value ?? {}).flatMap(([name, item]) => textsIn(item, name));
}

describe.each(SETS)('the recordings %s', (set) => {
  const recordings = recordingsOf(set);
  const texts = textsIn(recordings);

  test('each have a name of their own', () => {
    const names = recordings.map(({ name }) => name);
    expect(names.filter((name, at) => !name || names.indexOf(name) !== at)).toEqual([]);
  });

  test('hold no page or long text', () => {
    expect(texts.filter(({ text }) => text.length > LONGEST_TEXT && /\s/.test(text))).toEqual([]);
  });

  test('name no real host and no path on a server', () => {
    const hosts = texts.flatMap(({ text }) => [...text.matchAll(/(?:https?:\/\/|@(?=[\w-]+\.))([\w.-]+)/g)]);
    expect(hosts.map(([, host]) => host).filter((host) => !HARMLESS_HOST.test(host))).toEqual([]);
    expect(texts.filter(({ text }) => SERVER_PATH.test(text))).toEqual([]);
  });

  test('have placeholders for secrets, and only the names of cookies', () => {
    const secrets = texts.filter(({ key }) => SECRET_KEY.test(key));
    expect(secrets.filter(({ text }) => !/^((Basic |Bearer )?<.+>|Bearer invalid|)$/.test(text))).toEqual([]);
    expect(texts.filter(({ key, text }) => key === 'set-cookie' && text.includes('='))).toEqual([]);
  });
});
