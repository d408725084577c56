import * as v from 'valibot';
import { CAUSE_KINDS } from '../contract/causes';
import { ERRORS, type ErrorCode } from '../contract/errors';
import { HOLDS } from '../contract/holds';
import { COLUMN_ROLES, MATCHED_BY } from '../contract/lists';
import { REASONS } from '../contract/reasons';
import type { JournalEntry } from '../contract/removal';
import type { ChainRow } from './format';
import { IN_FLIGHT_MS } from './settling';

export type Settlement = Pick<JournalEntry, 'outcome' | 'evidence' | 'problem' | 'pictureRemoved'>;
export type Intent = Omit<JournalEntry, keyof Settlement | 'settledAt' | 'flaw' | 'inDamagedJournal'>;
export type Settled = Settlement & { settledAt: number };

// A row that fails its check may hold anything. These let through what can be shown, and drop details that cannot.
const time = v.pipe(v.number(), v.minValue(0), v.maxValue(Date.UTC(9999, 0)));
const text = v.fallback(v.string(), '');
const droppedIfInvalid = <Schema extends v.GenericSchema>(
  schema: Schema,
): v.GenericSchema<unknown, v.InferOutput<Schema> | undefined> => v.fallback(v.optional(schema), undefined);

const intent = v.object({
  id: text,
  at: time,
  source: v.picklist(['app', 'command']),
  accountName: text,
  site: text,
  actor: v.fallback(v.object({ id: text, username: text }), { id: '', username: '' }),
  person: v.object({
    id: text,
    username: text,
    formattedName: text,
    familyName: text,
    givenName: text,
    namePrefix: text,
    nameSuffix: text,
    permission: text,
    email: text,
    avatar: text,
  }),
  run: droppedIfInvalid(v.string()),
  cleanup: droppedIfInvalid(v.object({ id: text, name: text, ticket: text })),
  holds: droppedIfInvalid(v.array(v.picklist(HOLDS))),
  causes: droppedIfInvalid(
    v.array(v.object({ hold: v.picklist(HOLDS), kind: v.picklist(CAUSE_KINDS), name: text, text })),
  ),
  review: droppedIfInvalid(v.object({ reason: v.picklist(REASONS), detail: text })),
  origin: droppedIfInvalid(
    v.object({
      file: text,
      sheet: text,
      row: v.number(),
      matchedBy: v.picklist(MATCHED_BY),
      cells: v.array(v.object({ heading: text, role: v.picklist(COLUMN_ROLES), text })),
      offered: v.fallback(v.array(v.never()), []),
    }),
  ),
});

const settled = v.object({
  outcome: v.picklist(['deleted', 'gone', 'kept', 'open']),
  evidence: v.fallback(v.nullable(v.picklist(['answer', 'lookup'])), null),
  problem: v.fallback(
    v.nullable(v.object({ code: v.picklist(Object.keys(ERRORS) as ErrorCode[]), detail: v.optional(v.string()) })),
    null,
  ),
  pictureRemoved: droppedIfInvalid(v.boolean()),
  settledAt: time,
});

function parsed(data: string): object | null {
  try {
    return JSON.parse(data) as object;
  } catch {
    return null;
  }
}

/** A flipped bit garbles 16 bytes, which breaks the JSON but leaves most fields standing. This picks those out. */
function remnantsOf(data: string): object {
  const [actor = ''] = /"actor":\{[^{}]*\}/.exec(data) ?? [];
  const fieldsIn = (part: string): Record<string, unknown> =>
    Object.fromEntries(
      [...part.matchAll(/"(\w+)":("[^"\p{Cc}]*"|\d+)(?=[,}])/gu)].map(([, name, value]) => [name!, parsed(value!)]),
    );
  const fields = fieldsIn(data);
  // The entry, the actor and the person share the names of these two, so they count only in their own place.
  const id = /"person":\{"id":"(\w*)"/.exec(data)?.[1];
  const username = /"username":"([^"]*)","formattedName"/.exec(data)?.[1];
  return { ...fields, id: '', actor: fieldsIn(actor), person: { ...fields, id, username } };
}

function salvage<T>(schema: v.GenericSchema<unknown, T>, data: string, more = {}): T | null {
  const result = v.safeParse(schema, { ...(parsed(data) ?? remnantsOf(data)), ...more });
  return result.success ? result.output : null;
}

/** Null if too little of it is left. */
export function intentOf({ data }: ChainRow, isProven: boolean): Intent | null {
  return isProven ? (JSON.parse(data) as Intent) : salvage(intent, data);
}

export function outcomeOf({ data, at }: ChainRow, isProven: boolean): Settled | null {
  const settledAt = Number(at);
  return isProven
    ? Object.assign(JSON.parse(data) as Settlement, { settledAt })
    : salvage(settled, data, { settledAt });
}

const OPEN = { outcome: 'open', evidence: null, problem: null, settledAt: null } as const;

/** Adds to `intent` in place: spreading is several times slower, which tells in a long journal. */
export function entryOf(intent: Intent, latest: Settled | undefined): JournalEntry {
  const entry: JournalEntry = Object.assign(intent, latest ?? OPEN);
  const { outcome, evidence, at, settledAt, holds, problem } = entry;
  // Format 1 recorded "deleted" whenever the person was found missing, even weeks later. That is read as "gone".
  const isUnproven =
    !holds &&
    outcome === 'deleted' &&
    evidence === 'lookup' &&
    (settledAt! - at >= IN_FLIGHT_MS || problem?.code === 'not-found');
  return isUnproven ? { ...entry, outcome: 'gone' } : entry;
}
