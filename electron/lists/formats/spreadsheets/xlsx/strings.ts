import type { Budget } from '../budget';
import { isBlank, type Cell } from '../cell';
import type { Appearance } from '../looks';
import { detach, parseXml, type Attributes, type Chunks } from '../xml';
import { Properties, type Colours } from './properties';

export interface SharedStrings {
  texts: string[];
  runs: Map<number, Appearance[]>;
}

/** Excel writes characters that XML forbids as `_x000D_`. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return detach(text);
  return detach(text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))));
}

/** Joins the runs of a shared or inline string. */
export class RichText {
  private content = '';
  private runs: Appearance[] | undefined;
  private run: Properties | undefined;
  private phonetic = false;
  /** Some writers give every string a run, so equal ones are shared. */
  private readonly known = new Map<string, Appearance[]>();

  constructor(private readonly colours: Colours) {}

  open(name: string, attributes: Attributes, parent: string | undefined): void {
    if (name === 'rPh') this.phonetic = true;
    else if (parent === 'rPr') (this.run ??= new Properties()).open(name, attributes, parent);
  }

  text(text: string, parent: string | undefined): void {
    if (parent !== 't' || this.phonetic) return;
    if ((this.run || this.runs) && !isBlank(text)) {
      this.runs ??= isBlank(this.content) ? [] : [{}];
      this.runs.push(this.run?.font(this.colours) ?? {});
    }
    this.content += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.phonetic = false;
    else if (name === 'r') this.run = undefined;
  }

  /** Hands the string over and starts the next. */
  take(): Cell {
    const cell = { text: unescapeText(this.content), runs: this.runs && this.share(this.runs) };
    this.content = '';
    this.runs = undefined;
    return cell;
  }

  private share(runs: Appearance[]): Appearance[] {
    const key = JSON.stringify(runs);
    if (!this.known.has(key)) this.known.set(key, runs);
    return this.known.get(key)!;
  }
}

export async function readSharedStrings(xml: Chunks, colours: Colours, budget: Budget): Promise<SharedStrings> {
  const strings: SharedStrings = { texts: [], runs: new Map() };
  const richText = new RichText(colours);
  await parseXml(xml, budget, {
    open: (name, attributes, parent) => richText.open(name, attributes, parent),
    text: (text, parent) => richText.text(text, parent),
    close(name) {
      if (name !== 'si') return richText.close(name);
      const { text, runs } = richText.take();
      if (runs) strings.runs.set(strings.texts.length, runs);
      strings.texts.push(text);
    },
  });
  return strings;
}
