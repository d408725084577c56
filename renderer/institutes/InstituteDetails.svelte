<script lang="ts">
  import { Printer } from '../widgets/icons';
  import { phoneLink, webLink } from '../../electron/contract/links';
  import ExportMenu from '../lists/ExportMenu.svelte';
  import { app } from '../platform/app.svelte';
  import { printPage } from '../platform/feedback.svelte';
  import { formatDate, t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import Fact from '../widgets/Fact.svelte';
  import Loaded from '../widgets/Loaded.svelte';
  import { Resource } from '../widgets/resource.svelte';
  import PhoneList from './PhoneList.svelte';

  const { account, id, title }: { account: string; id: string; title: string } = $props();
  const institutes = new Resource<'institutes'>(() => ({ account, kind: 'institutes', id: '' }));
  const staff = new Resource<'staff'>(() => ({ account, kind: 'staff', id }));
  const institute = $derived(institutes.data?.find((each) => each.id === id));
  const faculty = $derived(institutes.data?.find((each) => each.id === institute?.facultyId));
</script>

<div>
  {#if faculty}
    <button
      class="link small"
      onclick={() => navigation.open({ kind: 'institute', account, id: faculty.id, title: faculty.name })}
    >
      {faculty.name}
    </button>
  {/if}
  <h2>{institute?.name ?? title}</h2>
</div>
{#if institute}
  <dl>
    <Fact label={t('Address', 'Anschrift')} value={[institute.street, institute.city].filter(Boolean).join(', ')} />
    <Fact label={t('Phone', 'Telefon')} value={institute.phone} link={phoneLink(institute.phone)} />
    <Fact label={t('Fax', 'Fax')} value={institute.fax} />
    <Fact label={t('Homepage', 'Homepage')} value={institute.url} link={webLink(institute.url)} />
  </dl>
{/if}
<Loaded
  resource={staff}
  empty={t('No staff that you can see.', 'Keine Mitarbeitenden, die Sie sehen können.')}
  withheld={t(
    'Stud.IP does not show you this institute’s staff.',
    'Stud.IP zeigt Ihnen die Mitarbeitenden dieser Einrichtung nicht.',
  )}
>
  {#snippet children(members)}
    <div class="row wrap">
      <h3 class="grow">{t('Phone list', 'Telefonliste')}</h3>
      <ExportMenu source={() => ({ of: 'institute', account, id })} />
      {#if app.policy.allowExport}<button class="button screen-only" onclick={printPage}>
          <Printer size={15} />{t('Print', 'Drucken')}
        </button>{/if}
    </div>
    <PhoneList {account} members={members.filter(({ role }) => role !== 'user')} />
    <p class="muted small">
      {t('As of {date}.', 'Stand: {date}.', { date: formatDate(staff.value!.at, { dateStyle: 'long' }) })}
      {t('People who are only affiliated are not listed.', 'Nur zugeordnete Personen sind nicht aufgeführt.')}
    </p>
  {/snippet}
</Loaded>

<style>
  h2 {
    font-size: 1.45rem;
  }
</style>
