<script lang="ts">
  import type { Protection } from '../../electron/contract/cleanup';
  import ExportMenu from '../lists/ExportMenu.svelte';
  import { canEverDelete, startProtecting } from '../people/actions';
  import { protections } from '../people/protections.svelte';
  import { dayCell } from '../people/table';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { feedback } from '../platform/feedback.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { triggerReload } from '../platform/reload';
  import { Task } from '../platform/task.svelte';
  import AccountPicker from '../widgets/AccountPicker.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import DataTable from '../widgets/DataTable.svelte';
  import EmptyState from '../widgets/EmptyState.svelte';
  import Failure from '../widgets/Failure.svelte';
  import FilterBox from '../widgets/FilterBox.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { ChevronLeft, ShieldCheck } from '../widgets/icons';
  import type { Column } from '../widgets/table';
  import { formatDay } from './groups';

  const task = new Task();
  let picked = $state('');
  let search = $state('');
  const accounts = $derived(app.accounts.filter(({ id }) => canEverDelete(id)));
  const account = $derived((accounts.find(({ id }) => id === picked) ?? accounts[0])?.id ?? '');
  const rows = $derived(protections.on(account));
  const title = $derived(t('Protected people', 'Geschützte Personen'));
  const columns: Column<Protection>[] = $derived([
    { key: 'person', label: t('Person', 'Person'), width: 2, sort: ({ person }) => person.formattedName },
    { key: 'reason', label: t('Reason', 'Grund'), width: 3, sort: ({ reason }) => reason },
    { key: 'until', label: t('Until', 'Bis'), width: '100px', sort: ({ until }) => until },
    { key: 'since', label: t('Since', 'Seit'), width: '150px', from: 700, sort: ({ at }) => at },
    { key: 'actions', label: t('Change', 'Ändern'), width: '70px', isQuiet: true },
  ]);

  async function readIn(): Promise<void> {
    const counts = await task.run(() => call('importProtections', { account }));
    if (!counts) return;
    triggerReload('decisions-changed');
    feedback.show(
      t(
        'Rows read: {read}. Newly or longer protected: {added}.',
        'Gelesene Zeilen: {read}. Neu oder länger geschützt: {added}.',
        counts,
      ),
    );
  }
</script>

<div class="pane" data-colour={app.account(account)?.colour}>
  <div class="pane-head over-table">
    <div class="row wrap">
      <IconButton
        icon={ChevronLeft}
        label={t('All clean-ups', 'Alle Bereinigungen')}
        onclick={() => navigation.go('cleanups')}
      />
      <h1>{title}</h1>
      {#if accounts.length > 1}<AccountPicker
          {accounts}
          value={account}
          onchange={(id) => (picked = id)}
        />{:else if account}<AccountTag id={account} />{/if}
      <span class="grow"></span>
      {#if rows.length}
        <FilterBox label={t('Search the list', 'Liste durchsuchen')} bind:value={search} />
        <ExportMenu tableOnly source={() => ({ of: 'protected', account })} />
      {/if}
      <button class="button" disabled={task.busy || !account} onclick={readIn}>
        {t('Read in a file…', 'Datei einlesen…')}
      </button>
    </div>
    <Failure problem={task.problem ?? protections.task.problem} />
  </div>
  {#if rows.length}
    <DataTable
      label={title}
      {rows}
      {columns}
      {search}
      keyOf={({ person }) => person.id}
      nameOf={({ person }) => person.formattedName}
      textOf={({ person, reason }) => `${person.formattedName} ${person.username} ${reason}`}
    >
      {#snippet cell({ person, reason, until, at, by }, column)}
        {#if column === 'person'}{person.formattedName}
          <p class="muted small">{person.username}</p>
        {:else if column === 'reason'}{reason}
        {:else if column === 'until'}{until ? formatDay(until) : t('no end', 'unbefristet')}
        {:else if column === 'since'}<span class="muted small">{dayCell(at)}, {by}</span>
        {:else}
          <span class="actions small">
            <button class="link" onclick={() => startProtecting(account, [person])}>
              {t('Change…', 'Ändern…')}<span class="visually-hidden">: {person.formattedName}</span>
            </button>
          </span>
        {/if}
      {/snippet}
    </DataTable>
  {:else if !protections.task.problem}
    <EmptyState
      icon={ShieldCheck}
      text={t(
        'Nobody is protected yet. Kartei never deletes a protected person, such as an emerita, a technical account or someone who has objected. Protect people on their card, in the selection or in a clean-up.',
        'Noch ist niemand geschützt. Geschützte Personen löscht Kartei nie, etwa Emeriti, technische Konten oder wer widersprochen hat. Schützen Sie Personen auf ihrer Karte, in der Auswahl oder in einer Bereinigung.',
      )}
    />
  {/if}
</div>
