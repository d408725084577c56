<script lang="ts">
  import type { Person } from '../../electron/contract/people';
  import { t } from '../platform/language';

  const { person }: { person: Person } = $props();
</script>

{#if person.locked}<span class="pill danger">{t('locked', 'gesperrt')}</span>{/if}
