import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/cleanup';
import { loadPolicy } from './policy';

function file(content: unknown) {
  const path = join(scratchFolder(), 'policy.json');
  writeFileSync(path, typeof content === 'string' || content instanceof Buffer ? content : JSON.stringify(content));
  return path;
}

const CLOSED = {
  allowOtherInstallations: false,
  allowDelete: false,
  allowFullCopy: false,
  allowExport: false,
  installations: [],
  problem: { code: 'policy-unreadable' },
};

test('without a file nothing is managed', () => {
  expect(loadPolicy(join(scratchFolder(), 'none'))).toMatchObject({ managed: false, allowDelete: true, problem: null });
});

test('a policy reads the same as Notepad and PowerShell save it', () => {
  const text =
    '\uFEFF{"allowDelete": false, "installations": [{"name": "Ü", "url": "uni.example/lms/index.php", "clientId": 7}]}\r\n';
  for (const encoding of ['utf8', 'utf16le'] as const) {
    expect(loadPolicy(file(Buffer.from(text, encoding)))).toMatchObject({
      allowDelete: false,
      installations: [{ name: 'Ü', url: 'https://uni.example/lms', clientId: '7' }],
    });
  }
});

test.each([
  '',
  '{',
  '[]',
  '{"allowDelet": false}',
  '{"allowDelete": "no"}',
  '{"version": 2}',
  '{"installations": [{"name": "a", "url": "http://uni.example"}]}',
])('%j fails closed', (text) => {
  expect(loadPolicy(file(text))).toMatchObject(CLOSED);
});

test('a file that cannot be opened fails closed, and so does a named one that is missing', () => {
  expect(loadPolicy(scratchFolder())).toMatchObject(CLOSED);
  expect(loadPolicy(file({}), join(scratchFolder(), 'none'))).toMatchObject(CLOSED);
});

test('a second file cannot loosen the system’s', () => {
  const system = file({
    allowDelete: false,
    allowOtherInstallations: false,
    maxRetentionDays: 7,
    installations: [{ name: 'a', url: 'a.example' }],
  });
  const own = file({
    allowDelete: true,
    allowExport: false,
    maxRetentionDays: 99,
    installations: [{ name: 'b', url: 'b.example' }],
  });
  expect(loadPolicy(system, own)).toMatchObject({
    allowDelete: false,
    allowExport: false,
    allowOtherInstallations: false,
    maxRetentionDays: 7,
    installations: [{ name: 'a' }],
  });
});
