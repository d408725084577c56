import type { WindowEvents } from './window-events';

/** The search that another program asked for last. It waits here while the page loads or has a dialog open. */
export class RequestedSearch {
  private text: string | null = null;

  constructor(private readonly events: WindowEvents) {}

  offer(text: string): void {
    this.text = text;
    this.events.send({ type: 'search-requested', text });
  }

  take(): string | null {
    const { text } = this;
    this.text = null;
    return text;
  }
}
