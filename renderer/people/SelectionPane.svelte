<script lang="ts">
  import { BrushCleaning, SquareCheck } from '../widgets/icons';
  import ExportMenu from '../lists/ExportMenu.svelte';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import EmptyState from '../widgets/EmptyState.svelte';
  import { canEverDelete, cleanUpSelected, startProtecting } from './actions';
  import PersonList from './PersonList.svelte';
  import { selection } from './selection.svelte';

  const deletable = $derived(
    app.accounts
      .filter(({ id }) => canEverDelete(id))
      .map(({ id, name }) => ({ name, people: selection.people.filter(({ account }) => account === id) }))
      .filter(({ people }) => people.length),
  );
</script>

<div class="pane-head">
  <div class="row">
    <h1 class="grow">{t('Selection', 'Auswahl')}</h1>
    <span class="muted" role="status">
      {t('{n} person|{n} people', '{n} Person|{n} Personen', { n: selection.size })}
    </span>
  </div>
  {#if selection.size}
    <div class="row wrap">
      <ExportMenu
        source={() => ({ of: 'people', people: selection.people.map(({ account, person }) => ({ account, person })) })}
      />
      <button class="button" onclick={() => selection.removeWhere(() => true)}>{t('Clear', 'Leeren')}</button>
      {#each deletable as { name, people } (name)}
        <button class="button" onclick={() => cleanUpSelected(people)}>
          <BrushCleaning size={15} />{t('Clean up {n} on {name}…', '{n} auf {name} bereinigen…', {
            n: people.length,
            name,
          })}
        </button>
        <button
          class="button"
          onclick={() =>
            startProtecting(
              people[0]!.account,
              people.map(({ person }) => person),
            )}
        >
          {t('Protect {n} on {name}…', '{n} auf {name} schützen…', { n: people.length, name })}
        </button>
      {/each}
    </div>
  {/if}
</div>
{#if selection.size}
  <PersonList label={t('Selection', 'Auswahl')} entries={selection.people} />
{:else}
  <EmptyState
    icon={SquareCheck}
    text={t(
      'Click a person’s initials in any list to select them. The selection is kept when you search again.',
      'Klicken Sie in einer Liste auf die Initialen einer Person, um sie auszuwählen. Die Auswahl bleibt beim Weitersuchen erhalten.',
    )}
  />
{/if}
