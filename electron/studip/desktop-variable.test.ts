import { expect, test } from 'vitest';
import { parseRegistryValue } from './desktop-variable';

const answer = (type: string, value: string) =>
  `\r\nHKEY_CURRENT_USER\\Environment\r\n    NODE_EXTRA_CA_CERTS    ${type}    ${value}\r\n\r\n`;

test('the first value that the registry names counts, with variables filled in only where its type says so', () => {
  const env = { ProgramData: 'C:\\ProgramData' };
  const machine = answer('REG_SZ', 'C:\\other.pem');
  expect(
    [
      answer('REG_SZ', 'C:\\Jörg M\\%ProgramData%.pem') + machine,
      answer('REG_EXPAND_SZ', '%ProgramData%\\%none%.pem'),
      answer('REG_EXPAND_SZ', ''),
      '',
    ].map((output) => parseRegistryValue(`Active code page: 65001\r\n${output}`, env)),
  ).toEqual(['C:\\Jörg M\\%ProgramData%.pem', 'C:\\ProgramData\\%none%.pem', undefined, undefined]);
});
