<script lang="ts">
  import { FlaskConical, X } from '../widgets/icons';
  import Banner from '../widgets/Banner.svelte';
  import IconButton from '../widgets/IconButton.svelte';
  import { openBackup } from '../backup/open-backup.svelte';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { explain, t } from '../platform/language';
</script>

{#if app.state.demo}
  <Banner
    tone="muted"
    icon={FlaskConical}
    text={t(
      'Demo: both universities and all people are invented.',
      'Demo: Beide Hochschulen und alle Personen sind erfunden.',
    )}
  >
    <button class="link" onclick={() => attempt(call('setDemo', false))}>
      {t('Leave the demo', 'Demo verlassen')}
    </button>
  </Banner>
{/if}
{#if app.policy.problem}<Banner tone="danger" text={explain(app.policy.problem)} />{/if}
{#each app.state.notices as notice (notice.code + notice.detail)}
  <Banner tone="warning" text={explain(notice)}>
    {#if notice.code === 'records-lost' && !openBackup.summary}
      <button class="link" onclick={() => openBackup.choose()}>{t('Open a backup…', 'Sicherung öffnen…')}</button>
    {/if}
    {#if notice.code !== 'settings-damaged' && notice.code !== 'newer-format'}
      <IconButton icon={X} label={t('Dismiss', 'Ausblenden')} onclick={() => call('dismissNotices')} />
    {/if}
  </Banner>
{/each}
