import type { Attributes } from '../xml';
import { Paragraphs } from './paragraphs';

/** The page headers and footers of a document. */
export class PageHeaders {
  private readonly pages = new Map<string | undefined, Paragraphs[]>();
  private page: Paragraphs[] = [];
  private current: Paragraphs | undefined;

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (this.current) this.current.open(name);
    else if (name === 'master-page') this.pages.set(attributes.name, (this.page = []));
    else if (parent === 'master-page' && attributes.display !== 'false')
      this.page.push((this.current = new Paragraphs()));
  }

  text(text: string): void {
    this.current?.text(text);
  }

  close(): void {
    if (this.current?.isAtTop) this.current = undefined;
    else this.current?.close();
  }

  textsOf(masterPage = 'Default'): string[] {
    return this.pages.get(masterPage)?.map(({ content }) => content) ?? [];
  }
}
