import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { ROOT } from '../../build/places';
import * as cleanupLabels from '../../electron/contract/cleanup-labels';
import { COMMANDS } from '../../electron/contract/commands';
import { describe, ERRORS } from '../../electron/contract/errors';
import * as labels from '../../electron/contract/labels';

const SAME_IN_BOTH =
  /^(App|Blubber|Courseware|Details|Esc|Fax|Format|Forum|Homepage|Name|Name in Kartei|Offline|Person|Proxy|Semester|Text|Ticket|TLS|Wiki|Installation)$/;
const UNTRANSLATED = /^(CSV|Deutsch|English|Excel|PDF|studip\.uni\.example)$/;
const SPOKEN = /^(aria-label|title|placeholder|alt|label|text|hint|empty|withheld|missing)$/;

const sources = (ending: RegExp) =>
  ['renderer', 'electron/main', 'electron/app'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => ending.test(name) && !name.includes('.test.'))
      .map((name) => readFileSync(join(ROOT, folder, name), 'utf8')),
  );

function isIncomplete([en = '', de = '']: readonly string[]) {
  const shape = (text: string) => `${text.split('|').length} ${[...new Set(text.match(/\{\w+\}/g))].sort()}`;
  return !en.trim() || !de.trim() || shape(en) !== shape(de) || (en === de && !SAME_IN_BOTH.test(en));
}

/** Words that a component shows without going through a translation. */
function bareWords(node, isShown = true): string[] {
  if (!node || typeof node !== 'object') return [];
  if (node.type === 'Text')
    return isShown && /\p{L}{2}/u.test(node.data) && !UNTRANSLATED.test(node.data.trim()) ? [node.data.trim()] : [];
  const shows = /Attribute|Directive/.test(node.type) ? SPOKEN.test(node.name) : isShown;
  return Object.values(node).flatMap((child) => bareWords(child, shows));
}

function allTexts(): (readonly string[])[] {
  const pair = /(?:\bt\(|: \[(?='[A-Z]))\s*'([^']*)'(?:,\s*'([^']*)')?/g;
  const inline = sources(/\.(ts|svelte)$/).flatMap((source) =>
    [...source.matchAll(pair)].map(([, en, de]) => [en, de]),
  );
  const shared = Object.values({ ...labels, ...cleanupLabels }).flatMap((each) =>
    Array.isArray(each) ? [each] : Object.values(each),
  );
  expect(inline.length).toBeGreaterThan(300);
  return [
    ...inline,
    ...shared,
    ...Object.values(ERRORS).map(({ text }) => text),
    ...Object.values(COMMANDS).map(({ label }) => label),
  ];
}

test('every text has both languages, with the same placeholders and plural forms', () => {
  expect(allTexts().filter(isIncomplete)).toEqual([]);
});

test('the texts use office words, and German has its own quotation marks', () => {
  const jargon = /cache|vollkopie|full cop|palette|(Ihrem|diesem) Konto (nicht|keine)|(this|your) account can/i;
  expect(allTexts().filter(([en, de]) => jargon.test(`${en} ${de}`) || /["”]/.test(de))).toEqual([]);
  expect(describe({ code: 'list-other-sheets', detail: '2 (“A”, “B”)' }, 'de')).toContain('2 („A“, „B“)');
});

test('no component shows a word in one language only', () => {
  expect(bareWords(parse('<p title="Hint" class="row">Word</p>', { modern: true }).fragment)).toEqual(['Hint', 'Word']);
  expect(sources(/\.svelte$/).flatMap((source) => bareWords(parse(source, { modern: true }).fragment))).toEqual([]);
});
