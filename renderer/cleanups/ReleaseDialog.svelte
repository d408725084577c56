<script lang="ts">
  import type { CleanupRow } from '../../electron/contract/cleanup';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import PersonLines from '../removal/PersonLines.svelte';
  import PersonSummary from '../removal/PersonSummary.svelte';
  import CloseButton from '../widgets/CloseButton.svelte';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import { cleanup } from './cleanup.svelte';
  import { heldLabel } from './groups';

  // A released group leaves its place to the next one, so a stray click must not be enough to release that.
  const { rows }: { rows: CleanupRow[] } = $props();
  const task = new Task();
  const { title, detail } = $derived(heldLabel(rows[0]!));

  async function release(): Promise<void> {
    if (task.busy || task.problem) return;
    await task.run(() => cleanup.save(rows, { kind: 'release' }));
    if (!task.problem) navigation.dialog = null;
  }
</script>

<Dialog
  title={t('Release {n} people', '{n} Personen freigeben', { n: rows.length })}
  colour={cleanup.account?.colour}
  locked={task.busy}
  onsubmit={release}
>
  <PersonLines title={t('Despite: {holds}', 'Trotz: {holds}', { holds: `${title} ${detail}` })} {rows}>
    {#snippet line({ person })}<PersonSummary person={person!} />{/snippet}
  </PersonLines>
  <Failure problem={task.problem} />
  {#snippet footer()}
    <CloseButton />
    <button class="button primary" data-first aria-disabled={task.busy || !!task.problem}>
      {t('Release', 'Freigeben')}
    </button>
  {/snippet}
</Dialog>
