import { unpackIndexed } from '../people/record';
import type { Pull } from '../worker/batches';
import { SegmentBuilder } from './segment-builder';
import type { SegmentData } from './segment-data';

/** What the index's worker thread does. */
export const INDEX_JOBS = {
  /** From packed people in name order. */
  async build(_: null, main: { people: Pull<string> }): Promise<SegmentData> {
    const builder = new SegmentBuilder();
    for (let batch = await main.people(); batch.length; batch = await main.people())
      for (const packed of batch) builder.add(unpackIndexed(packed));
    return builder.finish().data;
  },
};
