import type { RowResult } from '../../contract/lists';
import { pace } from '../../tasks/slices';

interface Page {
  count: number;
  json: Buffer;
}

function decode({ json }: Page): RowResult[] {
  return JSON.parse(json.toString()) as RowResult[];
}

function encode(results: RowResult[]): Page {
  return { count: results.length, json: Buffer.from(JSON.stringify(results)) };
}

/**
 * A list's results, as pages of JSON outside the JavaScript heap. As objects, 100,000 of them make the garbage
 * collector stall the main thread.
 */
export class ResultPages {
  length = 0;
  private readonly pages: Page[] = [];

  add(page: RowResult[]): void {
    this.pages.push(encode(page));
    this.length += page.length;
  }

  /** The results from this position to the end of its page. None past the end. */
  from(offset: number): RowResult[] {
    for (const page of this.pages) {
      if (offset < page.count) return decode(page).slice(offset);
      offset -= page.count;
    }
    return [];
  }

  *[Symbol.iterator](): Generator<RowResult> {
    for (const page of this.pages) yield* decode(page);
  }

  private mentioning(row: number, ids: string[]): Page[] {
    const texts = [`"row":${row},`, ...ids.map((id) => `"id":${JSON.stringify(id)}`)];
    return this.pages.filter(({ json }) => texts.some((text) => json.includes(text)));
  }

  ofRow(row: number): RowResult | undefined {
    return this.mentioning(row, [])
      .flatMap(decode)
      .find((each) => each.row === row);
  }

  /** `change` gets at least this row and all that name one of a few people, and returns those that it changed. */
  changeSome(row: number, ids: string[], change: (results: RowResult[]) => RowResult[]): RowResult[] {
    return this.change(this.mentioning(row, ids), change);
  }

  /** `change` gets page after page. */
  async changeAll(change: (results: RowResult[]) => RowResult[]): Promise<RowResult[]> {
    const changed: RowResult[] = [];
    for (const page of this.pages) {
      changed.push(...this.change([page], change));
      await pace();
    }
    return changed;
  }

  private change(pages: Page[], change: (results: RowResult[]) => RowResult[]): RowResult[] {
    const decoded = pages.map(decode);
    const changed = change(decoded.flat());
    if (changed.length) pages.forEach((page, index) => Object.assign(page, encode(decoded[index]!)));
    return changed;
  }
}
