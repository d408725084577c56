import { lower } from '../contract/spelling';
import { appendTo } from '../maps/append-to';

/** How a spreadsheet writes a long number, with most of its digits lost: 1,23E+06. */
export const SCIENTIFIC = /^\d([.,]\d+)?E\+\d+$|^\d[.,]\d+E\d+$/i;

/** How it writes a number in a column with thousands separators: 1.234.567. */
export const GROUPED = /^\d{1,3}([.,' ]\d{3})+$/;

/** What is left of a number after a spreadsheet has dropped its leading zeros or grouped its digits. */
function bareNumber(number: string): string {
  return lower(number)
    .replace(/(?<=\d)[.,'’ -](?=\d)/g, '')
    .replace(/^0+(?=\d+$)/, '');
}

/** The matriculation numbers of one installation. All answers are person ids. */
export class MatriculationNumbers {
  private readonly byId = new Map<string, string>();
  private readonly byBareNumber = new Map<string, string[]>();
  private readonly byDecimals = new Map<number, Map<string, string[]>>();

  add(entries: Iterable<[id: string, number: string]>): this {
    for (const [id, number] of entries) {
      this.byId.set(id, lower(number));
      appendTo(this.byBareNumber, bareNumber(number), id);
    }
    return this;
  }

  hasNumber(id: string): boolean {
    return this.byId.has(id);
  }

  /** Those who have exactly this number. */
  holdersOf(number: string): string[] {
    return (this.byBareNumber.get(bareNumber(number)) ?? []).filter((id) => this.byId.get(id) === lower(number));
  }

  /** The holders, and those whose number a spreadsheet may have turned into this one. */
  possibleHoldersOf(number: string): string[] {
    return SCIENTIFIC.test(number) ? this.roundedTo(number) : (this.byBareNumber.get(bareNumber(number)) ?? []);
  }

  private roundedTo(number: string): string[] {
    const decimals = Math.min(20, /[.,](\d+)/.exec(number)?.[1]?.length ?? 0);
    if (!this.byDecimals.has(decimals)) {
      const index = new Map<string, string[]>();
      for (const [bare, ids] of this.byBareNumber)
        if (/^\d+$/.test(bare)) for (const id of ids) appendTo(index, Number(bare).toExponential(decimals), id);
      this.byDecimals.set(decimals, index);
    }
    return this.byDecimals.get(decimals)!.get(Number(number.replace(',', '.')).toExponential(decimals)) ?? [];
  }
}
