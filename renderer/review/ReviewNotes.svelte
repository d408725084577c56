<script lang="ts">
  import { isSuspiciouslyMany, type ReviewSummary } from '../../electron/contract/review';
  import { explain, t } from '../platform/language';
  import Failure from '../widgets/Failure.svelte';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import { review } from './review.svelte';

  const { summary }: { summary: ReviewSummary } = $props();
  const { list, times, notes, total, inScope } = $derived(summary);
  const { fetching } = review;
  const doubtful = $derived(list ? list.unreadable + list.unmatched : 0);
  const isExpiry = $derived(review.kind === 'expired');

  function duration(seconds: number): string {
    return seconds < 90 ? `${seconds} s` : t('{n} min', '{n} Min.', { n: Math.round(seconds / 60) });
  }
</script>

{#if isSuspiciouslyMany(summary)}
  <p class="note danger small" role="alert">
    {t(
      '{total} of {n} people, more than a fifth, are not on this list. Check the file, its columns and the scope.',
      '{total} von {n} Personen, mehr als ein Fünftel, stehen nicht auf dieser Liste. Prüfen Sie Datei, Spalten und Bereich.',
      { total, n: inScope },
    )}
  </p>
{/if}
{#if list}
  <p class="note small" class:warning={doubtful}>
    {t(
      '{n} rows: {unreadable} unreadable, {unmatched} unmatched.',
      '{n} Zeilen: {unreadable} nicht lesbar, {unmatched} nicht zugeordnet.',
      { n: list.rows, unreadable: list.unreadable, unmatched: list.unmatched },
    )}
    {#if list.leftOut}
      {t(
        '{n} row without a ticked value names nobody.|{n} rows without a ticked value name nobody.',
        '{n} Zeile ohne angehakten Wert nennt niemanden.|{n} Zeilen ohne angehakten Wert nennen niemanden.',
        { n: list.leftOut },
      )}
    {/if}
    {#if doubtful}
      {t(
        'Whom they mean may be shown below. See row {rows}.',
        'Wer dort gemeint ist, kann unten stehen. Siehe Zeile {rows}.',
        {
          rows: list.examples.join(', ') + (doubtful > list.examples.length ? ' …' : ''),
        },
      )}
    {/if}
  </p>
{/if}
{#if fetching.busy}
  <ProgressBar label={t('Asking the server…', 'Server wird gefragt…')} progress={fetching.progress} />
  <div><button class="button" onclick={() => fetching.cancel()}>{t('Cancel', 'Abbrechen')}</button></div>
{:else if times?.toFetch}
  <div class="note small wrap">
    <p class="grow">
      {isExpiry
        ? t(
            'The expiry of {n} person is unknown.|The expiry of {n} people is unknown.',
            'Von {n} Person ist der Ablauf unbekannt.|Von {n} Personen ist der Ablauf unbekannt.',
            { n: times.unknown },
          )
        : t(
            'The last web sign-in of {n} person is unknown.|The last web sign-in of {n} people is unknown.',
            'Von {n} Person ist die letzte Web-Anmeldung unbekannt.|Von {n} Personen ist die letzte Web-Anmeldung unbekannt.',
            { n: times.unknown },
          )}
      {t(
        'Asking takes about {time}. Answers are kept for a day at most.',
        'Die Abfrage dauert etwa {time} und gilt höchstens einen Tag.',
        {
          time: duration(times.seconds),
        },
      )}
    </p>
    <button class="button" onclick={() => review.fetchTimes()}>{t('Ask the server', 'Server fragen')}</button>
  </div>
{:else if times?.unknown}
  <p class="muted small">
    {t(
      'Stud.IP does not tell this login the time of {n} person.|Stud.IP does not tell this login the times of {n} people.',
      'Für {n} Person nennt Stud.IP diesem Zugang keine Zeit.|Für {n} Personen nennt Stud.IP diesem Zugang keine Zeit.',
      { n: times.unknown },
    )}
  </p>
{/if}
<Failure problem={fetching.problem} />
{#each notes as note, index (index)}<p class="muted small">{explain(note)}</p>{/each}

<style>
  .wrap > p {
    flex-basis: 160px;
  }
  .wrap {
    align-items: center;
  }
</style>
