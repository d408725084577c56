<script lang="ts">
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { cleanup } from './cleanup.svelte';

  const task = new Task();
  const { id, info, counts, account } = cleanup;

  async function discard(): Promise<void> {
    await task.run(() => call('discardCleanup', id));
    if (task.problem) return;
    navigation.dialog = null;
    navigation.go('cleanups');
  }
</script>

<Dialog
  title={t('Discard “{name}”', '„{name}“ verwerfen', { name: info!.name })}
  colour={account?.colour}
  locked={task.busy}
>
  <p>
    {t(
      'This erases the clean-up with its decisions and notes, so save its record first if you need one. The journal and the protected people stay.',
      'Die Bereinigung wird samt Entscheidungen und Notizen entfernt. Speichern Sie vorher das Protokoll, falls Sie es brauchen. Das Journal und die geschützten Personen bleiben.',
    )}
  </p>
  {#if counts.kept}
    <p>
      {t(
        'Those whom it keeps stay held only while they stand in another clean-up. Protect them if it is to last.',
        'Wen sie behält, bleibt nur so lange zurückgehalten, wie er in einer anderen Bereinigung steht. Soll es dauern, schützen Sie die Person.',
      )}
    </p>
  {/if}
  {#if counts.waiting}
    <p>
      {t(
        '{n} person was warned, and still cannot be deleted before the due date.|{n} people were warned, and still cannot be deleted before their due date.',
        '{n} Person wurde gewarnt und kann auch danach nicht vor Ablauf der Frist gelöscht werden.|{n} Personen wurden gewarnt und können auch danach nicht vor Ablauf ihrer Frist gelöscht werden.',
        { n: counts.waiting },
      )}
    </p>
  {/if}
  <Failure problem={task.problem} />
  {#snippet footer()}
    <CloseButton />
    <button type="button" class="button destructive" disabled={task.busy} onclick={discard}>
      {t('Discard', 'Verwerfen')}
    </button>
  {/snippet}
</Dialog>
