<script lang="ts">
  import { isNear, type Hit } from '../../electron/contract/views';
  import { t } from '../platform/language';

  const { match, leftOut }: Partial<Pick<Hit, 'match' | 'leftOut'>> = $props();

  function nearness(): string {
    if (leftOut) return t('without “{words}”', 'ohne „{words}“', { words: leftOut.join(' ') });
    if (match === 'short-form') return t('short form', 'Kurzform');
    return match === 'typo' ? t('similar', 'ähnlich') : t('sounds alike', 'klingt ähnlich');
  }
</script>

{#if isNear(match)}<span class="pill warning clip">{nearness()}</span>{/if}

<style>
  span {
    padding-block: 0;
    line-height: 1.35;
    letter-spacing: 0;
    vertical-align: middle;
  }
</style>
