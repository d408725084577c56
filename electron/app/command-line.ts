import * as v from 'valibot';
import { MAX_QUERY_LENGTH } from '../contract/calls';
import { oneLine } from '../contract/spelling';

/** What the login item passes. */
export const HIDDEN_FLAG = '--hidden';

const request = v.object({
  demo: v.boolean(),
  /** Start in the tray, if Kartei is set to stay there. */
  hidden: v.boolean(),
  search: v.nullable(v.pipe(v.string(), v.maxLength(MAX_QUERY_LENGTH))),
});
export type LaunchRequest = v.InferOutput<typeof request>;

/** The first argument after `--search` is its text, whatever it looks like. A text without quotes goes on to the next flag. */
function splitOffSearch(args: string[]): { words: string[] | null; others: string[] } {
  const at = args.findIndex((arg) => /^--search(=|$)/.test(arg));
  if (at < 0) return { words: null, others: args };
  const rest = args.slice(at + 1);
  const words = [args[at] === '--search' ? (rest.shift() ?? '') : args[at]!.slice('--search='.length)];
  while (rest.length && !rest[0]!.startsWith('--')) words.push(rest.shift()!);
  return { words, others: [...args.slice(0, at), ...rest] };
}

/** The number in a `tel:` or `callto:` link, with its extension. Any other text stays as it is. */
function withoutLink(text: string): string {
  const [, link] = /^(?:tel|callto):(?:\/\/)?(.*)/i.exec(text) ?? [];
  if (link === undefined) return text;
  const number = [link.split(/[;?]/)[0], /;ext=([^;?]*)/i.exec(link)?.[1] ?? ''].join(' ');
  try {
    return decodeURIComponent(number);
  } catch {
    return number;
  }
}

export function parseCommandLine(args: string[]): LaunchRequest {
  const { words, others } = splitOffSearch(args);
  const search = words && oneLine(withoutLink(oneLine(words.join(' ')))).slice(0, MAX_QUERY_LENGTH);
  return { demo: others.includes('--demo'), hidden: search === null && others.includes(HIDDEN_FLAG), search };
}

/**
 * Chromium reads the command line too, and takes the text in `--search --remote-debugging-port=1` for a switch.
 * Returns the same arguments with such a text inside `--search=`, or null if there is none.
 */
export function withSearchAttached(args: string[]): string[] | null {
  const { words, others } = splitOffSearch(args);
  const isExposed = words?.some((word) => /^(--?|\/)[a-z]/i.test(word.trim()) && args.includes(word));
  return isExposed ? [...others, `--search=${words!.join(' ')}`] : null;
}

/** For the running app. As ASCII, because Electron on Linux and macOS can garble other text on the way. */
export function encodeRequest(launch: LaunchRequest): { launch: string } {
  return { launch: encodeURIComponent(JSON.stringify(launch)) };
}

/** A start of an earlier release sends nothing, and only asks for the window. */
export function decodeRequest(data: unknown): LaunchRequest {
  try {
    return v.parse(request, JSON.parse(decodeURIComponent((data as { launch: string }).launch)));
  } catch {
    return parseCommandLine([]);
  }
}
