<script lang="ts">
  import type { PersonRef } from '../../electron/contract/people';
  import type { AccountTimes } from '../../electron/contract/review';
  import { call } from '../platform/bridge.svelte';
  import { formatDate, t } from '../platform/language';
  import { reloadOn } from '../platform/reload';
  import Fact from '../widgets/Fact.svelte';

  /** Stepping through a list should not ask about each person on the way. */
  const DELAY_MS = 300;

  const { account, id }: PersonRef = $props();
  const key = $derived(JSON.stringify({ account, id }));
  let times = $state.raw<AccountTimes>({});

  $effect(() => {
    reloadOn('refresh');
    const person = JSON.parse(key) as PersonRef;
    let isCurrent = true;
    times = {};
    // The profile itself says so if the server is away.
    const ask = (): unknown =>
      call('timesOf', person).then(
        (answer) => isCurrent && (times = answer),
        () => undefined,
      );
    const timer = setTimeout(ask, DELAY_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  });

  function shown(at: number | null | undefined): string {
    return at ? formatDate(at, { dateStyle: 'long' }) : at === 0 ? t('never', 'nie') : '';
  }
</script>

<Fact label={t('Last web sign-in', 'Letzte Web-Anmeldung')} value={shown(times.lastSignIn)} />
<Fact
  label={times.expiresAt && times.expiresAt < Date.now() ? t('Expired', 'Abgelaufen') : t('Expires', 'Läuft ab')}
  value={shown(times.expiresAt)}
/>
