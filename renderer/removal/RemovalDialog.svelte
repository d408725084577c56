<script lang="ts">
  import { onDestroy, onMount, untrack } from 'svelte';
  import { confirmationText, confirmedPeople } from '../../electron/contract/confirmation';
  import { administrationPage } from '../../electron/contract/links';
  import { isGone, type Plan, type RemovalResult, type Target } from '../../electron/contract/removal';
  import ExportMenu from '../lists/ExportMenu.svelte';
  import { listLookup } from '../lists/list-lookup.svelte';
  import { selection } from '../people/selection.svelte';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import { Decisions } from './decisions.svelte';
  import LeftBehind from './LeftBehind.svelte';
  import PlanGroups from './PlanGroups.svelte';
  import PlanPerson from './PlanPerson.svelte';
  import RemovalResults from './RemovalResults.svelte';

  const { accountId, people }: { accountId: string; people: Target[] } = $props();
  const account = untrack(() => app.account(accountId)!);
  /** The user chose one person directly. A list or a review with a single row does not count. */
  const isSingle = untrack(() => people.length === 1 && !people[0]!.origin && !people[0]!.review);
  const preview = new Task('preview');
  const removal = new Task('removal');
  const saving = new Task();

  let plan = $state.raw<Plan>();
  let results = $state.raw<RemovalResult[]>();
  const decisions = new Decisions((ids, on) => void saving.run(() => call('setKept', { plan: plan!.id, ids, on })));
  let removePictures = $state(false);
  let typed = $state('');
  let isStopping = $state(false);
  const toDelete = $derived(plan ? confirmedPeople(plan, decisions.choices) : []);
  const expected = $derived(confirmationText(toDelete, account.name));
  const mayConfirm = $derived(toDelete.length > 0 && !preview.busy && !removal.problem);
  const isConfirmed = $derived(mayConfirm && typed.trim() === expected);
  const skipped = $derived(
    results?.flatMap(({ person, problem }) => (problem?.code === 'chat-owner' ? person.id : [])) ?? [],
  );
  const webPage = $derived(
    isSingle ? administrationPage(account.site, people[0]!.id) : `${account.site}/dispatch.php/admin/user`,
  );

  async function check(): Promise<void> {
    const before = plan;
    removal.problem = null;
    typed = '';
    const after = await preview.run(() => call('previewRemoval', { account: account.id, people }));
    if (before && after) decisions.carryOver(before, after);
    // Choosing one person directly releases that person's holds, so there is no checkbox.
    if (isSingle && after) decisions.set(after.rows, true);
    plan = after;
  }

  onMount(check);
  onDestroy(() => {
    preview.cancel();
    // Only an error closes this dialog during a run. Deleting must not go on without its Stop button.
    removal.cancel();
  });

  async function run(): Promise<void> {
    if (!isConfirmed || removal.busy || results) return;
    results = await removal.run(() =>
      call('runRemoval', { plan: plan!.id, ...decisions.choices, confirmation: typed, removePictures }),
    );
    const deletedIds = new Set(results?.filter(({ outcome }) => isGone(outcome)).map(({ person }) => person.id));
    selection.removeWhere((entry) => entry.account === account.id && deletedIds.has(entry.person.id));
    navigation.removeDetails(
      (detail) => detail.kind === 'person' && detail.account === account.id && deletedIds.has(detail.person.id),
    );
    await saving.run(() => listLookup.markDeleted(account.site, [...deletedIds]));
  }

  function stop(): void {
    isStopping = true;
    removal.cancel();
  }

  /** A new preview shows what the run has found out, and lets the user release it. */
  function previewSkipped(): void {
    const skippedPeople = people.filter(({ id }) => skipped.includes(id));
    navigation.dialog = { kind: 'removal', account: account.id, people: skippedPeople };
  }

  function openSettings(): void {
    navigation.dialog = null;
    navigation.go('settings');
  }
</script>

<Dialog
  title={isSingle
    ? t('Permanently delete a person', 'Person endgültig löschen')
    : t('Permanently delete people', 'Personen endgültig löschen')}
  colour={account.colour}
  wide={!isSingle}
  full={!isSingle && !!plan && !results && !removal.busy && !preview.busy}
  locked={removal.busy}
  onsubmit={run}
>
  <p class="row wrap"><AccountTag id={account.id} /><span class="muted">{account.site}</span></p>
  {#if results}
    <RemovalResults {results} />
  {:else if removal.busy}
    <ProgressBar
      label={isStopping
        ? t('Stopping after this person…', 'Stopp nach dieser Person…')
        : t('Deleting…', 'Wird gelöscht…')}
      progress={removal.progress}
    />
  {:else if preview.busy}
    <ProgressBar label={t('Checking with the server…', 'Abgleich mit dem Server…')} progress={preview.progress} />
  {:else if plan}
    {#if isSingle}<div class="card"><PlanPerson row={plan.rows[0]!} withHolds /></div>{/if}
    {#if plan.rows.some((row) => !row.barred)}
      <LeftBehind
        {webPage}
        pictures={plan.offersPictures ? toDelete.filter(({ avatar }) => avatar).length : 0}
        bind:removePictures
      />
    {/if}
    {#if !isSingle}
      <PlanGroups {plan} {decisions}>
        <ExportMenu
          tableOnly
          source={() => ({ of: 'plan', plan: plan!.id, ...decisions.choices })}
          run={(work) => saving.run(work)}
        />
      </PlanGroups>
    {/if}
  {/if}
  <Failure problem={preview.problem ?? removal.problem ?? saving.problem} />
  {#snippet footer()}
    {#if results}
      <ExportMenu tableOnly source={() => ({ of: 'removal' })} run={(work) => saving.run(work)} />
      {#if skipped.length}<button type="button" class="button" onclick={previewSkipped}>
          {t(
            'Decide on the skipped person…|Decide on {n} skipped people…',
            'Über die übersprungene Person entscheiden…|Über {n} Übersprungene entscheiden…',
            { n: skipped.length },
          )}
        </button>{/if}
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
      {#if mayConfirm}
        <label class="field confirm" class:own-line={isSingle}>
          {t('To confirm, type “{expected}”', 'Tippen Sie zur Bestätigung „{expected}“', { expected })}
          <input
            autocomplete="off"
            maxlength="400"
            bind:value={typed}
            {@attach (input) => void (isSingle && input.focus())}
          />
        </label>
      {/if}
      <button type="button" class="button" onclick={() => (navigation.dialog = null)}>
        {t('Cancel', 'Abbrechen')}
      </button>
      {#if preview.problem?.code === 'read-only'}<button type="button" class="button primary" onclick={openSettings}>
          {t('Open settings', 'Einstellungen öffnen')}
        </button>{/if}
      {#if removal.problem}<button type="button" class="button primary" onclick={check}>
          {t('Check again', 'Erneut prüfen')}
        </button>{/if}
      {#if mayConfirm}<button class="button destructive" disabled={!isConfirmed}>
          {t('Delete {n} person|Delete {n} people', '{n} Person löschen|{n} Personen löschen', { n: toDelete.length })}
        </button>{/if}
    {/if}
  {/snippet}
</Dialog>

<style>
  .confirm {
    display: flex;
    flex: 1 1 340px;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 10px;
    overflow-wrap: anywhere;
  }
  .confirm input {
    flex: 1 1 120px;
  }
  .own-line {
    flex-basis: 100%;
  }
</style>
