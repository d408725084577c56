<script lang="ts">
  import { type Extent, canListStaff } from '../../electron/contract/extent';
  import { onDestroy, untrack } from 'svelte';
  import type { AccountDraft } from '../../electron/contract/calls';
  import type { Problem } from '../../electron/contract/errors';
  import { nextColour, type CheckResult } from '../../electron/contract/views';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { t } from '../platform/language';
  import { navigation } from '../platform/navigation.svelte';
  import { Task } from '../platform/task.svelte';
  import { requestRefresh } from '../platform/reload';
  import Dialog from '../widgets/Dialog.svelte';
  import Failure from '../widgets/Failure.svelte';
  import ProgressBar from '../widgets/ProgressBar.svelte';
  import AddressField from './AddressField.svelte';
  import { asksForCaFile } from './ca-file';
  import CaFileField from './CaFileField.svelte';
  import CheckList from './CheckList.svelte';
  import ColourPicker from './ColourPicker.svelte';
  import ExtentChoice from './ExtentChoice.svelte';
  import SignInFields from './SignInFields.svelte';

  const { id, signIn = false }: { id?: string; signIn?: boolean } = $props();
  const existing = untrack(() => app.account(id ?? ''));
  let draft: AccountDraft = $state({
    id: existing?.id,
    name: existing?.name ?? '',
    colour: existing?.colour ?? nextColour(app.accounts),
    url: existing?.site ?? '',
    method: existing?.method ?? 'password',
    login: '',
    password: '',
    clientId: existing?.clientId ?? '',
    caFile: existing?.caFile ?? '',
    stored: existing?.stored ?? true,
    signIn: untrack(() => signIn),
  });
  const task = new Task('sign-in');
  let checks = $state.raw<CheckResult[]>();
  let keychain = $state.raw<Problem | null>(null);
  let isChecking = $state(false);
  /** Of the installation at the address, once that was found. */
  let version = $state('');
  let address: ReturnType<typeof AddressField>;
  /** The field stands under the address once it is needed, and among the further options until then. */
  let isCaFileInFront = $state(!!existing && (!!existing.caFile || asksForCaFile(existing.problem)));
  let chosen = $state<Extent>();
  /** A login that stores nothing would read the directory anew at each launch. */
  const wanted = $derived(chosen ?? (draft.stored ? 'staff' : 'opened'));
  const keeps = $derived(
    !app.policy.allowFullCopy || (wanted === 'staff' && !canListStaff(version)) ? 'opened' : wanted,
  );

  if (existing)
    void call('loginOf', { account: existing.id }).then(
      (login) => (draft.login ||= login),
      () => undefined,
    );
  else {
    void call('checkKeychain').then((problem) => {
      keychain = problem;
      if (problem) draft.stored = false;
    });
  }
  onDestroy(() => task.cancel());

  /** The account's name defaults to the host name. */
  function completed(): AccountDraft {
    const host = draft.url
      .trim()
      .replace(/^\w+:\/\/([^/]*@)?/, '')
      .split('/')[0]!
      .slice(0, 80);
    return {
      ...draft,
      keeps: existing ? undefined : keeps,
      login: draft.login.trim(),
      name: draft.name.trim() || host || '?',
    };
  }

  async function save(): Promise<void> {
    if (task.busy) return;
    checks = undefined;
    isChecking = false;
    if (await task.run(() => call('saveAccount', completed()))) {
      navigation.dialog = null;
      requestRefresh();
    } else if (asksForCaFile(task.problem)) {
      offerCaFile(task.problem);
      address.show(task.problem);
      task.problem = null;
    }
  }

  async function check(): Promise<void> {
    checks = undefined;
    isChecking = true;
    checks = await task.run(() => call('checkConnection', completed()));
    const problem = checks?.find((each) => asksForCaFile(each.problem))?.problem;
    if (!problem) return;
    offerCaFile(problem);
    address.show(null);
  }

  function offerCaFile(problem: Problem | null): void {
    // A field that the user has just filled in stays where it is.
    if (asksForCaFile(problem) && !draft.caFile) isCaFileInFront = true;
  }

  function retryAddress(): void {
    checks = undefined;
    void address.findInstallation();
  }
</script>

<Dialog
  title={existing ? t('Edit login', 'Zugang bearbeiten') : t('Add login', 'Zugang hinzufügen')}
  colour={draft.colour}
  onsubmit={save}
>
  <AddressField bind:this={address} bind:draft bind:version paused={task.busy} onproblem={offerCaFile} />
  {#if isCaFileInFront}<CaFileField bind:path={draft.caFile} onchange={retryAddress} />{/if}
  <SignInFields bind:draft />
  <div class="pair">
    <label class="field">
      {t('Name in Kartei', 'Name in Kartei')}
      <input maxlength="80" placeholder={t('such as Production', 'etwa Produktiv')} bind:value={draft.name} />
    </label>
    <ColourPicker bind:colour={draft.colour} />
  </div>
  {#if !existing}<ExtentChoice bind:extent={() => keeps, (extent) => (chosen = extent)} {version} />{/if}
  <Failure problem={keychain} tone="warning" />
  <details open={!!keychain || !draft.stored || (!!draft.caFile && !isCaFileInFront)}>
    <summary>{t('More options', 'Weitere Optionen')}</summary>
    <div class="stack">
      <label class="choice">
        <input type="checkbox" bind:checked={() => !draft.stored, (on) => (draft.stored = !on)} />
        {t(
          'Sign in only until Kartei is closed, and store nothing',
          'Nur bis zum Beenden von Kartei anmelden und nichts speichern',
        )}
      </label>
      {#if !isCaFileInFront}<CaFileField bind:path={draft.caFile} onchange={retryAddress} />{/if}
    </div>
  </details>
  {#if task.busy}
    <ProgressBar
      label={draft.method === 'browser' && !isChecking
        ? t(
            'Waiting for the browser. If you deny access there, cancel here.',
            'Warten auf den Browser. Wenn Sie dort ablehnen, brechen Sie hier ab.',
          )
        : t('Connecting…', 'Verbindung wird aufgebaut…')}
    />
  {/if}
  <Failure problem={task.problem} />
  {#if task.problem?.code === 'unauthorized'}
    <p class="muted small">
      {t(
        'If both are right, “Check connection” names other causes.',
        'Wenn beides stimmt, nennt „Verbindung prüfen“ weitere Ursachen.',
      )}
    </p>
  {/if}
  {#if checks}<CheckList {checks} />{/if}
  {#snippet footer()}
    <button type="button" class="button" disabled={task.busy || !draft.url} onclick={check}>
      {t('Check connection', 'Verbindung prüfen')}
    </button>
    <span class="grow"></span>
    <button type="button" class="button" onclick={() => (task.busy ? task.cancel() : (navigation.dialog = null))}>
      {t('Cancel', 'Abbrechen')}
    </button>
    <button class="button primary" aria-disabled={task.busy}>
      {existing && !signIn ? t('Save', 'Speichern') : t('Sign in', 'Anmelden')}
    </button>
  {/snippet}
</Dialog>

<style>
  details .stack {
    padding-top: 8px;
  }
</style>
