<script lang="ts">
  import type { Text } from '../../electron/contract/language';
  import { COLUMN_ROLES, isIdentifying, type ColumnRole, type ListView } from '../../electron/contract/lists';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import { explain, formatAge, t, translate } from '../platform/language';
  import AccountPicker from '../widgets/AccountPicker.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { EyeOff } from '../widgets/icons';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import { listLookup } from './list-lookup.svelte';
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
  const { task, account } = $derived(listLookup);
  const needsCopy = $derived(
    listLookup.roles.includes('email') && !listLookup.roles.some((role) => isIdentifying(role) && role !== 'email'),
  );
  // The note about the sheet is left out, since the sheet chooser shows its name.
  const notes = $derived(
    list.notes.filter(({ code }) => code !== 'list-sheet' && (code !== 'list-title' || listLookup.hasHeader)),
  );
  const isUntouched = $derived(listLookup.roles.join() === list.roles.join());
</script>

<div class="row wrap">
  <h2 class="grow">{t('What do the columns contain?', 'Was steht in den Spalten?')}</h2>
  {#if list.sheets.length > 1}<SheetChooser {list} />{/if}
</div>
{#if isUntouched}<Failure problem={list.problem} tone="warning" />{/if}
<div class="card scroll-x">
  <table>
    <thead>
      <tr>
        {#each listLookup.roles, column}
          <th>
            <span class="visually-hidden">{t('Column {n}', 'Spalte {n}', { n: column + 1 })}</span>
            <select
              aria-label={t('Column {n}', 'Spalte {n}', { n: column + 1 })}
              class:used={listLookup.roles[column] !== 'ignore'}
              bind:value={listLookup.roles[column]}
            >
              {#each COLUMN_ROLES as role (role)}<option value={role}>{translate(LABELS[role])}</option>{/each}
            </select>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each list.sample as cells, row (row)}
        <tr class:header={listLookup.hasHeader && row === 0}>
          {#each listLookup.roles as role, column (column)}<td class="clip" class:muted={role === 'ignore'}>
              {cells[column]}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<label class="choice">
  <input type="checkbox" bind:checked={listLookup.hasHeader} />{t(
    'The first row is a header',
    'Die erste Zeile ist eine Kopfzeile',
  )}
</label>
{#if listLookup.hiddenRows}
  <div class="note warning">
    <EyeOff size={16} />
    <div class="stack tight">
      <p>
        {listLookup.includeHidden
          ? t(
              '{n} row is filtered out or hidden in the file, and is looked up too.|{n} rows are filtered out or hidden in the file, and are looked up too.',
              '{n} Zeile ist in der Datei weggefiltert oder ausgeblendet und wird mit nachgeschlagen.|{n} Zeilen sind in der Datei weggefiltert oder ausgeblendet und werden mit nachgeschlagen.',
              { n: listLookup.hiddenRows },
            )
          : t(
              '{n} row is filtered out or hidden in the file, and is left out.|{n} rows are filtered out or hidden in the file, and are left out.',
              '{n} Zeile ist in der Datei weggefiltert oder ausgeblendet und wird ausgelassen.|{n} Zeilen sind in der Datei weggefiltert oder ausgeblendet und werden ausgelassen.',
              { n: listLookup.hiddenRows },
            )}
      </p>
      <label class="choice">
        <input type="checkbox" bind:checked={listLookup.includeHidden} />{t(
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
  <ProgressBar label={t('Looking up…', 'Wird nachgeschlagen…')} progress={task.progress} />
  <div><button class="button" onclick={() => task.cancel()}>{t('Cancel', 'Abbrechen')}</button></div>
{:else}
  <div class="row wrap" data-colour={account?.colour}>
    <AccountPicker value={account?.id ?? ''} onchange={(id) => (listLookup.picked = id)} />
    <button class="button primary" disabled={!listLookup.rowCount} onclick={() => listLookup.lookUp()}>
      {t('Look up {n} row|Look up {n} rows', '{n} Zeile nachschlagen|{n} Zeilen nachschlagen', {
        n: listLookup.rowCount,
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
