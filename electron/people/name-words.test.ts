import { expect, test } from 'vitest';
import { familyStems } from './name-words';

test.each([
  ['von Bredow', ['bredow']],
  ['von und zu Quast', ['quast']],
  ['aus dem Siepen', ['siepen']],
  ['do Nascimento', ['nascimento']],
  ['Ortega y Gasset', ['ortega', 'gasset']],
  ['Bredow-Kranz', ['bredow', 'kranz']],
  ['Do-Kranich', ['do', 'kranich']],
  ['Im Obersteg', ['im', 'obersteg']],
  ['O-Falkner', ['o', 'falkner']],
  ['De Luca', ['luca']],
  ['Le', ['le']],
  ['Im', ['im']],
  ['O', ['o']],
  ['王', ['王']],
])('the stems of %s are %j', (name, stems) => expect(familyStems(name)).toEqual(stems));
