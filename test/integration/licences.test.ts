import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nativeLicences } from '../../build/licences';
import { libsqlFolder } from '../../build/native-modules';
import { dependencies } from '../../package.json';

const target = { platform: process.platform, arch: process.arch };
const notices = nativeLicences(target).replaceAll('\r', '');
const binary = readFileSync(join(libsqlFolder(target), 'index.node'), 'latin1');
const isListed = (name: string) => notices.includes(`\n${name} (`);

test('the notices of what is compiled into libsql are those of the pinned version', () => {
  const [, version] = /^Compiled into the binary of libsql (.*)$/m.exec(notices) ?? [];
  expect(version, 'See “Licence notices” in docs/administration.md').toBe(dependencies.libsql);
});

test('every crate that libsql’s binary names has a notice, and so has its cipher', () => {
  // Rust keeps the paths of source files for its panic messages.
  const paths = binary.matchAll(/(?:registry[\\/]src[\\/][^\\/]+|rust[\\/]deps)[\\/]([\w-]+?)-(\d+\.\d+\.\d+)/g);
  const crates = new Set([...paths].map(([, name, version]) => `${name} ${version}`));
  expect(crates.size).toBeGreaterThan(50);
  const [cipher] = /SQLite3 Multiple Ciphers [\d.]+/.exec(binary)!;
  expect([...crates, cipher].filter((name) => !isListed(name))).toEqual([]);
});

test('each of those notices holds the terms of a licence', () => {
  const [, ...entries] = notices.slice(notices.indexOf('Compiled into')).split(/^={80}\n/m);
  const withoutTerms = entries.filter((entry) => !/AS\s+IS/i.test(entry));
  expect(withoutTerms.map((entry) => entry.split('\n')[0])).toEqual([]);
});
