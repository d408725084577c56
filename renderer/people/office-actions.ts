import { tolerate } from '../../electron/contract/errors';
import type { Dated, Membership } from '../../electron/contract/people';
import { knownInstitutes } from '../institutes/known-institutes.svelte';
import { call } from '../platform/bridge.svelte';
import { attempt, beginCopy, feedback, sayNotCopied } from '../platform/feedback.svelte';
import { t } from '../platform/language';
import { detailOf, keyOf, navigation, type Entry, type Listed } from '../platform/navigation.svelte';
import { search } from '../search/search.svelte';
import { firstNumber, officesOf, officeWithNumber } from './office';

/** The positions as the card shows them. The server is asked only if what is stored does not do. */
async function officesFor(
  { account, person, posts }: Listed,
  isEnough: (offices: Membership[]) => boolean,
): Promise<Membership[]> {
  const read = async (how: 'readCached' | 'readFresh'): Promise<Membership[]> => {
    const answer = (await call(how, { account, kind: 'memberships', id: person.id })) as Dated<Membership[]> | null;
    return officesOf(answer?.data, posts);
  };
  const stored = await read('readCached');
  return isEnough(stored) ? stored : ((await read('readFresh').catch(tolerate('forbidden', 'not-found'))) ?? stored);
}

async function copyOrExplain(entry: Entry): Promise<void> {
  const isLatest = beginCopy();
  const asked = search.text;
  const name = 'person' in entry ? entry.person.formattedName : entry.institute.name;
  const office =
    'person' in entry
      ? officeWithNumber(await officesFor(entry, (offices) => !!officeWithNumber(offices)))
      : entry.institute;
  // A late answer must not reach the next caller.
  if (!isLatest()) return;
  if (search.text && search.text !== asked) return sayNotCopied();
  const phone = firstNumber(office?.phone ?? '');
  if (!phone)
    return feedback.show(
      t('No office number is known for {name}', 'Für {name} ist keine Dienstnummer bekannt', { name }),
    );
  await call('copyText', phone);
  feedback.show(t('Copied {phone} ({name})', '{phone} kopiert ({name})', { phone, name }));
}

export function copyPhone(entry: Entry): Promise<void> {
  return attempt(copyOrExplain(entry));
}

/** Copies the number that the card on screen leads with. */
export async function copyShownPhone(): Promise<void> {
  const { detail } = navigation;
  if (detail?.kind === 'person') return copyPhone(detail);
  const institute = detail?.kind === 'institute' && knownInstitutes.get(detail.account, detail.id);
  if (institute) return copyPhone({ account: detail.account, institute });
  feedback.show(t('Open a person or an institute first.', 'Öffnen Sie zuerst eine Person oder Einrichtung.'));
}

async function openOrExplain(entry: Listed): Promise<void> {
  const { queryKey } = search;
  const { location } = navigation;
  const offices = await officesFor(entry, ([first]) => !!first?.instituteId);
  const [{ instituteId: id = '', instituteName: title = '' } = {}] = offices;
  const name = entry.person.formattedName;
  // The card may have caught up with the top hit meanwhile, but the user must not have gone on.
  const now = navigation.location;
  const isStillThere = now === location || now.glance === 'top-hit' || keyOf(now.detail) === keyOf(entry);
  if (search.queryKey !== queryKey || !isStillThere) return;
  if (!id) feedback.show(t('No institute is known for {name}', 'Für {name} ist keine Einrichtung bekannt', { name }));
  else navigation.open({ kind: 'institute', account: entry.account, id, title });
}

/** Opens the institute that someone's card names first. */
export async function openInstituteOf(entry: Entry): Promise<void> {
  if ('person' in entry) await attempt(openOrExplain(entry));
  else navigation.open(detailOf(entry));
}

export async function openShownInstitute(): Promise<void> {
  const { detail } = navigation;
  if (detail?.kind === 'person') await openInstituteOf(detail);
  else feedback.show(t('Open a person first.', 'Öffnen Sie zuerst eine Person.'));
}
