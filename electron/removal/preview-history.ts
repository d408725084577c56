import type { Cause } from '../contract/causes';

/** What earlier previews and runs on one installation have shown. It lasts until Kartei quits. */
export class PreviewHistory {
  private readonly kept = new Set<string>();
  private readonly causes = new Map<string, Cause[]>();

  isKept(id: string): boolean {
    return this.kept.has(id);
  }

  setKept(id: string, on: boolean): void {
    if (on) this.kept.add(id);
    else this.kept.delete(id);
  }

  /** Why a run skipped the person, which no preview can find out by itself. */
  causesFor(id: string): Cause[] {
    return this.causes.get(id) ?? [];
  }

  noteSkipped(id: string, causes: Cause[]): void {
    this.causes.set(id, causes);
  }
}
