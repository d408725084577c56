<script lang="ts">
  import { onDestroy, onMount, untrack } from 'svelte';
  import type { Cause } from '../../electron/contract/causes';
  import { administrationPage } from '../../electron/contract/links';
  import { isGone, type Plan, type RemovalResult, type Target } from '../../electron/contract/removal';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';
  import { Task } from '../platform/task.svelte';
  import AccountTag from '../widgets/AccountTag.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import ConfirmButtons from './ConfirmButtons.svelte';
  import { forgetDeleted } from './forget';
  import LeftBehind from './LeftBehind.svelte';
  import PlanPerson from './PlanPerson.svelte';
  import RemovalOutcome from './RemovalOutcome.svelte';
  import RunProgress from './RunProgress.svelte';

  const { accountId, person }: { accountId: string; person: Target } = $props();
  const account = untrack(() => app.account(accountId)!);
  const checking = new Task('preview');
  const deleting = new Task('removal');
  const forgetting = new Task();

  /** What a run has found. */
  let doubts: Cause[] = [];
  let plan = $state.raw<Plan>();
  let result = $state.raw<RemovalResult>();
  let removePictures = $state(false);
  let isReleased = $state(false);
  let typed = $state('');
  let isStopping = $state(false);
  const row = $derived(plan?.rows[0]);
  /** Choosing a person releases what the server says of them, but not what a review, a file or a colleague does. */
  const needsRelease = $derived(
    !!row?.holds.length && (!!person.review || row.causes.some(({ hold }) => hold !== 'unchecked')),
  );
  const mayGo = $derived(!!row && !row.barred && (isReleased || !needsRelease));

  async function check(): Promise<void> {
    deleting.problem = null;
    result = undefined;
    typed = '';
    isReleased = isStopping = false;
    plan = await checking.run(() => call('previewRemoval', { account: account.id, person: { ...person, doubts } }));
  }

  onMount(check);
  onDestroy(() => checking.cancel());

  async function run(): Promise<void> {
    if (!mayGo || typed.trim() !== row!.person.username || checking.busy || deleting.busy || deleting.problem || result)
      return;
    const order = { plan: plan!.id, ticked: [person.id], confirmation: typed, removePictures };
    result = (await deleting.run(() => call('runRemoval', order)))?.[0];
    if (result?.problem?.code === 'chat-owner')
      doubts = [...doubts, ...result.causes.filter(({ hold }) => hold === 'chat-owner')];
    if (result && isGone(result.outcome)) await forgetting.run(() => forgetDeleted(account, [person.id]));
  }
</script>

<Dialog
  title={t('Permanently delete a person', 'Person endgültig löschen')}
  colour={account.colour}
  locked={deleting.busy}
  onsubmit={run}
>
  <p class="row wrap"><AccountTag id={account.id} /><span class="muted">{account.site}</span></p>
  {#if result}
    <RemovalOutcome {result} />
  {:else if deleting.busy || checking.busy}
    <RunProgress {checking} {deleting} {isStopping} />
  {:else if row}
    <div class="card"><PlanPerson {row} /></div>
    {#if !row.barred}
      <LeftBehind
        webPage={administrationPage(account.site, person.id)}
        pictures={plan!.offersPictures ? 1 : 0}
        bind:removePictures
      />
      {#if needsRelease}
        <label class="choice">
          <input type="checkbox" bind:checked={isReleased} />{t('Delete all the same', 'Trotzdem löschen')}
        </label>
      {/if}
    {/if}
  {/if}
  <Failure problem={checking.problem ?? deleting.problem ?? forgetting.problem} />
  {#snippet footer()}
    {#if result}
      {#if result.problem?.code === 'chat-owner'}
        <button type="button" class="button" onclick={check}>{t('Decide again…', 'Erneut entscheiden…')}</button>
      {/if}
      <CloseButton isDone />
    {:else}
      <ConfirmButtons
        {checking}
        {deleting}
        count={mayGo ? 1 : 0}
        expected={row?.person.username ?? ''}
        bind:typed
        bind:isStopping
        oncheck={check}
      />
    {/if}
  {/snippet}
</Dialog>
