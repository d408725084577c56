<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { requestRefresh } from '../platform/reload';
  import { Task } from '../platform/task.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';

  const { id }: { id: string } = $props();
  const account = untrack(() => app.account(id)!);
  const task = new Task('sign-in');
  let login = $state('');
  let password = $state('');
  const known = call('loginOf', { account: account.id }).then((stored) => (login = stored), showAllFields);

  onDestroy(() => task.cancel());

  function showAllFields(): void {
    navigation.dialog = { kind: 'account', id: account.id, signIn: true };
  }

  async function signIn(): Promise<void> {
    if (task.busy) return;
    const { id, name, site: url, caFile, stored } = account;
    const saved = await task.run(async () => {
      await known;
      return call('saveAccount', { id, name, url, caFile, stored, method: 'password', login, password, signIn: true });
    });
    // A refused password must not be sent again by a second Enter, since failed attempts can lock the account.
    if (task.problem?.code === 'unauthorized') password = '';
    if (!saved) return;
    navigation.dialog = null;
    requestRefresh();
  }
</script>

<Dialog
  title={t('Sign in to {name}', 'Bei {name} anmelden', { name: account.name })}
  colour={account.colour}
  onsubmit={signIn}
>
  <label class="field">
    {t('What is the current password of {login}?', 'Wie lautet das aktuelle Passwort von {login}?', { login })}
    <input type="password" required maxlength="1024" autocomplete="current-password" bind:value={password} />
  </label>
  <Failure problem={task.problem} />
  {#snippet footer()}
    <button type="button" class="link small" onclick={showAllFields}>
      {t('The password has not changed…', 'Das Passwort ist unverändert…')}
    </button>
    <span class="grow"></span>
    <button type="button" class="button" onclick={() => (navigation.dialog = null)}>{t('Cancel', 'Abbrechen')}</button>
    <button class="button primary" aria-disabled={task.busy}>{t('Sign in', 'Anmelden')}</button>
  {/snippet}
</Dialog>
