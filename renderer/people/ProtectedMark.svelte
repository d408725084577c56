<script lang="ts">
  import type { AccountPerson } from '../../electron/contract/people';
  import { t } from '../platform/language';
  import { protections } from './protections.svelte';

  const { entry }: { entry: AccountPerson } = $props();
  const protection = $derived(protections.of(entry));
</script>

{#if protection}<span class="pill good" title={protection.reason}>{t('protected', 'geschützt')}</span>{/if}
