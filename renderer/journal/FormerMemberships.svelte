<script lang="ts">
  import { membershipLines } from '../../electron/contract/cleanup-labels';
  import { toProblem } from '../../electron/contract/errors';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { explain, t } from '../platform/language';

  const { site, id, inBackup }: { site: string; id: string; inBackup: boolean } = $props();
  let open = $state(false);
</script>

<details class="small screen-only" bind:open>
  <summary>{t('Former posts and courses', 'Frühere Stellen und Veranstaltungen')}</summary>
  {#if open}
    {#await call('formerMemberships', { site, id, inBackup }) then memberships}
      {#if memberships}
        {@const { posts, courses } = membershipLines(memberships, app.language)}
        <p>{t('Posts', 'Stellen')}: {posts.join('; ') || '–'}</p>
        <p>{t('Courses', 'Veranstaltungen')}: {courses.join('; ') || '–'}</p>
      {:else}
        <p class="muted">
          {t(
            'They were not saved, or have been erased since.',
            'Sie wurden nicht gespeichert oder inzwischen entfernt.',
          )}
        </p>
      {/if}
    {:catch error}
      <p class="danger">{explain(toProblem(error))}</p>
    {/await}
  {/if}
</details>
