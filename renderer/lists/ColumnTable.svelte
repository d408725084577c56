<script lang="ts">
  import type { Text } from '../../electron/contract/language';
  import { COLUMN_ROLES, type ColumnRole, type ListView } from '../../electron/contract/lists';
  import { explain, t, translate } from '../platform/language';
  import Failure from '../widgets/Failure.svelte';
  import type { OpenFile } from './open-file.svelte';
  import SheetChooser from './SheetChooser.svelte';

  const { file, list }: { file: OpenFile; list: ListView } = $props();
  const LABELS: Record<ColumnRole, Text> = {
    id: ['Stud.IP id', 'Stud.IP-ID'],
    username: ['Username', 'Nutzername'],
    matriculationNumber: ['Matriculation no.', 'Matrikelnummer'],
    email: ['E-mail', 'E-Mail'],
    name: ['Full name', 'Ganzer Name'],
    givenName: ['Given name', 'Vorname'],
    familyName: ['Family name', 'Nachname'],
    mixed: ['Any of these', 'Gemischt'],
    check: ['Cross-check only', 'Nur Gegenprobe'],
    department: ['Department', 'Abteilung'],
    ignore: ['Not used', 'Nicht verwenden'],
  };
  // The sheet's name and the title are shown elsewhere on the page.
  const notes = $derived(list.notes.filter(({ code }) => code !== 'list-sheet' && code !== 'list-title'));
  const isUntouched = $derived(file.roles.join() === list.roles.join());
</script>

<div class="row wrap">
  <h2 class="grow">{t('What do the columns contain?', 'Was steht in den Spalten?')}</h2>
  {#if list.sheets.length > 1}<SheetChooser {file} {list} />{/if}
</div>
{#if isUntouched}<Failure problem={list.problem} tone="warning" />{/if}
<div class="card scroll-x">
  <table>
    <thead>
      <tr>
        {#each file.roles, column}
          <th>
            <span class="visually-hidden">{t('Column {n}', 'Spalte {n}', { n: column + 1 })}</span>
            <select
              aria-label={t('Column {n}', 'Spalte {n}', { n: column + 1 })}
              class:used={file.roles[column] !== 'ignore'}
              bind:value={file.roles[column]}
            >
              {#each COLUMN_ROLES as role (role)}<option value={role}>{translate(LABELS[role])}</option>{/each}
            </select>
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each list.sample as cells, row (row)}
        <tr class:header={file.hasHeader && row === 0}>
          {#each file.roles as role, column (column)}<td class="clip" class:muted={role === 'ignore'}>
              {cells[column]}
            </td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
<label class="choice">
  <input type="checkbox" bind:checked={file.hasHeader} />{t(
    'The first row is a header',
    'Die erste Zeile ist eine Kopfzeile',
  )}
</label>
{#if notes.length}
  <ul class="note stack tight small">
    {#each notes as note (note.code)}<li>{explain(note)}</li>{/each}
  </ul>
{/if}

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
