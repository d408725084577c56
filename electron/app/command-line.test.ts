import { expect, test } from 'vitest';
import { decodeRequest, encodeRequest, parseCommandLine, withSearchAttached } from './command-line';

test.each<[string[], string | null]>([
  [[], null],
  [['--searching', 'Meier'], null],
  [['--search'], ''],
  [['--search='], ''],
  [['--no-sandbox', '/opt/app', '--search', 'Frau Meier'], 'Frau Meier'],
  [['--search=a=b'], 'a=b'],
  [['--search', '+49 441 798-1234'], '+49 441 798-1234'],
  [['--search', '+49', '441', '798', '-1234', '--no-sandbox'], '+49 441 798 -1234'],
  [['--search', '-1234'], '-1234'],
  [['--search', 'tel:+49-441-798-1234'], '+49-441-798-1234'],
  [['--search=TEL://%2B49%20441%20798;ext=1234;phone-context=uni.example'], '+49 441 798 1234'],
  [['--search', 'callto:0441798%'], '0441798%'],
  [['--search', 'Hotel: 100%25'], 'Hotel: 100%25'],
  [['--search', ' Meier\r\n\u001bPhysik '], 'Meier Physik'],
  [['--search', '\u202a+49 441 798\u202c'], '+49 441 798'],
  [['--search', 'x'.repeat(5000)], 'x'.repeat(300)],
])('the search in %j', (args, search) => expect(parseCommandLine(args).search).toBe(search));

test('a search text is never one of the app’s flags, and a search is never hidden', () => {
  expect(parseCommandLine(['--search', '--demo'])).toEqual({ demo: false, hidden: false, search: '--demo' });
  expect(parseCommandLine(['--hidden', '--search', 'a', '--demo'])).toEqual({ demo: true, hidden: false, search: 'a' });
  expect(parseCommandLine(['--hidden']).hidden).toBe(true);
});

test('a text that Chromium would take for a switch is attached to its flag, once', () => {
  const attached = withSearchAttached(['/opt/app', '--search', '--disable-gpu', '--demo'])!;
  expect(attached).toEqual(['/opt/app', '--demo', '--search=--disable-gpu']);
  expect(withSearchAttached(['--search=Meier', '-incognito'])).toEqual(['--search=Meier -incognito']);
  for (const args of [attached, ['--search', '-1234'], ['--search', 'Meier', '--demo'], []])
    expect(withSearchAttached(args)).toBeNull();
});

test('a request reaches the running app whole, and anything else only asks for the window', () => {
  const request = parseCommandLine(['--search', `${'ł'.repeat(299)}😀`]);
  expect(decodeRequest(encodeRequest(request))).toEqual(request);
  for (const data of [null, {}, { launch: '%' }, { launch: '{"search":1}' }])
    expect(decodeRequest(data)).toEqual({ demo: false, hidden: false, search: null });
});
