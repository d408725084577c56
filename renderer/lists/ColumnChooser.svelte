<script lang="ts">
  import type { Text } from '../../electron/contract/language';
  import { COLUMN_ROLES, type ColumnRole, type ListView } from '../../electron/contract/views';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import { explain, formatAge, t, tell } from '../shell/language';
  import AccountPicker from '../widgets/AccountPicker.svelte';
  import Failure from '../widgets/Failure.svelte';
  import Working from '../widgets/Working.svelte';
  import { listWork } from './list-work.svelte';

  const { list }: { list: ListView } = $props();
  const LABELS: Record<ColumnRole, Text> = {
    id: ['Stud.IP id', 'Stud.IP-ID'],
    username: ['Username', 'Nutzername'],
    email: ['E-mail', 'E-Mail'],
    name: ['Full name', 'Ganzer Name'],
    givenName: ['Given name', 'Vorname'],
    familyName: ['Family name', 'Nachname'],
    mixed: ['Any of these', 'Gemischt'],
    ignore: ['Not used', 'Nicht verwenden'],
  };
  const { task, account } = $derived(listWork);
  const needsCopy = $derived(
    listWork.roles.includes('email') && !listWork.roles.some((role) => role === 'id' || role === 'username'),
  );
</script>

<h2>{t('What do the columns hold?', 'Was steht in den Spalten?')}</h2>
{#each list.notes as note (note.code)}<Failure problem={note} tone="warning" />{/each}
<div class="card sideways">
  <table>
    <thead>
      <tr>
        {#each listWork.roles, column}
          <th>
            <span class="unseen">{t('Column {n}', 'Spalte {n}', { n: column + 1 })}</span>
            <select
              aria-label={t('Column {n}', 'Spalte {n}', { n: column + 1 })}
              class:used={listWork.roles[column] !== 'ignore'}
              bind:value={listWork.roles[column]}
            >
              {#each COLUMN_ROLES as role (role)}<option value={role}>{tell(LABELS[role])}</option>{/each}
            </select>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each list.sample as cells, row (row)}
        <tr class:header={listWork.hasHeader && row === 0}>
          {#each listWork.roles as role, column (column)}<td class="clip" class:muted={role === 'ignore'}>
              {cells[column]}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<label class="choice">
  <input type="checkbox" bind:checked={listWork.hasHeader} />{t(
    'The first row is a header',
    'Die erste Zeile ist eine Kopfzeile',
  )}
</label>
{#if account?.copy.completedAt}
  <p class="muted small">
    {t('The full copy is used, completed {age}.', 'Verwendet wird die Vollkopie, abgeschlossen {age}.', {
      age: formatAge(account.copy.completedAt),
    })}
  </p>
{:else if account && needsCopy}
  <div class="note warning"><p>{explain({ code: 'needs-copy' })} <CopyOffer id={account.id} /></p></div>
{/if}
{#if task.busy}
  <Working label={t('Looking up…', 'Wird nachgeschlagen…')} progress={task.progress} />
  <div><button class="button" onclick={() => task.cancel()}>{t('Cancel', 'Abbrechen')}</button></div>
{:else}
  <div class="row wrap" data-colour={account?.colour}>
    <AccountPicker value={account?.id ?? ''} onchange={(id) => (listWork.picked = id)} />
    <button class="button primary" onclick={() => listWork.lookUp()}>
      {t('Look up {n} row|Look up {n} rows', '{n} Zeile nachschlagen|{n} Zeilen nachschlagen', {
        n: list.rowCount - Number(listWork.hasHeader),
      })}
    </button>
  </div>
{/if}
<Failure problem={task.problem} />

<style>
  .card {
    position: relative;
    padding: 4px 0 0;
  }
  select {
    max-width: none;
    color: var(--text);
    font-size: 1rem;
    font-weight: 400;
  }
  select.used {
    border-color: var(--accent);
    background: var(--tint);
    font-weight: 550;
  }
  td {
    max-width: 260px;
  }
  tr:last-child td {
    border: 0;
  }
  .header {
    background: var(--sunken);
    font-weight: 600;
  }
</style>
