// A hold keeps a person out of a deletion until the user releases it.

/** No tick releases these. */
export const BARRING_HOLDS = ['self', 'system', 'protected', 'waiting', 'renamed', 'missing', 'not-checked'] as const;
/** Each person needs a tick of their own. */
const SINGLE_HOLDS = [
  'kept',
  'came-back',
  'privileged',
  'sole-lecturer',
  'chat-owner',
  'unconfirmed',
  'reassigned',
  'reason-gone',
  'namesake-gone',
  'maybe-listed',
  'duplicate',
] as const;
/** Can be released for a whole group of people. For `marked`, that is those who share its causes. */
export const GROUP_HOLDS = [
  'marked',
  'doubtful-list',
  'future-date',
  'recently-active',
  'sign-in-unknown',
  'not-warned',
  'unlisted',
  'compared',
  'never-signed-in',
  'dormant',
  'picked',
  'name-only',
  'address-only',
  'unchecked',
] as const;
/** Gravest first. */
export const HOLDS = [...BARRING_HOLDS, ...SINGLE_HOLDS, ...GROUP_HOLDS] as const;
export type Hold = (typeof HOLDS)[number];

export function isAmong(holds: readonly Hold[]): (hold: Hold) => boolean {
  return (hold) => holds.includes(hold);
}
