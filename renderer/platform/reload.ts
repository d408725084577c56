import { createSubscriber } from 'svelte/reactivity';

/** Why what is on screen may be out of date. */
export type ReloadReason =
  /** The user asked for it, an account was saved, or a server can be reached again. */
  | 'refresh'
  /** People in the cache were added, changed or removed. */
  | 'people-changed'
  /** The main process sent the accounts again. */
  | 'accounts-changed'
  /** A full copy was completed or erased. */
  | 'copies-changed'
  /** A clean-up or a protection was changed here, or may have been by the command. */
  | 'decisions-changed';

const events = new EventTarget();

function subscriberFor(reason: ReloadReason): () => void {
  return createSubscriber((update) => {
    events.addEventListener(reason, update);
    return () => events.removeEventListener(reason, update);
  });
}

const SUBSCRIBERS: Record<ReloadReason, () => void> = {
  refresh: subscriberFor('refresh'),
  'people-changed': subscriberFor('people-changed'),
  'accounts-changed': subscriberFor('accounts-changed'),
  'copies-changed': subscriberFor('copies-changed'),
  'decisions-changed': subscriberFor('decisions-changed'),
};

/** Call inside an effect: the effect runs again whenever one of these reasons occurs. */
export function reloadOn(...reasons: ReloadReason[]): void {
  for (const reason of reasons) SUBSCRIBERS[reason]();
}

export function triggerReload(reason: ReloadReason): void {
  events.dispatchEvent(new Event(reason));
}

export function requestRefresh(): void {
  triggerReload('refresh');
}
