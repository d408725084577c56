import { expect, test } from 'vitest';
import { lower, plain, wordsOf } from './spelling';

test('the quick ways for Latin letters give what the general ones do', () => {
  // An invisible character is dropped, and takes the text the general way.
  for (let code = 0x20; code < 0x250; code++) {
    const text = `Mü${String.fromCharCode(code)}ler-X`;
    for (const spell of [lower, plain, wordsOf]) expect(spell(text), text).toEqual(spell(`${text}\u200b`));
  }
});
