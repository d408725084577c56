<!-- Names what is printed: at the foot of each page, in the PDF's properties and in the printer's queue. -->
<script lang="ts">
  const { title }: { title: string } = $props();
  const { style } = document.documentElement;
  const windowTitle = document.title;

  function onbeforeprint(): void {
    document.title = title;
    style.setProperty('--sheet-title', `"${CSS.escape(title)}"`);
  }

  function onafterprint(): void {
    document.title = windowTitle;
    style.removeProperty('--sheet-title');
  }

  $effect(() => onafterprint);
</script>

<svelte:window {onbeforeprint} {onafterprint} />

<style>
  @page {
    margin: 16mm 16mm 20mm;
    @bottom-left {
      content: var(--sheet-title, '');
      color: #565e6b;
      font-size: 8pt;
    }
    @bottom-right {
      content: counter(page) ' / ' counter(pages);
      color: #565e6b;
      font-size: 8pt;
      white-space: nowrap;
    }
  }
</style>
