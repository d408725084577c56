import type { Membership, PersonWithPosts } from '../../electron/contract/people';
import { call } from '../platform/bridge.svelte';
import { attempt, feedback } from '../platform/feedback.svelte';
import { t } from '../platform/language';

/** The number in the row. If it shows none, the server is asked for the person's institutes. */
async function phoneOf({ account, person, posts = [] }: PersonWithPosts): Promise<string | undefined> {
  const shown = posts.find(({ phone }) => phone)?.phone;
  if (shown) return shown;
  const { data } = await call('readFresh', { account, kind: 'memberships', id: person.id });
  return (data as Membership[]).find(({ phone }) => phone)?.phone;
}

async function copyPhoneOrExplain(entry: PersonWithPosts): Promise<void> {
  const phone = await phoneOf(entry);
  const name = entry.person.formattedName;
  if (!phone)
    return feedback.show(
      t('No office number is known for {name}', 'Für {name} ist keine Dienstnummer bekannt', { name }),
    );
  await call('copyText', phone);
  feedback.show(t('Copied {phone} ({name})', '{phone} kopiert ({name})', { phone, name }));
}

export function copyPhone(entry: PersonWithPosts): Promise<void> {
  return attempt(copyPhoneOrExplain(entry));
}
