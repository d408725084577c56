import type { Dated, Membership } from '../../electron/contract/people';
import { knownInstitutes } from '../institutes/known-institutes.svelte';
import { call } from '../platform/bridge.svelte';
import { attempt, feedback } from '../platform/feedback.svelte';
import { t } from '../platform/language';
import { keyOf, navigation, type Entry, type Listed } from '../platform/navigation.svelte';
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
  return isEnough(stored) ? stored : read('readFresh');
}

async function copyOrExplain(entry: Entry): Promise<void> {
  const name = 'person' in entry ? entry.person.formattedName : entry.institute.name;
  const office =
    'person' in entry
      ? officeWithNumber(await officesFor(entry, (offices) => !!officeWithNumber(offices)))
      : entry.institute;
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

/** Opens the institute that the card on screen names first. */
export async function openShownInstitute(): Promise<void> {
  const { detail } = navigation;
  if (detail?.kind !== 'person') return feedback.show(t('Open a person first.', 'Öffnen Sie zuerst eine Person.'));
  const [office] = await officesFor(detail, ([first]) => !!first?.instituteId);
  if (keyOf(navigation.detail) !== keyOf(detail)) return;
  if (office)
    navigation.open({
      kind: 'institute',
      account: detail.account,
      id: office.instituteId,
      title: office.instituteName,
    });
  else
    feedback.show(
      t('No institute is known for {name}', 'Für {name} ist keine Einrichtung bekannt', {
        name: detail.person.formattedName,
      }),
    );
}
