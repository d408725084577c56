<script lang="ts">
  import { isServerUnavailable, type Problem } from '../../electron/contract/errors';
  import { app } from '../platform/app.svelte';
  import { explain, formatAge, formatList, t } from '../platform/language';
  import { Clock, EyeOff } from '../widgets/icons';
  import { isUnsupported, isWithheld } from '../widgets/resource.svelte';

  /** A part of the card, as its `Resource` has it. */
  interface Part {
    name: string;
    problem: Problem | null;
    value: { at: number } | null;
  }
  const { parts }: { parts: Part[] } = $props();
  const failed = $derived(parts.filter((part): part is Part & { problem: Problem } => !!part.problem));
  const readAt = $derived(
    Math.min(...failed.map(({ value, problem }) => (value && !isWithheld(problem) ? value.at : Infinity))),
  );

  function listOf(test: (problem: Problem) => boolean): { list: string } | null {
    const names = failed.filter(({ problem, value }) => !value && test(problem)).map(({ name }) => name);
    return names.length ? { list: formatList(names) } : null;
  }

  const text = $derived.by(() => {
    const unsupported = listOf(isUnsupported);
    const withheld = listOf((problem) => isWithheld(problem) && !isUnsupported(problem));
    const unread = listOf((problem) => !isWithheld(problem));
    const cause = failed.find(
      ({ problem }) => !isWithheld(problem) && !isServerUnavailable(problem) && !app.hasBannerFor(problem),
    );
    return [
      Number.isFinite(readAt) && t('Last read {age}.', 'Stand: {age}.', { age: formatAge(readAt) }),
      unread && t('Not available for now: {list}.', 'Zurzeit nicht abrufbar: {list}.', unread),
      cause && explain(cause.problem),
      withheld && t('Stud.IP does not show you: {list}.', 'Stud.IP zeigt Ihnen nicht: {list}.', withheld),
      unsupported &&
        t('Not in this version of Stud.IP: {list}.', 'In dieser Stud.IP-Version nicht abrufbar: {list}.', unsupported),
    ]
      .filter(Boolean)
      .join(' ');
  });
</script>

<!-- All that the card lacks or has from an earlier day, in one line. -->
{#if text}
  {@const Icon = failed.every(({ problem }) => isWithheld(problem)) ? EyeOff : Clock}
  <p id="gaps" class="row muted small"><Icon size={14} />{text}</p>
{/if}
