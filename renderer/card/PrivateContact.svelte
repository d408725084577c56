<script lang="ts">
  import { phoneLink } from '../../electron/contract/links';
  import type { Profile } from '../../electron/contract/people';
  import { t } from '../platform/language';
  import Fact from '../widgets/Fact.svelte';

  const { profile }: { profile: Profile } = $props();
  const { phone, cellphone, address } = $derived(profile);
</script>

{#if phone || cellphone || address}
  <details>
    <summary>{t('Private contact details', 'Private Kontaktdaten')}</summary>
    <dl>
      <Fact label={t('Private phone', 'Telefon privat')} value={phone} link={phoneLink(phone)} />
      <Fact label={t('Private mobile', 'Mobil privat')} value={cellphone} link={phoneLink(cellphone)} />
      <Fact label={t('Home address', 'Privatanschrift')} value={address} />
    </dl>
  </details>
{/if}
