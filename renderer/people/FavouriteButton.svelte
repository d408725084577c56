<script lang="ts">
  import { t } from '../platform/language';
  import type { Entry } from '../platform/navigation.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { Star } from '../widgets/icons';
  import { shortlist } from './shortlist.svelte';

  const { entry }: { entry: Entry } = $props();
</script>

<IconButton
  icon={Star}
  label={t('Favourite', 'Favorit')}
  aria-pressed={shortlist.isFavourite(entry)}
  onclick={() => shortlist.toggleFavourite(entry)}
/>
