<script lang="ts">
  import { EyeOff } from '../widgets/icons';
  import { mailLink, phoneLink, webLink } from '../../electron/contract/links';
  import { canTeach, type Person } from '../../electron/contract/people';
  import { call } from '../platform/bridge.svelte';
  import { formatDate, t } from '../platform/language';
  import OfficeHours from '../relations/OfficeHours.svelte';
  import Teaching from '../relations/Teaching.svelte';
  import CacheAge from '../widgets/CacheAge.svelte';
  import Fact from '../widgets/Fact.svelte';
  import { isWithheld, type Resource } from '../widgets/resource.svelte';
  import AccountTimes from './AccountTimes.svelte';
  import Memberships from './Memberships.svelte';
  import { roleName } from './roles';
  import MatchesElsewhere from './MatchesElsewhere.svelte';

  const { account, person, profile }: { account: string; person: Person; profile: Resource<'profile'> } = $props();
  const { data, problem } = $derived(profile);
  const hidden = $derived(t('not given or hidden', 'nicht angegeben oder verborgen'));
  const unknown = $derived(data ? hidden : problem ? t('not available', 'nicht verfügbar') : '…');
</script>

{#if problem && isWithheld(problem)}
  <p class="note muted">
    <EyeOff size={16} />
    {t(
      'Stud.IP does not show this profile to your account: the person may be hidden, locked or deleted. The details below come from the list of people.',
      'Stud.IP zeigt dieses Profil Ihrem Konto nicht: Die Person kann unsichtbar, gesperrt oder gelöscht sein. Die Angaben unten stammen aus der Personenliste.',
    )}
  </p>
{:else if problem}
  {#await profile.value ?? call('person', { account, id: person.id }).catch(() => null) then known}{#if known}<CacheAge
        at={known.at}
        {problem}
      />{/if}{/await}
{/if}
<dl>
  <Fact label={t('E-mail', 'E-Mail')} value={person.email} link={mailLink(person.email)} missing={hidden} />
  <Fact label={t('Phone', 'Telefon')} value={data?.phone ?? ''} link={phoneLink(data?.phone ?? '')} missing={unknown} />
  <Fact label={t('Mobile', 'Mobil')} value={data?.cellphone ?? ''} link={phoneLink(data?.cellphone ?? '')} />
  <Fact
    label={t('Homepage', 'Homepage')}
    value={data?.homepage ?? ''}
    link={webLink(data?.homepage ?? '')}
    missing={unknown}
  />
  <Fact label={t('Address', 'Anschrift')} value={data?.address ?? ''} missing={unknown} />
</dl>
<Memberships {account} id={person.id} />
<div class="offers">
  <OfficeHours {account} {person} />
  {#if canTeach(person)}<Teaching {account} id={person.id} />{/if}
</div>
<MatchesElsewhere {account} {person} />
<section class="stack tight">
  <h3>{t('Account', 'Konto')}</h3>
  <dl>
    <Fact label={t('Username', 'Nutzername')} value={person.username} />
    <Fact label={t('Title', 'Titel')} value={person.namePrefix} />
    <Fact label={t('Given name', 'Vorname')} value={person.givenName} />
    <Fact label={t('Family name', 'Nachname')} value={person.familyName} />
    <Fact label={t('Suffix', 'Namenszusatz')} value={person.nameSuffix} />
    <Fact
      label={t('Permission', 'Berechtigung')}
      value={person.permission && `${roleName(person.permission)} (${person.permission})`}
    />
    <Fact label={t('Matriculation no.', 'Matrikelnummer')} value={data?.matriculationNumber ?? ''} />
    <Fact label={t('Sign-in method', 'Anmeldeverfahren')} value={data?.authPlugin ?? ''} />
    <Fact label={t('Created', 'Angelegt')} value={formatDate(data?.createdAt ?? '', { dateStyle: 'long' })} />
    <AccountTimes {account} id={person.id} />
    <Fact label={t('Id', 'ID')} value={person.id} />
  </dl>
</section>

<style>
  .offers {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(240px, 100%), 1fr));
    gap: 14px 20px;
  }
  .offers:not(:global(:has(section))) {
    display: none;
  }
</style>
