import { isBlank, type Cell } from '../row-draft';
import { detach, parseXml, type Attributes, type Chunks } from '../xml';
import { isStrike } from './styles';

export interface SharedStrings {
  texts: string[];
  struck: Set<number>;
}

/** Excel writes characters that XML forbids as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return detach(text);
  return detach(text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))));
}

/** Joins the runs of a shared or inline string. */
export class RichText {
  private content = '';
  private struck = false;
  private runStruck = false;
  private phonetic = false;

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (name === 't') this.phonetic = parent === 'rPh';
    if (parent === 'si' || parent === 'is') this.runStruck = false;
    else if (isStrike(name, attributes)) this.runStruck = true;
  }

  text(text: string, parent: string | undefined): void {
    if (parent !== 't' || this.phonetic) return;
    this.content += text;
    this.struck ||= this.runStruck && !isBlank(text);
  }

  /** Hands the string over and starts the next. */
  take(): Cell {
    const cell = { text: unescapeText(this.content), struck: this.struck };
    this.content = '';
    this.struck = false;
    return cell;
  }
}

export async function readSharedStrings(xml: Chunks): Promise<SharedStrings> {
  const strings: SharedStrings = { texts: [], struck: new Set() };
  const richText = new RichText();
  await parseXml(xml, {
    open: (name, attributes, parent) => richText.open(name, attributes, parent),
    text: (text, parent) => richText.text(text, parent),
    close(name) {
      if (name !== 'si') return;
      const { text, struck } = richText.take();
      if (struck) strings.struck.add(strings.texts.length);
      strings.texts.push(text);
    },
  });
  return strings;
}
