<script lang="ts">
  import { untrack } from 'svelte';
  import { MAX_NOTE_LENGTH, type Protection } from '../../electron/contract/cleanup';
  import { today } from '../../electron/contract/time';
  import { protections } from '../people/protections.svelte';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { triggerReload } from '../platform/reload';
  import { Task } from '../platform/task.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';

  const { account, people }: { account: string; people: Protection['person'][] } = $props();
  const task = new Task();
  const existing = untrack(() => (people.length === 1 ? protections.of({ account, person: people[0]! }) : undefined));
  let reason = $state(existing?.reason ?? '');
  let until = $state(existing?.until ?? '');
  const who = $derived(
    people.length === 1 ? people[0]!.formattedName : t('{n} people', '{n} Personen', { n: people.length }),
  );

  async function finish(work: () => Promise<void>): Promise<void> {
    await task.run(work);
    if (task.problem) return;
    navigation.dialog = null;
    triggerReload('decisions-changed');
  }
</script>

<Dialog
  title={t('Protect {who}', '{who} schützen', { who })}
  colour={app.account(account)?.colour}
  onsubmit={() => finish(() => call('protect', { account, people, reason, until: until || null }))}
>
  <p>
    {t(
      'Kartei on this computer deletes no protected person on {account}, neither in a clean-up nor from their card. Stud.IP’s own administration still can.',
      'Kartei auf diesem Rechner löscht auf {account} keine geschützte Person, weder in einer Bereinigung noch über ihre Karte. Die Administration in Stud.IP kann es weiterhin.',
      { account: app.account(account)?.name ?? '' },
    )}
  </p>
  <label class="field">{t('Reason', 'Grund')}<input required maxlength={MAX_NOTE_LENGTH} bind:value={reason} /></label>
  <label class="field">
    {t('Last day (optional)', 'Letzter Tag (optional)')}
    <input type="date" min={today()} max="9999-12-31" bind:value={until} />
  </label>
  <Failure problem={task.problem} />
  {#snippet footer()}
    {#if existing}
      <button
        type="button"
        class="button danger"
        onclick={() => finish(() => call('unprotect', { account, id: existing.person.id }))}
      >
        {t('End the protection', 'Schutz beenden')}
      </button>
      <span class="grow"></span>
    {/if}
    <CloseButton />
    <button class="button primary">{existing ? t('Save', 'Speichern') : t('Protect', 'Schützen')}</button>
  {/snippet}
</Dialog>
