/** A seeded generator (a 32-bit xorshift with a multiplied output), so the same seed invents the same university. */
export class Random {
  private state = 0x9e3779b9;

  constructor(seed: string) {
    for (const char of seed) this.state = Math.imul(this.state ^ char.charCodeAt(0), 0x85ebca6b) | 1;
  }

  private bits(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.imul(this.state, 0x2545f491) >>> 0;
  }

  next(): number {
    return this.bits() / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  between(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)]!;
  }

  /** Early items come far more often, as common names do. */
  favour<T>(items: readonly T[]): T {
    return items[Math.floor(this.next() ** 1.7 * items.length)]!;
  }

  id(): string {
    return Array.from({ length: 4 }, () => this.bits().toString(16).padStart(8, '0')).join('');
  }
}
