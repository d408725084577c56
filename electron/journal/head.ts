import * as v from 'valibot';
import type { Keychain } from '../accounts/keychain';
import type { Head } from './format';

/** Stands in for the head while a file gets its hashes, so that a crash in between is told from a head that was lost. */
export const STARTING = 'starting';

const link = v.object({ number: v.pipe(v.number(), v.safeInteger(), v.minValue(0)), hash: v.string() });
const storedHead = v.pipe(v.string(), v.parseJson(), v.object({ outcomes: link, intents: link }));

/**
 * The keychain entry that says where a journal ends, since a file cannot show that its own end was cut off.
 * It is written after the rows that it names, so it may lag behind the file, but is never ahead of it.
 */
export class HeadEntry {
  private readonly name: string;

  constructor(
    private readonly keychain: Keychain,
    journalId: string,
  ) {
    this.name = `journal/${journalId}/head`;
  }

  async get(): Promise<Head | typeof STARTING | null> {
    const text = await this.keychain.get(this.name);
    if (text === STARTING) return text;
    const result = v.safeParse(storedHead, text);
    return result.success ? result.output : null;
  }

  set(head: Head | typeof STARTING): Promise<void> {
    return this.keychain.set(this.name, head === STARTING ? head : JSON.stringify(head));
  }
}
