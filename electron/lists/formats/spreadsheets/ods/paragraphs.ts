export const SPACES: Record<string, string> = { s: ' ', tab: '\t', 'line-break': '\n' };

/** Elements whose text is skipped: embedded charts, and page header fields, which store only a sample value. */
const NOT_TEXT = /^(object|page-number|page-count|sheet-name|file-name|title|date|time)$/;

/** Collects the text inside a note, a shape or a page header. */
export class Paragraphs {
  content = '';
  /** For each open element: how its text is to be taken. */
  private readonly path: ('outside' | 'text' | 'ignored')[] = [];

  get isAtTop(): boolean {
    return !this.path.length;
  }

  open(name: string): void {
    const outer = this.path.at(-1) ?? 'outside';
    const isParagraph = name === 'p' || name === 'h';
    this.content += isParagraph ? '\n' : (SPACES[name] ?? '');
    this.path.push(outer === 'ignored' || NOT_TEXT.test(name) ? 'ignored' : isParagraph ? 'text' : outer);
  }

  text(text: string): void {
    if (this.path.at(-1) === 'text') this.content += text;
  }

  close(): void {
    this.path.pop();
  }
}
