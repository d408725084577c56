<script lang="ts">
  import { isIdentifying, type ListView } from '../../electron/contract/lists';
  import CopyOffer from '../accounts/CopyOffer.svelte';
  import { app } from '../platform/app.svelte';
  import { explain, formatAge, t } from '../platform/language';
  import AccountPicker from '../widgets/AccountPicker.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { EyeOff } from '../widgets/icons';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import ColumnTable from './ColumnTable.svelte';
  import { listLookup } from './list-lookup.svelte';
  import RowChooser from './RowChooser.svelte';

  const { list }: { list: ListView } = $props();
  const { task, account, accounts } = $derived(listLookup);
  const others = $derived(app.accounts.filter(({ id }) => id !== account?.id));
  const needsCopy = $derived(
    listLookup.roles.includes('email') && !listLookup.roles.some((role) => isIdentifying(role) && role !== 'email'),
  );
</script>

<ColumnTable file={listLookup} {list} />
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
<RowChooser
  file={listLookup}
  hint={t(
    'Tick values to use only their rows. Without a tick, rows in doubt are looked up but held back from deleting.',
    'Haken Sie Werte an, um nur deren Zeilen zu verwenden. Ohne Haken werden zweifelhafte Zeilen nachgeschlagen, aber beim Löschen zurückgehalten.',
  )}
/>
{#each accounts as { id, name, copy } (id)}
  {@const prefix = accounts.length > 1 ? `${name}: ` : ''}
  {#if copy.readAt}
    <p class="muted small">
      {prefix}{t(
        'The full directory is used, completed {age}.',
        'Verwendet wird das Gesamtverzeichnis, abgeschlossen {age}.',
        {
          age: formatAge(copy.readAt),
        },
      )}
    </p>
  {:else if needsCopy}
    <div class="note warning"><p>{prefix}{explain({ code: 'needs-copy' })} <CopyOffer {id} /></p></div>
  {/if}
{/each}
{#if listLookup.roles.includes('matriculationNumber')}
  <p class="muted small">
    {t(
      'Matriculation numbers need root on Stud.IP 6.3 or later. Kartei fetches them for this look-up and does not store them.',
      'Matrikelnummern erfordern Root auf Stud.IP 6.3 oder neuer. Kartei ruft sie für dieses Nachschlagen ab und speichert sie nicht.',
    )}
  </p>
{/if}
{#if task.busy}
  <ProgressBar label={t('Looking up…', 'Wird nachgeschlagen…')} progress={task.progress} />
  <div><button class="button" onclick={() => task.cancel()}>{t('Cancel', 'Abbrechen')}</button></div>
{:else}
  <div class="row wrap" data-colour={account?.colour}>
    <AccountPicker value={account?.id ?? ''} onchange={(id) => (listLookup.picked = id)} />
    {#if others.length}
      <div class="row wrap further" role="group" aria-labelledby="further">
        <span id="further" class="muted">{t('and also in', 'und auch in')}</span>
        {#each others as { id, name, colour } (id)}
          <label class="choice" data-colour={colour}>
            <input type="checkbox" value={id} bind:group={listLookup.further} />{name}
          </label>
        {/each}
      </div>
    {/if}
    <button class="button primary" disabled={!listLookup.rowCount} onclick={() => listLookup.lookUp()}>
      {t('Look up {n} row|Look up {n} rows', '{n} Zeile nachschlagen|{n} Zeilen nachschlagen', {
        n: listLookup.rowCount,
      })}
    </button>
  </div>
{/if}
<Failure problem={task.problem} />

<style>
  .further {
    gap: 4px 14px;
    margin-inline: 4px 12px;
  }
  .further .choice {
    align-items: center;
    gap: 6px;
  }
  .further input {
    margin: 0;
  }
</style>
