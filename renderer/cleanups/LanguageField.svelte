<script lang="ts">
  import type { Language } from '../../electron/contract/language';
  import { t } from '../platform/language';

  let { value = $bindable() }: { value: Language } = $props();
</script>

<label class="field">
  {t('Language', 'Sprache')}
  <select bind:value>
    <option value="de">{t('German', 'Deutsch')}</option>
    <option value="en">{t('English', 'Englisch')}</option>
  </select>
</label>
