import { tolerate } from '../../electron/contract/errors';
import type { Dated, Membership } from '../../electron/contract/people';
import { knownInstitutes } from '../institutes/known-institutes.svelte';
import { call } from '../platform/bridge.svelte';
import { attempt, beginCopy, feedback, sayNotCopied, sayWaiting } from '../platform/feedback.svelte';
import { t } from '../platform/language';
import { detailOf, keyOf, navigation, type Entry, type Listed } from '../platform/navigation.svelte';
import { search } from '../search/search.svelte';
import { firstNumber, officesOf, officeWithNumber } from './office';

/** A shorter wait for the server needs no message. */
const NOTICED_MS = 300;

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
  if (isEnough(stored)) return stored;
  const timer = setTimeout(sayWaiting, NOTICED_MS);
  const fresh = read('readFresh').finally(() => clearTimeout(timer));
  return (await fresh.catch(tolerate('forbidden', 'not-found'))) ?? stored;
}

/** Returns a function that says whether the user has gone on to another search or card since this call. */
function watchForNextCaller(entry: Entry): () => boolean {
  const { text } = search;
  const { location } = navigation;
  return () => {
    const now = navigation.location;
    if (search.text && search.text !== text) return true;
    // The card may have caught up with the top hit meanwhile.
    return now !== location && now.glance !== 'top-hit' && keyOf(now.detail) !== keyOf(entry);
  };
}

async function copyOrExplain(entry: Entry): Promise<void> {
  const isLatest = beginCopy();
  const hasGoneOn = watchForNextCaller(entry);
  const name = 'person' in entry ? entry.person.formattedName : entry.institute.name;
  const office =
    'person' in entry
      ? officeWithNumber(await officesFor(entry, (offices) => !!officeWithNumber(offices)))
      : entry.institute;
  // A late answer must not reach the next caller.
  if (!isLatest()) return;
  if (hasGoneOn()) return sayNotCopied();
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
  const hasGoneOn = watchForNextCaller(entry);
  const offices = await officesFor(entry, ([first]) => !!first?.instituteId);
  const [{ instituteId: id = '', instituteName: title = '' } = {}] = offices;
  const name = entry.person.formattedName;
  if (hasGoneOn()) return;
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
