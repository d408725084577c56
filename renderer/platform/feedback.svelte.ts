import { isServerUnavailable, toProblem, type Problem } from '../../electron/contract/errors';
import { app } from './app.svelte';
import { call } from './bridge.svelte';
import { t } from './language';

const SHOWN_MS = 3500;

/** The toast at the bottom of the window. A failure stays until it is dismissed or the next action begins. */
class Feedback {
  message = $state('');
  problem = $state.raw<Problem | null>(null);
  private timer = 0;

  show(message: string): void {
    this.message = message;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => (this.message = ''), SHOWN_MS);
  }
}

export const feedback = new Feedback();

/** Awaits an action and shows its failure as a toast. For actions whose view has no room for an error. */
export async function attempt(action: Promise<unknown>): Promise<void> {
  feedback.problem = null;
  try {
    await action;
  } catch (error) {
    const problem = toProblem(error);
    if (isServerUnavailable(problem) && app.hasBannerFor(problem))
      feedback.show(t('This needs the server.', 'Das geht nur mit Verbindung zum Server.'));
    else if (problem.code !== 'cancelled') feedback.problem = problem;
  }
}

export function sayWaiting(): void {
  feedback.show(t('Waiting for the server…', 'Warten auf den Server…'));
}

let copies = 0;

/** For a copy that has to wait for its text. The function it returns says whether no later copy has begun. */
export function beginCopy(): () => boolean {
  const own = ++copies;
  return () => own === copies;
}

/** The clipboard may still hold the last caller's number, so a copy never fails in silence. */
export function sayNotCopied(): void {
  feedback.show(t('Nothing was copied.', 'Es wurde nichts kopiert.'));
}

export function copy(text: string): Promise<void> {
  beginCopy();
  return attempt(call('copyText', text).then(() => feedback.show(t('Copied', 'Kopiert'))));
}

export function openLink(link: string): Promise<void> {
  return attempt(call('openLink', link));
}

export function printPage(): Promise<void> {
  return attempt(call('print'));
}

export function copyDiagnostics(): Promise<void> {
  return attempt(call('copyDiagnostics').then(() => feedback.show(t('Diagnostics copied', 'Diagnose kopiert'))));
}
