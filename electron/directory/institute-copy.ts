import { tolerate } from '../contract/errors';
import type { Connection } from '../studip/connection';
import { fetchInstitutes, fetchPositions } from '../studip/institutes';
import { inPairs } from '../studip/paging';
import type { Cache } from './cache';
import { INSTITUTES } from './resources';

/** The second part of a full copy: all institutes, and who belongs to each. */
export async function copyInstitutes(
  api: Connection,
  { resources }: Cache,
  signal: AbortSignal,
  onInstitute: (done: number, total: number) => void,
): Promise<void> {
  const withheld = tolerate('no-route', 'forbidden', 'not-found');
  const institutes = await fetchInstitutes(api, signal).catch(withheld);
  let done = 0;
  await inPairs(institutes ?? [], async ({ id }) => {
    resources.setPositions(id, (await fetchPositions(api, id, signal).catch(withheld)) ?? []);
    onInstitute(++done, institutes!.length);
  });
  resources.keepPositionsOf(institutes?.map(({ id }) => id) ?? []);
  if (institutes) resources.put(INSTITUTES, institutes);
}
