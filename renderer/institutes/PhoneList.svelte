<script lang="ts">
  import { Printer } from '../widgets/icons';
  import { filterNote, fitsLine, phoneListOf } from '../../electron/contract/phone-list';
  import { isAtLeast } from '../../electron/contract/version';
  import ExportMenu from '../lists/ExportMenu.svelte';
  import { inNameOrder } from '../people/name-order';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { printPage } from '../platform/feedback.svelte';
  import { formatDate, t } from '../platform/language';
  import FilterBox from '../widgets/FilterBox.svelte';
  import Loaded from '../widgets/Loaded.svelte';
  import { Resource } from '../widgets/resource.svelte';
  import PhoneTable from './PhoneTable.svelte';
  import SheetTitle from './SheetTitle.svelte';

  const { account, id, name }: { account: string; id: string; name: string } = $props();
  const uid = $props.id();
  const staff = new Resource<'staff'>(() => ({ account, kind: 'staff', id }));
  let filter = $state('');
  const all = $derived(inNameOrder(phoneListOf(staff.data ?? []), ({ person }) => person, app.language));
  const lines = $derived(all.filter((line) => fitsLine(line, filter)));
  const note = $derived(filterNote(filter, app.language));
  const heading = $derived(t('Phone list', 'Telefonliste'));
  const hasHiddenPosts = $derived(!isAtLeast(app.account(account)?.version ?? '', '6.2'));
</script>

<SheetTitle title={[heading, name, note].filter(Boolean).join(' · ')} />
<section class="stack" aria-labelledby="{uid}-heading">
  <div class="head row wrap">
    <h3 id="{uid}-heading" class="grow">{heading}</h3>
    {#if lines.length}
      <ExportMenu
        source={() => ({ of: 'institute', account, id, name, filter })}
        savePdf={() => call('exportPhoneListPdf', { name, filter })}
      />
      {#if app.policy.allowExport}
        <button
          class="button screen-only"
          aria-describedby={hasHiddenPosts ? `${uid}-hidden` : null}
          onclick={printPage}
        >
          <Printer size={15} />{t('Print', 'Drucken')}
        </button>
      {/if}
    {/if}
  </div>
  {#if all.length && hasHiddenPosts && app.policy.allowExport}
    <p id="{uid}-hidden" class="muted small screen-only">
      {t(
        'Check before handing out: Stud.IP before 6.2 also lists posts that people have hidden.',
        'Vor dem Verteilen prüfen: Stud.IP vor 6.2 nennt auch verborgene Zugehörigkeiten.',
      )}
    </p>
  {/if}
  <Loaded
    resource={staff}
    inline
    empty={t('No staff that you can see.', 'Keine Mitarbeitenden, die Sie sehen können.')}
    withheld={t(
      'Stud.IP does not show you this institute’s staff.',
      'Stud.IP zeigt Ihnen die Mitarbeitenden dieser Einrichtung nicht.',
    )}
  >
    <FilterBox bind:value={filter} label={t('Filter by name, room or number', 'Nach Name, Raum oder Nummer filtern')} />
    <p role="status" class="small" class:visually-hidden={!note}>
      {#if note}
        {note}: {t('{shown} of {n} person|{shown} of {n} people', '{shown} von {n} Person|{shown} von {n} Personen', {
          shown: lines.length,
          n: all.length,
        })}
      {/if}
    </p>
    {#if lines.length}<PhoneTable {account} institute={name} {lines} />{/if}
    <p class="as-of muted small">
      {t('As of {date}.', 'Stand: {date}.', { date: formatDate(staff.value!.at, { dateStyle: 'long' }) })}
      <span class="screen-only">
        {t(
          'People who are only affiliated are not listed.',
          'Wer der Einrichtung nur zugeordnet ist, steht nicht in der Liste.',
        )}
      </span>
    </p>
  </Loaded>
</section>

<style>
  section {
    gap: 8px;
  }
  .head {
    min-height: 30px;
  }
  h3 {
    min-width: max-content;
  }
  @media print {
    section {
      display: block;
    }
    [role='status'] {
      margin-block: 2px 6px;
    }
    .as-of {
      margin-top: 8px;
      break-before: avoid;
    }
  }
</style>
