<script lang="ts">
  import type { Membership } from '../../electron/contract/people';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';

  const { account, office }: { account: string; office: Membership } = $props();
  const title = $derived(office.instituteName || t('Institute without a name', 'Einrichtung ohne Namen'));
</script>

{#if office.instituteId}
  <button class="link" onclick={() => navigation.open({ kind: 'institute', account, id: office.instituteId, title })}>
    {title}
  </button>
{:else}{title}{/if}
