<script lang="ts">
  import { ChevronDown, Download } from '../widgets/icons';
  import type { ExportFormat, ExportSource } from '../../electron/contract/calls';
  import { app } from '../platform/app.svelte';
  import { call } from '../platform/bridge.svelte';
  import { attempt } from '../platform/feedback.svelte';
  import { explain, t } from '../platform/language';
  import IconButton from '../widgets/IconButton.svelte';
  import { reportAddresses, reportSaved } from './export';

  interface Props {
    source: () => ExportSource;
    compact?: boolean;
    /** Offers only XLSX and CSV, for data such as the journal. */
    tableOnly?: boolean;
    /** Offers a PDF too. Gives the file's name, or null if the user closed the dialog. */
    savePdf?: () => Promise<string | null>;
    /** Runs the export and reports its failure. A dialog passes its own, because it would cover the toast. */
    run?: (work: () => Promise<void>) => unknown;
  }
  const { source, compact, tableOnly, savePdf, run = (work) => attempt(work()) }: Props = $props();
  const id = $props.id();
  let menu = $state<HTMLElement>();
  let busy = $state(false);

  async function start(work: () => Promise<void>): Promise<void> {
    menu?.hidePopover();
    busy = true;
    await run(work);
    busy = false;
  }

  function save(format: ExportFormat): Promise<void> {
    return start(() => call('exportFile', { source: source(), format }).then(reportSaved));
  }
</script>

<span class="screen-only" style:anchor-name="--{id}">
  {#if compact}
    <IconButton icon={Download} label={t('Export', 'Exportieren')} popovertarget={id} aria-disabled={busy} />
  {:else}
    <button type="button" class="button" popovertarget={id} aria-disabled={busy}>
      <Download size={15} />{t('Export', 'Exportieren')}<ChevronDown size={14} />
    </button>
  {/if}
</span>
<div {id} class="menu screen-only" popover="auto" bind:this={menu} style:position-anchor="--{id}">
  {#if !app.policy.allowExport}
    <p class="entry">{explain({ code: 'policy-export' })}</p>
  {:else if busy}
    <p class="entry">{t('The export is being prepared…', 'Der Export wird vorbereitet…')}</p>
  {:else}
    {#if savePdf}
      <button type="button" class="entry" onclick={() => start(() => savePdf().then(reportSaved))}>
        {t('Sheet to hand out (.pdf)', 'Blatt zum Verteilen (.pdf)')}
      </button>
    {/if}
    <button type="button" class="entry" onclick={() => save('xlsx')}>
      {t('Excel workbook (.xlsx)', 'Excel-Mappe (.xlsx)')}
    </button>
    <button type="button" class="entry" onclick={() => save('csv')}>
      {t('Table as text (.csv)', 'Tabelle als Text (.csv)')}
    </button>
    {#if !tableOnly}
      <button type="button" class="entry" onclick={() => save('vcf')}>
        {t('Contacts (vCard)', 'Kontakte (vCard)')}
      </button>
      <button
        type="button"
        class="entry"
        onclick={() => start(() => call('copyAddresses', source()).then(reportAddresses))}
      >
        {t('Copy e-mail addresses', 'E-Mail-Adressen kopieren')}
      </button>
    {/if}
  {/if}
</div>

<style>
  .menu {
    inset: auto;
    width: 230px;
    margin: 4px 0;
    padding: 5px;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--raised);
    color: var(--text);
    font-size: 1rem;
    box-shadow: var(--shadow);
    position-area: bottom span-left;
    position-try-fallbacks: flip-inline, flip-block;
  }
</style>
