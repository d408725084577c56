<script lang="ts" generics="K extends keyof Resources">
  import { CircleAlert, CloudOff, EyeOff, Inbox } from './icons';
  import type { Snippet } from 'svelte';
  import { isServerUnavailable } from '../../electron/contract/errors';
  import type { Resources } from '../../electron/contract/people';
  import { app } from '../platform/app.svelte';
  import { explain, t } from '../platform/language';
  import { requestRefresh } from '../platform/reload';
  import CacheAge from './CacheAge.svelte';
  import EmptyState from './EmptyState.svelte';
  import { isUnsupported, isWithheld, type Resource } from './resource.svelte';

  interface Props {
    resource: Resource<K>;
    /** Shown when the list is empty. */
    empty?: string;
    /** Shown when the server does not let this account see it. */
    withheld?: string;
    /** One line in place of a whole screen. */
    inline?: boolean;
    children: Snippet<[Resources[K]]>;
  }
  const { resource, empty, withheld, inline, children }: Props = $props();
  const { value, problem } = $derived(resource);

  const placeholder = $derived.by(() => {
    const isEmpty = Array.isArray(value?.data) && !value.data.length;
    if (value && !isEmpty) return null;
    if (value && !value.isPartial) return empty ? { icon: Inbox, text: empty } : null;
    if (!problem) return null;
    if (isWithheld(problem)) return { icon: EyeOff, text: (!isUnsupported(problem) && withheld) || explain(problem) };
    const offline = t(
      'This has not been stored for offline use yet.',
      'Das wurde noch nicht für die Offline-Nutzung gespeichert.',
    );
    return isServerUnavailable(problem) || app.hasBannerFor(problem)
      ? { icon: CloudOff, text: offline, retry: true }
      : { icon: CircleAlert, text: explain(problem), retry: true };
  });
</script>

{#if placeholder && inline}
  <p class="note muted"><placeholder.icon size={16} />{placeholder.text}</p>
{:else if placeholder}
  <EmptyState icon={placeholder.icon} text={placeholder.text}>
    {#if placeholder.retry}<button class="button" onclick={requestRefresh}>
        {t('Try again', 'Erneut versuchen')}
      </button>{/if}
  </EmptyState>
{:else if value}
  {@render children(value.data)}
{:else if resource.loading}
  <div class="skeleton stack" role="status" aria-busy="true" aria-label={t('Loading', 'Wird geladen')}>
    <i></i><i></i><i></i>
  </div>
{/if}
{#if value && problem}
  <CacheAge at={value.at} {problem} />
  {#if value.isPartial}
    <p class="muted small">
      {t('There may be more than is stored.', 'Es kann mehr geben, als gespeichert ist.')}
    </p>
  {/if}
{/if}

<style>
  .skeleton {
    gap: 12px;
    padding: 10px 0;
  }
  i {
    width: 70%;
    height: 12px;
    border-radius: 6px;
    background: var(--hover);
  }
  i:nth-child(2) {
    width: 45%;
  }
  i:nth-child(3) {
    width: 58%;
  }
</style>
