import type { AccountPerson, Person } from '../contract/people';
import { lower } from '../contract/spelling';
import type { Directory } from '../directory/directory';
import { distinctPeople } from '../people/record';

/** An address that many share, such as an institute's, says nothing about who is who. */
export const MAX_SHARING = 3;

/**
 * People with the same username or e-mail address on other installations. Only the caches are asked:
 * opening a profile must not tell another university's server whom one is looking at.
 */
export async function findMatchesElsewhere(person: Person, own: Directory, all: Directory[]): Promise<AccountPerson[]> {
  const others = all.filter(({ account }) => account.record.site !== own.account.record.site);
  const perAccount = await Promise.allSettled(
    others.map((other) =>
      other.use(async ({ index }) => {
        const byEmail = await index.find('email', lower(person.email));
        const found = [
          ...(await index.find('username', lower(person.username))),
          ...(byEmail.length > MAX_SHARING ? [] : byEmail),
        ];
        return distinctPeople(found).map((each) => ({ account: other.account.id, person: each }));
      }),
    ),
  );
  return perAccount.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
}
