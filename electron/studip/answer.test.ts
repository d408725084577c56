import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KarteiError } from '../contract/errors';
import { documentOf } from './answer';
import { readPerson } from './users';

const junk = fc.jsonValue({ maxDepth: 2 });
const user = fc.record({
  type: fc.oneof(fc.constant('users'), junk),
  id: fc.oneof(fc.string(), junk),
  attributes: fc.oneof(
    junk,
    fc.record({
      username: fc.string(),
      permission: fc.string(),
      'family-name': junk,
      email: fc.string({ unit: 'binary' }),
    }),
  ),
  meta: junk,
});
const body = fc.oneof(
  fc.string(),
  fc
    .oneof(
      junk,
      fc.record({ data: fc.oneof(user, fc.array(user)), included: junk, meta: junk }),
      fc.record({ errors: junk }),
    )
    .map((value) => JSON.stringify(value)),
);

test('any answer gives people made of plain text, or an error with a name', () => {
  let people = 0;
  fc.assert(
    fc.property(
      fc.oneof(fc.constant(200), fc.integer({ min: 200, max: 599 })),
      fc.constantFrom('application/vnd.api+json', 'application/json', 'text/html'),
      body,
      fc.string(),
      (status, contentType, content, location) => {
        let fields: unknown[];
        try {
          const answer = { status, contentType, location, retryAfter: '', challenge: '', body: Buffer.from(content) };
          fields = documentOf(answer, new URL('https://uni.example')).resources.map(readPerson).flatMap(Object.values);
        } catch (error) {
          return void expect(error).toBeInstanceOf(KarteiError);
        }
        people += Number(fields.length > 0);
        for (const field of fields) expect(field).toMatch(/^\P{Cc}*$/u);
      },
    ),
    { numRuns: 10_000 },
  );
  expect(people).toBeGreaterThan(20);
});
