<script lang="ts">
  import type { AccountDraft } from '../../electron/contract/calls';
  import type { Problem } from '../../electron/contract/errors';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { explain, t } from '../platform/language';
  import { Task } from '../platform/task.svelte';

  let {
    draft = $bindable(),
    version = $bindable(),
    paused,
    onproblem,
  }: { draft: AccountDraft; version: string; paused: boolean; onproblem: (problem: Problem) => void } = $props();
  const task = new Task();
  let input: HTMLInputElement;
  let found = $state.raw<{ site: string; version: string }>();

  /** Looks for the API without credentials, so the user sees where the password would go before typing it. */
  export async function findInstallation(): Promise<void> {
    found = undefined;
    if (draft.url.trim() && !paused)
      found = await task.run(() => call('findInstallation', { url: draft.url, caFile: draft.caFile }));
    version = found?.version ?? '';
    if (task.problem) onproblem(task.problem);
  }

  /** Shows a problem that was met later on in place of its own, or none. */
  export function show(problem: Problem | null): void {
    found = undefined;
    task.problem = problem;
    if (problem) input.focus();
  }

  function choosePreset(url: string): void {
    const preset = app.policy.installations.find((each) => each.url === url);
    Object.assign(draft, {
      url,
      name: preset?.name ?? '',
      clientId: preset?.clientId ?? '',
      method: preset?.clientId ? 'browser' : 'password',
    });
    void findInstallation();
  }
</script>

{#if app.policy.installations.length}
  <label class="field">
    {t('Installations preset by your IT department', 'Von Ihrer IT vorgegebene Installationen')}
    <select
      required={!app.policy.allowOtherInstallations}
      value={app.policy.installations.some(({ url }) => url === draft.url) ? draft.url : ''}
      onchange={({ currentTarget }) => choosePreset(currentTarget.value)}
    >
      <option value="">
        {app.policy.allowOtherInstallations
          ? t('Another installation', 'Andere Installation')
          : t('Choose one', 'Bitte wählen')}
      </option>
      {#each app.policy.installations as { name, url }, index (index)}<option value={url}>{name}</option>{/each}
    </select>
  </label>
{/if}
<div class="field">
  <label for="address">{t('Stud.IP address', 'Stud.IP-Adresse')}</label>
  <input
    id="address"
    required
    maxlength="2000"
    placeholder="studip.uni.example"
    aria-describedby="address-result"
    readonly={!app.policy.allowOtherInstallations}
    bind:this={input}
    bind:value={draft.url}
    onchange={findInstallation}
  />
  <p id="address-result" class="small {task.problem ? 'danger' : found ? 'good' : 'muted'}" role="status">
    {#if task.problem}
      {explain(task.problem)}
    {:else if found}
      {t('Stud.IP {version} at {site}', 'Stud.IP {version} unter {site}', found)}
    {:else}
      {task.busy
        ? t('Looking for Stud.IP…', 'Stud.IP wird gesucht…')
        : t('Paste the address of any Stud.IP page.', 'Fügen Sie die Adresse einer beliebigen Stud.IP-Seite ein.')}
    {/if}
  </p>
</div>
