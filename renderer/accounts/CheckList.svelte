<script lang="ts">
  import { CircleCheck, CircleMinus, CircleX } from '../widgets/icons';
  import { STEP_LABELS } from '../../electron/contract/labels';
  import type { CheckResult } from '../../electron/contract/views';
  import { roleName } from '../people/roles';
  import { describe } from '../../electron/contract/errors';
  import { app } from '../platform/app.svelte';
  import { t, translate } from '../platform/language';

  const { checks }: { checks: CheckResult[] } = $props();
  const ICONS = { ok: CircleCheck, failed: CircleX, skipped: CircleMinus };
  const TONES = { ok: 'good', failed: 'danger', skipped: 'muted' };

  function textOf({ step, result, value, problem }: CheckResult): string {
    if (problem) return describe(problem, app.language);
    if (result === 'skipped') return t('Not checked', 'Nicht geprüft');
    if (step === 'permission') return roleName(value);
    return (
      value || (step === 'proxy' ? t('None, direct connection', 'Keiner, direkte Verbindung') : t('OK', 'In Ordnung'))
    );
  }
</script>

<div class="card small" role="status" {@attach (card) => card.scrollIntoView({ block: 'nearest' })}>
  <dl>
    {#each checks as check (check.step)}
      {@const Icon = ICONS[check.result]}
      <dt class="row"><Icon class={TONES[check.result]} size={15} />{translate(STEP_LABELS[check.step])}</dt>
      <dd class={check.problem ? 'danger' : 'muted'}>{textOf(check)}</dd>
    {/each}
  </dl>
</div>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: start;
    gap: 4px 16px;
  }
</style>
