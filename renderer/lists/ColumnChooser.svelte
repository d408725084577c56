<script lang="ts">
  import type { Text } from '../../electron/contract/language';
  import { COLUMN_ROLES, isIdentifying, type ColumnRole, type ListView } from '../../electron/contract/lists';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import { explain, formatAge, t, tell } from '../platform/language';
  import AccountPicker from '../widgets/AccountPicker.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { EyeOff } from '../widgets/icons';
  import Working from '../widgets/Working.svelte';
  import { listWork } from './list-work.svelte';
  import SheetChooser from './SheetChooser.svelte';

  const { list }: { list: ListView } = $props();
  const LABELS: Record<ColumnRole, Text> = {
    id: ['Stud.IP id', 'Stud.IP-ID'],
    username: ['Username', 'Nutzername'],
    email: ['E-mail', 'E-Mail'],
    name: ['Full name', 'Ganzer Name'],
    givenName: ['Given name', 'Vorname'],
    familyName: ['Family name', 'Nachname'],
    mixed: ['Any of these', 'Gemischt'],
    check: ['Cross-check only', 'Nur Gegenprobe'],
    department: ['Department', 'Abteilung'],
    ignore: ['Not used', 'Nicht verwenden'],
  };
  const { task, account } = $derived(listWork);
  const needsCopy = $derived(
    listWork.roles.includes('email') && !listWork.roles.some((role) => isIdentifying(role) && role !== 'email'),
  );
  // The sheet's name stands in the chooser.
  const notes = $derived(
    list.notes.filter(({ code }) => code !== 'list-sheet' && (code !== 'list-title' || listWork.hasHeader)),
  );
  const isUntouched = $derived(listWork.roles.join() === list.roles.join());
</script>

<div class="row wrap">
  <h2 class="grow">{t('What do the columns hold?', 'Was steht in den Spalten?')}</h2>
  {#if list.sheets.length > 1}<SheetChooser {list} />{/if}
</div>
{#if isUntouched}<Failure problem={list.problem} tone="warning" />{/if}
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
{#if listWork.hiddenRows}
  <div class="note warning">
    <EyeOff size={16} />
    <div class="stack tight">
      <p>
        {listWork.includeHidden
          ? t(
              '{n} row is filtered out or hidden in the file, and is looked up too.|{n} rows are filtered out or hidden in the file, and are looked up too.',
              '{n} Zeile ist in der Datei weggefiltert oder ausgeblendet und wird mit nachgeschlagen.|{n} Zeilen sind in der Datei weggefiltert oder ausgeblendet und werden mit nachgeschlagen.',
              { n: listWork.hiddenRows },
            )
          : t(
              '{n} row is filtered out or hidden in the file, and is left out.|{n} rows are filtered out or hidden in the file, and are left out.',
              '{n} Zeile ist in der Datei weggefiltert oder ausgeblendet und wird ausgelassen.|{n} Zeilen sind in der Datei weggefiltert oder ausgeblendet und werden ausgelassen.',
              { n: listWork.hiddenRows },
            )}
      </p>
      <label class="choice">
        <input type="checkbox" bind:checked={listWork.includeHidden} />{t(
          'Include hidden rows',
          'Ausgeblendete Zeilen einbeziehen',
        )}
      </label>
    </div>
  </div>
{/if}
{#if notes.length}
  <ul class="note stack tight small">
    {#each notes as note (note.code)}<li>{explain(note)}</li>{/each}
  </ul>
{/if}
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
    <button class="button primary" disabled={!listWork.rowCount} onclick={() => listWork.lookUp()}>
      {t('Look up {n} row|Look up {n} rows', '{n} Zeile nachschlagen|{n} Zeilen nachschlagen', {
        n: listWork.rowCount,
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
