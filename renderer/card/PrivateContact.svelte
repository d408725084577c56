<script lang="ts">
  import { phoneLink } from '../../electron/contract/links';
  import type { Membership, Profile } from '../../electron/contract/people';
  import { withoutPrivate } from '../../electron/contract/office-phone';
  import { t } from '../platform/language';
  import Fact from '../widgets/Fact.svelte';

  const { profile, offices }: { profile?: Profile; offices: Membership[] } = $props();
  const { phone = '', cellphone = '', address = '' } = $derived<Partial<Profile>>(profile ?? {});
  /** The phone fields that the card shows only in part. */
  const mixed = $derived(offices.flatMap(({ phone }) => (withoutPrivate(phone) === phone ? [] : [phone])).join('\n'));
</script>

{#if phone || cellphone || address || mixed}
  <details>
    <summary>{t('Private contact details', 'Private Kontaktdaten')}</summary>
    <dl>
      <Fact label={t('Private phone', 'Telefon privat')} value={phone} link={phoneLink(phone)} />
      <Fact label={t('Private mobile', 'Mobil privat')} value={cellphone} link={phoneLink(cellphone)} />
      <Fact label={t('As given at work', 'Angabe der Einrichtung')} value={mixed} />
      <Fact label={t('Home address', 'Privatanschrift')} value={address} />
    </dl>
  </details>
{/if}
