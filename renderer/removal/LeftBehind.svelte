<script lang="ts">
  import { ALSO_ERASED, LEFT_BEHIND } from '../../electron/contract/labels';
  import { openLink } from '../platform/feedback.svelte';
  import { t, translate } from '../platform/language';
  import { TriangleAlert } from '../widgets/icons';

  interface Props {
    webPage: string;
    /** How many pictures the server could remove. */
    pictures: number;
    removePictures: boolean;
  }
  let { webPage, pictures, removePictures = $bindable() }: Props = $props();
</script>

<div class="note warning small">
  <TriangleAlert size={16} />
  <div class="stack tight">
    <p>
      {translate(LEFT_BEHIND)}
      <button type="button" class="link" onclick={() => openLink(webPage)}>
        {t('Open the web administration', 'Web-Administration öffnen')}
      </button>
    </p>
    <p>{translate(ALSO_ERASED)}</p>
  </div>
</div>
{#if pictures}
  <label class="choice">
    <input type="checkbox" bind:checked={removePictures} />
    {t(
      'Remove the picture too, which otherwise stays public|Remove the {n} pictures too, which otherwise stay public',
      'Auch das Bild entfernen, das sonst öffentlich bleibt|Auch die {n} Bilder entfernen, die sonst öffentlich bleiben',
      { n: pictures },
    )}
  </label>
{/if}
