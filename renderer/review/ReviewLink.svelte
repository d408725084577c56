<script lang="ts">
  import { toProblem, type Problem } from '../../electron/contract/errors';
  import type { Question, ReviewSummary } from '../../electron/contract/review';
  import { call } from '../platform/bridge.svelte';
  import { explain, formatCount, t } from '../platform/language';
  import { reloadOn } from '../platform/reload';
  import { ChevronRight } from '../widgets/icons';

  interface Props {
    title: string;
    about: string;
    /** What to count. Missing for a review that needs a file first. */
    question?: Question;
    onclick(): void;
  }
  const { title, about, question, onclick }: Props = $props();
  const key = $derived(JSON.stringify(question));
  let summary = $state.raw<ReviewSummary | null>(null);
  let problem = $state.raw<Problem | null>(null);

  $effect(() => {
    reloadOn('copies-changed', 'refresh');
    if (!key) return;
    let isLatest = true;
    const show = (answer: ReviewSummary | null, failure: Problem | null): void => {
      if (!isLatest) return;
      summary = answer;
      problem = failure;
    };
    call('reviewCount', JSON.parse(key) as Question).then(
      (answer) => show(answer, null),
      (error: unknown) => show(null, toProblem(error)),
    );
    return () => (isLatest = false);
  });

  /** While times are missing, a count is only a lower bound, and 0 means unknown. */
  function count({ total, times }: ReviewSummary): string {
    if (!times?.unknown || question?.kind === 'privileged') return formatCount(total);
    return total ? t('at least {n}', 'mindestens {n}', { n: total }) : t('unknown', 'unbekannt');
  }
</script>

<li>
  <button class="entry" disabled={!!problem} aria-busy={(key && !summary && !problem) || undefined} {onclick}>
    <span class="grow">
      <span class="title">{title}</span>
      <span class="muted small">{problem ? explain(problem) : about}</span>
    </span>
    {#if summary}<span class="count">{count(summary)}</span>{/if}
    {#if !problem}<ChevronRight size={16} />{/if}
  </button>
</li>

<style>
  .grow {
    display: grid;
  }
  .title,
  .count {
    font-weight: 550;
    font-variant-numeric: tabular-nums;
  }
  button:disabled {
    background: none;
    color: var(--muted);
    opacity: 1;
  }
</style>
