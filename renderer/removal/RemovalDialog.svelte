<script lang="ts">
  import { TriangleAlert } from '../widgets/icons';
  import { onDestroy, onMount, untrack } from 'svelte';
  import { confirmationText, confirmedPeople } from '../../electron/contract/confirmation';
  import { LEFT_BEHIND } from '../../electron/contract/labels';
  import { administrationPage } from '../../electron/contract/links';
  import type { Plan, RemovalResult } from '../../electron/contract/views';
  import ExportMenu from '../lists/ExportMenu.svelte';
  import { selection } from '../people/selection.svelte';
  import { app } from '../shell/app.svelte';
  import { call } from '../shell/bridge.svelte';
  import { openLink } from '../shell/feedback.svelte';
  import { t, tell } from '../shell/language';
  import { navigation } from '../shell/navigation.svelte';
  import { Task } from '../shell/task.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import Working from '../widgets/Working.svelte';
  import PlanRows from './PlanRows.svelte';
  import RemovalResults from './RemovalResults.svelte';

  const { accountId, people }: { accountId: string; people: { id: string; username: string }[] } = $props();
  const account = untrack(() => app.account(accountId)!);
  const isSingle = untrack(() => people.length === 1);
  const [preview, removal, saving] = [new Task('preview'), new Task('removal'), new Task()];

  let plan = $state.raw<Plan>();
  let results = $state.raw<RemovalResult[]>();
  // Naming one person is the tick for that person.
  let ticked = $state.raw<string[]>(untrack(() => (isSingle ? [people[0]!.id] : [])));
  let typed = $state('');
  let isStopping = $state(false);
  const leaving = $derived(plan ? confirmedPeople(plan, ticked) : []);
  const expected = $derived(confirmationText(leaving, account.name));
  const isConfirmed = $derived(leaving.length > 0 && typed.trim() === expected);
  const webPage = $derived(
    isSingle ? administrationPage(account.site, people[0]!.id) : `${account.site}/dispatch.php/admin/user`,
  );

  onMount(async () => (plan = await preview.run(() => call('previewRemoval', { account: account.id, people }))));
  onDestroy(() => preview.cancel());

  async function run(): Promise<void> {
    if (!isConfirmed || removal.busy || results) return;
    results = await removal.run(() => call('runRemoval', { plan: plan!.id, ticked, confirmation: typed }));
    const gone = new Set(results?.filter(({ outcome }) => outcome === 'deleted').map(({ person }) => person.id));
    selection.drop((entry) => entry.account === account.id && gone.has(entry.person.id));
    navigation.forget(
      (detail) => detail.kind === 'person' && detail.account === account.id && gone.has(detail.person.id),
    );
  }

  function stop(): void {
    isStopping = true;
    removal.cancel();
  }

  function openSettings(): void {
    navigation.dialog = null;
    navigation.go('settings');
  }
</script>

<Dialog
  title={isSingle
    ? t('Delete a person for good', 'Person endgültig löschen')
    : t('Delete people for good', 'Personen endgültig löschen')}
  colour={account.colour}
  wide={!isSingle}
  locked={removal.busy}
  onsubmit={run}
>
  <p class="row wrap"><AccountTag id={account.id} /><span class="muted">{account.site}</span></p>
  {#if results}
    <RemovalResults {results} />
  {:else if removal.busy}
    <Working
      label={isStopping
        ? t('Stopping after this person…', 'Stopp nach dieser Person…')
        : t('Deleting…', 'Wird gelöscht…')}
      progress={removal.progress}
    />
  {:else if plan}
    <PlanRows {plan} {isSingle} bind:ticked />
    {#if plan.rows.some((row) => !row.barred)}
      <div class="note warning small">
        <TriangleAlert size={16} />
        <p>
          {tell(LEFT_BEHIND)}
          <button type="button" class="link" onclick={() => openLink(webPage)}>
            {t('Open the web administration', 'Web-Administration öffnen')}
          </button>
        </p>
      </div>
    {/if}
    {#if leaving.length}
      <label class="field">
        {t('To confirm, type “{expected}”', 'Tippen Sie zur Bestätigung „{expected}“', { expected })}
        <input
          autocomplete="off"
          maxlength="400"
          bind:value={typed}
          {@attach (input) => void (isSingle && input.focus())}
        />
      </label>
    {/if}
  {:else if preview.busy}
    <Working label={t('Checking with the server…', 'Abgleich mit dem Server…')} progress={preview.progress} />
  {/if}
  <Failure problem={preview.problem ?? removal.problem ?? saving.problem} />
  {#snippet footer()}
    {#if results}
      <ExportMenu tableOnly source={() => ({ of: 'removal' })} run={(work) => saving.run(work)} />
      <button
        type="button"
        class="button primary"
        onclick={() => (navigation.dialog = null)}
        {@attach (button) => button.focus()}
      >
        {t('Done', 'Fertig')}
      </button>
    {:else if removal.busy}
      <button
        type="button"
        class="button"
        aria-disabled={isStopping}
        onclick={stop}
        {@attach (button) => button.focus()}
      >
        {t('Stop', 'Anhalten')}
      </button>
    {:else}
      <button type="button" class="button" onclick={() => (navigation.dialog = null)}>
        {t('Cancel', 'Abbrechen')}
      </button>
      {#if preview.problem?.code === 'read-only'}<button type="button" class="button primary" onclick={openSettings}>
          {t('Open settings', 'Einstellungen öffnen')}
        </button>{/if}
      {#if leaving.length}<button class="button destructive" disabled={!isConfirmed}>
          {t('Delete {n} person|Delete {n} people', '{n} Person löschen|{n} Personen löschen', { n: leaving.length })}
        </button>{/if}
    {/if}
  {/snippet}
</Dialog>
