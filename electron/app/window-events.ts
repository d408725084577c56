import type { AppEvent } from '../contract/calls';

const THROTTLE_MS = 80;

/** Sends events to the window. */
export class WindowEvents {
  /** Set once there is a window. */
  send: (event: AppEvent) => void = () => undefined;
  private readonly pending = new Map<string, () => void>();

  /** Of many calls with the same name in quick succession, only the last one's action runs. */
  throttle(name: string, action: () => void): void {
    if (!this.pending.has(name)) {
      setTimeout(() => {
        const latest = this.pending.get(name)!;
        this.pending.delete(name);
        latest();
      }, THROTTLE_MS);
    }
    this.pending.set(name, action);
  }
}
