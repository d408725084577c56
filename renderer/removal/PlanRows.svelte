<script lang="ts">
  import { HOLD_LABELS } from '../../electron/contract/labels';
  import type { Plan, PlanRow } from '../../electron/contract/views';
  import { t, tell } from '../shell/language';
  import PersonLines from './PersonLines.svelte';
  import Who from './Who.svelte';

  let { plan, isSingle, ticked = $bindable() }: { plan: Plan; isSingle: boolean; ticked: string[] } = $props();
  const held = $derived(plan.rows.filter((row) => row.holds.length));
  const free = $derived(plan.rows.filter((row) => !row.holds.length));

  function toggle(id: string): void {
    ticked = ticked.includes(id) ? ticked.filter((each) => each !== id) : [...ticked, id];
  }
</script>

{#snippet who({ person, holds, orphanedCourses }: PlanRow)}
  <span class="grow">
    <Who {person} />
    {#each holds as hold (hold)}<span class="line warning small">
        {tell(HOLD_LABELS[hold])}{hold === 'sole-lecturer' ? ':' : ''}
      </span>{/each}
    {#each orphanedCourses as title, index (index)}<span class="line course small">{title}</span>{/each}
  </span>
{/snippet}

{#if isSingle}
  <div class="card">{@render who(plan.rows[0]!)}</div>
{:else}
  {#if free.length}
    <PersonLines title={t('Will be deleted: {n}', 'Werden gelöscht: {n}', { n: free.length })} rows={free} line={who} />
  {/if}
  {#if held.length}
    <PersonLines
      title={t('Held back unless ticked: {n}', 'Zurückgehalten, sofern nicht angehakt: {n}', { n: held.length })}
      rows={held}
    >
      {#snippet line(row)}
        <label class="choice grow">
          <input
            type="checkbox"
            disabled={row.barred}
            checked={ticked.includes(row.person.id)}
            onchange={() => toggle(row.person.id)}
          />
          {@render who(row)}
        </label>
      {/snippet}
    </PersonLines>
  {/if}
{/if}

<style>
  .line {
    display: block;
    overflow-wrap: anywhere;
  }
  .course {
    display: list-item;
    margin-left: 16px;
    list-style: disc;
  }
</style>
