<script lang="ts">
  import { EyeOff } from '../widgets/icons';
  import { app } from '../platform/app.svelte';
  import { t } from '../platform/language';
  import type { PersonTab } from '../platform/navigation.svelte';

  const { tabs }: { tabs: PersonTab[] } = $props();
  const names: Partial<Record<PersonTab, string>> = $derived({
    courses: t('courses attended', 'belegte Veranstaltungen'),
    schedule: t('timetable', 'Stundenplan'),
    events: t('calendar', 'Kalender'),
    contacts: t('contacts', 'Kontakte'),
    activities: t('activity', 'Aktivität'),
  });
  const format = $derived(new Intl.ListFormat(app.language === 'de' ? 'de' : 'en-GB'));
  const list = $derived(format.format(tabs.flatMap((tab) => names[tab] ?? [])));
</script>

{#if tabs.length}
  <p class="row muted small screen-only">
    <EyeOff size={14} />{t('Private in Stud.IP: {list}.', 'In Stud.IP privat: {list}.', { list })}
  </p>
{/if}

<style>
  p {
    margin: -5px 0 -7px;
  }
</style>
