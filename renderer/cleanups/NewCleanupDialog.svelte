<script lang="ts">
  import { onDestroy, tick, untrack } from 'svelte';
  import type { CleanupOrigin } from '../../electron/contract/calls';
  import { MAX_NAME_LENGTH } from '../../electron/contract/cleanup';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { cleanup } from './cleanup.svelte';

  const {
    account,
    source,
    count,
    ...suggested
  }: { account: string; source: CleanupOrigin; name: string; count: number } = $props();
  const task = new Task('preview');
  let name = $state(untrack(() => suggested.name));
  let ticket = $state('');

  onDestroy(() => task.abandon());

  async function create(): Promise<void> {
    const id = !task.busy && (await task.run(() => call('createCleanup', { account, name, ticket, source })));
    if (!id) return;
    navigation.dialog = null;
    cleanup.show(id);
    await tick();
    await cleanup.checkHere();
  }
</script>

<Dialog title={t('New clean-up', 'Neue Bereinigung')} colour={app.account(account)?.colour} onsubmit={create}>
  <p>
    {t(
      'Kartei saves {n} person on {account} and checks them with the server.|Kartei saves {n} people on {account} and checks them with the server.',
      'Kartei speichert {n} Person auf {account} und gleicht sie mit dem Server ab.|Kartei speichert {n} Personen auf {account} und gleicht sie mit dem Server ab.',
      { n: count, account: app.account(account)?.name ?? '' },
    )}
    {t('Nobody is warned or deleted until you say so.', 'Gewarnt oder gelöscht wird erst, wenn Sie es sagen.')}
  </p>
  <label class="field">
    {t('Name', 'Name')}
    <input
      required
      maxlength={MAX_NAME_LENGTH}
      bind:value={name}
      onfocus={({ currentTarget }) => currentTarget.select()}
    />
  </label>
  <label class="field">
    {t('Ticket or file number (optional)', 'Ticket oder Aktenzeichen (optional)')}
    <input maxlength={MAX_NAME_LENGTH} bind:value={ticket} />
  </label>
  <Failure problem={task.problem} />
  {#snippet footer()}
    <CloseButton />
    <button class="button primary" aria-disabled={task.busy}>
      {task.busy ? t('Saving…', 'Wird gespeichert…') : t('Start', 'Beginnen')}
    </button>
  {/snippet}
</Dialog>
