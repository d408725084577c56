import { expect, test } from 'vitest';
import { familyStems } from './name-words';

test.each([
  ['von Bredow', ['bredow']],
  ['von und zu Quast', ['quast']],
  ['aus dem Siepen', ['siepen']],
  ['do Nguyen', ['do', 'nguyen']],
  ['Im-Sperling', ['im', 'sperling']],
  ['al-Quast', ['quast']],
  ['Le The', ['le', 'the']],
  ['Bredow-Kranz', ['bredow', 'kranz']],
  ['Do-Kranich', ['do', 'kranich']],
  ['Im Obersteg', ['obersteg']],
  ['O-Falkner', ['o', 'falkner']],
  ['De Luca', ['luca']],
  ['Le', ['le']],
  ['Im', ['im']],
  ['O', ['o']],
  ['王', ['王']],
])('the stems of %s are %j', (name, stems) => expect(familyStems(name)).toEqual(stems));
