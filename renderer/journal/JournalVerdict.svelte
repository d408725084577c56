<script lang="ts">
  import { describeGap } from '../../electron/contract/journal-gap';
  import { FILE_FAULT_LABELS } from '../../electron/contract/labels';
  import type { JournalCheck } from '../../electron/contract/removal';
  import { app } from '../platform/app.svelte';
  import { formatDate, t, translate } from '../platform/language';
  import { CircleCheck, ShieldAlert } from '../widgets/icons';

  const SHOWN_GAPS = 4;

  const { check, onShowFlawed }: { check: JournalCheck; onShowFlawed?: () => void } = $props();
  const { isSound, path, total, flawed, gaps, faults } = $derived(check);
</script>

{#if !isSound}
  <div class="note danger" role="alert">
    <ShieldAlert size={16} />
    <div>
      <strong>{t('The journal is damaged or was changed', 'Das Journal ist beschädigt oder wurde verändert')}</strong>
      <ul>
        {#each faults as fault (fault)}<li>{translate(FILE_FAULT_LABELS[fault])}</li>{/each}
        {#each gaps.slice(0, SHOWN_GAPS) as gap (gap)}<li>{describeGap(gap, app.language, formatDate)}</li>{/each}
        {#if gaps.length > SHOWN_GAPS}
          <li>
            {t(
              'There is {n} more gap. “kartei journal --verify” lists all.|There are {n} more gaps. “kartei journal --verify” lists all.',
              'Es gibt {n} weitere Lücke. „kartei journal --verify“ nennt alle.|Es gibt {n} weitere Lücken. „kartei journal --verify“ nennt alle.',
              { n: gaps.length - SHOWN_GAPS },
            )}
          </li>
        {/if}
        {#if flawed}
          <li>
            {t(
              '{n} entry cannot be relied on, and is marked.|{n} entries cannot be relied on, and are marked.',
              '{n} Eintrag ist nicht verlässlich und daher markiert.|{n} Einträge sind nicht verlässlich und daher markiert.',
              { n: flawed },
            )}
            {#if flawed < total}
              <button class="link screen-only" onclick={onShowFlawed}>
                {t('Show marked only', 'Nur markierte zeigen')}
              </button>
            {/if}
          </li>
        {/if}
      </ul>
      <p>
        {t(
          'Kartei deletes nobody for now. Open an up-to-date backup and restore it, or export the journal and move the file away to start a new one.',
          'Kartei löscht vorerst niemanden. Öffnen Sie eine aktuelle Sicherung und stellen Sie sie wieder her, oder exportieren Sie das Journal und verschieben Sie die Datei, um ein neues zu beginnen.',
        )}
      </p>
      <p class="muted small">{path}</p>
    </div>
  </div>
{:else if total}
  <p class="row muted small">
    <CircleCheck size={14} />
    {t('Checked: no entry was changed or removed.', 'Geprüft: Kein Eintrag wurde verändert oder entfernt.')}
  </p>
{/if}

<style>
  .note > div {
    display: grid;
    gap: 4px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
  ul,
  .note p:not(.muted) {
    color: var(--text);
  }
  ul {
    margin: 0;
    padding-left: 18px;
    list-style: disc;
  }
</style>
