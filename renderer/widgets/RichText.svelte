<script lang="ts">
  import { webLink } from '../../electron/contract/links';
  import { openLink } from '../platform/feedback.svelte';

  const { html }: { html: string } = $props();
  /** Nothing here can load anything: no images, media, frames or styles. */
  const TAGS = [
    'a',
    'b',
    'strong',
    'i',
    'em',
    'u',
    's',
    'p',
    'div',
    'br',
    'ul',
    'ol',
    'li',
    'blockquote',
    'code',
    'pre',
    'sub',
    'sup',
  ];

  async function fill(element: HTMLElement, source: string): Promise<void> {
    const { default: purify } = await import('dompurify');
    const content = purify.sanitize(source, {
      ALLOWED_TAGS: TAGS,
      ALLOWED_ATTR: ['href'],
      ALLOW_DATA_ATTR: false,
      ALLOW_ARIA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    });
    if (!content) return element.replaceChildren();
    for (const tagged of content.querySelectorAll('[href], a')) {
      const link = tagged.tagName === 'A' && tagged.textContent?.trim() && webLink(tagged.getAttribute('href') ?? '');
      if (!link) {
        tagged.replaceWith(...tagged.childNodes);
        continue;
      }
      Object.assign(tagged, { href: link, title: link, className: 'link underlined' });
      tagged.addEventListener('click', (event) => {
        event.preventDefault();
        void openLink(link);
      });
    }
    element.replaceChildren(content);
  }
</script>

<div class="rich" {@attach (element) => void fill(element, html)}></div>

<style>
  .rich {
    overflow-wrap: anywhere;
  }
  .rich :global(:is(ul, ol)) {
    padding-left: 20px;
    list-style: revert;
  }
  .rich :global(pre) {
    white-space: pre-wrap;
  }
</style>
