<script lang="ts">
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { ChevronLeft } from '../widgets/icons';
</script>

<IconButton icon={ChevronLeft} label={t('All reviews', 'Alle Überprüfungen')} onclick={() => navigation.go('review')} />
