<script lang="ts">
  import PersonLinks from '../people/PersonLinks.svelte';
  import { t } from '../platform/language';
  import Loaded from '../widgets/Loaded.svelte';
  import { Resource } from '../widgets/resource.svelte';

  const { account, id }: { account: string; id: string } = $props();
  const resource = new Resource<'contacts'>(() => ({ account, kind: 'contacts', id }));
</script>

<Loaded
  {resource}
  empty={t('No contacts.', 'Keine Kontakte.')}
  withheld={t(
    'This Stud.IP shows contacts only to their owner.',
    'Dieses Stud.IP zeigt Kontakte nur der Person selbst.',
  )}
>
  {#snippet children(people)}<PersonLinks {account} {people} />{/snippet}
</Loaded>
