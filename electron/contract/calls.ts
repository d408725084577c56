import * as v from 'valibot';
import { MAX_PASSPHRASE_LENGTH, type BackupSummary, type RestoreResult } from './backup';
import { CAUSE_KINDS, MAX_CAUSE_LENGTH } from './causes';
import type { Change } from './changes';
import {
  MAX_NOTE_LENGTH,
  type CleanupInfo,
  type CleanupSummary,
  type FormerMemberships,
  type Protection,
  type WarningResult,
} from './cleanup';
import type { AccountsOfPerson } from './elsewhere';
import type { Problem } from './errors';
import { EXTENTS } from './extent';
import { HOLDS } from './holds';
import { COLUMN_ROLES, MATCHED_BY, type ListSurvey, type ListView, type OutcomeSummary, type RowResult } from './lists';
import {
  ACTIVITY_TYPES,
  PERMISSIONS,
  type AccountPerson,
  type Dated,
  type Person,
  type Resources,
  type Shortlist,
} from './people';
import { REASONS } from './reasons';
import type { JournalCheck, JournalEntry, Plan, RemovalResult, Target } from './removal';
import {
  MAX_DORMANT_DAYS,
  type AccountTimes,
  type Overview,
  type Question,
  type ReviewRow,
  type ReviewSummary,
} from './review';
import {
  COLOURS,
  MAX_RETENTION_DAYS,
  REACHES,
  type AppState,
  type CheckResult,
  type Progress,
  type SearchResult,
  type StorageView,
} from './views';

const text = (max: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(max));
const whole = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
const many = <T>(item: v.GenericSchema<T>): v.GenericSchema<T[]> => v.pipe(v.array(item), v.maxLength(100_000));
const id = text(128);
const nothing = v.undefined();
const ofAccount = v.strictObject({ account: id });
const personRef = v.strictObject({ account: id, id });
const toggle = v.strictObject({ account: id, on: v.boolean() });
/** Reads the open backup in place of this computer's data. */
const inBackup = v.optional(v.boolean());
const withPassphrase = v.strictObject({ passphrase: text(MAX_PASSPHRASE_LENGTH) });
const format = v.picklist(['xlsx', 'csv', 'vcf']);

export const accountDraft = v.strictObject({
  /** Set when an existing account is edited. */
  id: v.optional(id),
  name: v.pipe(v.string(), v.trim(), v.nonEmpty(), v.maxLength(80)),
  colour: v.optional(v.picklist(COLOURS)),
  url: text(2000),
  method: v.picklist(['password', 'browser']),
  login: v.optional(text(256), ''),
  /** Empty keeps the stored one. */
  password: v.optional(text(1024), ''),
  clientId: v.optional(text(128), ''),
  caFile: v.optional(text(4096), ''),
  stored: v.optional(v.boolean(), true),
  /** What a new account is to keep. Without it, only what is opened. */
  keeps: v.optional(v.picklist(EXTENTS)),
  /** Sign in even though address and login are unchanged. */
  signIn: v.optional(v.boolean(), false),
});
export type AccountDraft = v.InferOutput<typeof accountDraft>;

export const MAX_QUERY_LENGTH = 300;

const query = v.strictObject({
  text: text(MAX_QUERY_LENGTH),
  accounts: many(id),
  permission: v.optional(v.picklist(PERMISSIONS)),
  institute: v.optional(personRef),
});
export type Query = v.InferOutput<typeof query>;

const resource = v.strictObject({
  account: id,
  kind: v.picklist([
    'profile',
    'memberships',
    'courses',
    'teaching',
    'officeHours',
    'schedule',
    'events',
    'contacts',
    'activities',
    'conversations',
    'comments',
    'course',
    'courseMembers',
    'institutes',
    'staff',
    'semesters',
  ] satisfies (keyof Resources)[]),
  id,
  /** Unix seconds for a schedule or events, the offset for activities. */
  from: v.optional(whole(0, 2 ** 33)),
  type: v.optional(v.picklist(ACTIVITY_TYPES)),
});
export type ResourceRef<K extends keyof Resources = keyof Resources> = v.InferOutput<typeof resource> & { kind: K };

const field = text(600);
/** A selection is held by the window, and may hold people whom the cache has let go since. */
const person = v.object({
  id,
  username: field,
  formattedName: field,
  familyName: field,
  givenName: field,
  namePrefix: field,
  nameSuffix: field,
  permission: field,
  email: field,
  avatar: field,
});

const evidence = v.optional(v.strictObject({ reason: v.picklist(REASONS), detail: text(1300) }));
const cause = v.strictObject({
  hold: v.picklist(HOLDS),
  kind: v.picklist(CAUSE_KINDS),
  name: text(MAX_CAUSE_LENGTH),
  text: text(MAX_CAUSE_LENGTH),
  row: v.optional(whole(1, 10_000_000)),
});
const target = v.strictObject({
  id,
  username: text(256),
  review: evidence,
  origin: v.optional(
    v.strictObject({
      file: text(300),
      sheet: text(300),
      row: whole(1, 10_000_000),
      cells: many(v.strictObject({ heading: text(1000), role: v.picklist(COLUMN_ROLES), text: text(1000) })),
      matchedBy: v.picklist(MATCHED_BY),
      offered: many(id),
      doubts: v.optional(many(cause)),
      review: evidence,
    }),
  ),
});
const language = v.picklist(['de', 'en']);
const day = text(10);
const confirmation = { confirmation: text(400), removePictures: v.optional(v.boolean()) };
const rowNumber = whole(1, 10_000_000);
const template = v.strictObject({ language, subject: text(1000), text: text(100_000) });
const decision = v.variant('kind', [
  v.strictObject({ kind: v.picklist(['keep', 'note']), note: text(MAX_NOTE_LENGTH) }),
  v.strictObject({ kind: v.picklist(['unkeep', 'hold-again', 'unpick']) }),
  v.strictObject({ kind: v.literal('pick') }),
  v.strictObject({ kind: v.literal('release') }),
]);
const cleanupSource = v.variant('of', [
  v.strictObject({ of: v.literal('list'), list: id }),
  v.strictObject({ of: v.literal('review'), review: id, only: v.optional(many(id)) }),
  v.strictObject({ of: v.literal('selection'), people: many(target) }),
]);
export type CleanupOrigin = v.InferOutput<typeof cleanupSource>;

const scope = v.strictObject({ permissions: v.optional(many(v.picklist(PERMISSIONS))), institute: v.optional(id) });
const layout = v.strictObject({
  hasHeader: v.boolean(),
  includeHidden: v.optional(v.boolean(), false),
  roles: many(v.picklist(COLUMN_ROLES)),
  where: v.optional(v.record(id, many(text(MAX_CAUSE_LENGTH)))),
});
const purpose = v.optional(v.picklist(['lookup', 'members']), 'lookup');
const question = v.variant('kind', [
  v.strictObject({ kind: v.literal('privileged'), account: id }),
  v.strictObject({ kind: v.literal('dormant'), account: id, scope, days: whole(1, MAX_DORMANT_DAYS) }),
  v.strictObject({ kind: v.literal('expired'), account: id, scope }),
  v.strictObject({ kind: v.literal('duplicates'), account: id, names: v.boolean() }),
  v.strictObject({ kind: v.literal('unlisted'), account: id, scope, list: id, layout, otherSheets: v.boolean() }),
  v.strictObject({ kind: v.literal('compare'), account: id, other: id }),
]) as v.GenericSchema<Question>;

/** The institute's name, for that of the file, and the text in the filter box. */
const phoneList = { name: v.optional(text(1000)), filter: v.optional(text(MAX_QUERY_LENGTH)) };

const exportSource = v.variant('of', [
  v.strictObject({ of: v.literal('people'), people: many(v.strictObject({ account: id, person })) }),
  v.strictObject({ of: v.literal('search'), query }),
  v.strictObject({ of: v.literal('institute'), account: id, id, ...phoneList }),
  v.strictObject({ of: v.literal('list'), account: v.optional(id) }),
  v.strictObject({ of: v.literal('record'), cleanup: id, language }),
  v.strictObject({ of: v.literal('mail-merge'), cleanup: id, numbers: many(rowNumber), due: day, language }),
  v.strictObject({ of: v.literal('protected'), account: id }),
  v.strictObject({ of: v.literal('review'), review: id, apart: v.boolean(), only: v.optional(many(id)) }),
  v.strictObject({ of: v.literal('journal'), text: text(300), inBackup }),
]);
export type ExportSource = v.InferOutput<typeof exportSource>;
export type ExportFormat = v.InferOutput<typeof format>;

export const JOBS = ['sign-in', 'lookup', 'elsewhere', 'review', 'times', 'preview', 'removal'] as const;
export type Job = (typeof JOBS)[number];

/** Every call the window can make, with the schema that its payload must pass. */
export const CALLS = {
  state: nothing,
  setPreferences: v.partial(
    v.strictObject({
      language: v.picklist(['system', 'de', 'en']),
      theme: v.picklist(['system', 'light', 'dark']),
      retentionDays: whole(1, MAX_RETENTION_DAYS),
      globalShortcut: v.boolean(),
      shortcutKeys: text(100),
      tray: v.boolean(),
    }),
  ),
  /** Ending the pause fails if the global shortcut's keys are taken. */
  pauseShortcut: v.boolean(),
  startsAtLogin: nothing,
  setStartAtLogin: v.boolean(),
  /** Answers with the text of a `--search` that waits, and then brings the window to the front. */
  takeRequestedSearch: nothing,
  setProxyLogin: v.strictObject({ login: text(256), password: text(1024) }),
  setDemo: v.boolean(),
  dismissNotices: nothing,
  cancel: v.picklist(JOBS),

  findInstallation: v.strictObject({ url: text(2000), caFile: text(4096) }),
  checkConnection: accountDraft,
  checkKeychain: nothing,
  chooseCaFile: nothing,
  loginOf: ofAccount,
  saveAccount: accountDraft,
  removeAccount: v.strictObject({ account: id, anyway: v.optional(v.boolean(), false) }),
  eraseOrphans: nothing,
  retryAccount: ofAccount,
  setAllowDelete: toggle,
  setExtent: v.strictObject({ account: id, keeps: v.picklist(EXTENTS) }),
  refreshCopy: ofAccount,
  cancelCopy: ofAccount,
  changes: ofAccount,
  storage: ofAccount,
  wipe: v.strictObject({ account: id, keepFavourites: v.optional(v.boolean(), false) }),

  search: v.strictObject({
    query,
    offset: whole(0, 10_000_000),
    limit: whole(1, 100_000),
    reach: v.optional(v.picklist(REACHES)),
  }),
  searchServer: v.strictObject({ query, account: id, more: v.boolean() }),
  cancelSearch: nothing,
  readCached: resource,
  readFresh: resource,
  person: personRef,
  matchesElsewhere: personRef,
  /** Unlike `matchesElsewhere`, this asks the other installations' servers. */
  checkElsewhere: personRef,
  shortlist: nothing,
  markSeen: personRef,
  setFavourite: v.strictObject({ account: id, id, on: v.boolean() }),

  chooseList: purpose,
  readList: v.strictObject({ name: text(300), bytes: v.instance(Uint8Array), purpose }),
  openSheet: v.strictObject({ sheet: text(300), purpose }),
  surveyList: v.strictObject({ list: id, layout }),
  lookUpList: v.strictObject({ list: id, accounts: v.pipe(many(id), v.nonEmpty()), ...layout.entries }),
  pickCandidate: v.strictObject({ account: id, row: whole(1, 10_000_000), id }),
  /** A page of one account's results, from this offset on. */
  listResults: v.strictObject({ account: id, offset: whole(0, 10_000_000) }),
  listTargets: v.strictObject({ list: id, account: id }),
  markGone: v.strictObject({ account: id, ids: many(id) }),
  closeList: purpose,
  exportFile: v.strictObject({ source: exportSource, format }),
  /** Saves what the window shows, as it would be printed. */
  exportPhoneListPdf: v.strictObject(phoneList),
  copyAddresses: exportSource,
  exportEvents: v.strictObject({ account: id, id, from: whole(0, 2 ** 33), until: whole(0, 2 ** 33) }),

  reviewOverview: ofAccount,
  reviewCount: question,
  openReview: question,
  reviewRows: v.strictObject({ review: id, apart: v.boolean(), offset: whole(0, 10_000_000), limit: whole(1, 1000) }),
  fetchTimes: id,
  closeReview: nothing,
  timesOf: personRef,

  /** For one person. Several are deleted in a clean-up. */
  previewRemoval: v.strictObject({
    account: id,
    person: v.strictObject({ ...target.entries, doubts: v.optional(many(cause)) }),
  }),
  runRemoval: v.strictObject({ plan: id, ticked: many(id), ...confirmation }),

  cleanups: nothing,
  dueCleanups: nothing,
  createCleanup: v.strictObject({ account: id, name: text(300), ticket: text(300), source: cleanupSource }),
  openCleanup: id,
  /** A page of the rows that follow this number. */
  cleanupRows: v.strictObject({ cleanup: id, after: whole(0, 10_000_000) }),
  decide: v.strictObject({
    cleanup: id,
    rows: many(v.strictObject({ number: rowNumber, basis: id, candidate: v.optional(id) })),
    decision,
  }),
  checkCleanup: v.strictObject({ cleanup: id, isForRun: v.boolean() }),
  sendTestWarning: v.strictObject({ cleanup: id, due: day, template }),
  sendWarnings: v.strictObject({ cleanup: id, numbers: many(rowNumber), due: day, template }),
  markWarned: v.strictObject({ cleanup: id, numbers: many(rowNumber), due: day }),
  runCleanup: v.strictObject({ cleanup: id, people: many(id), ...confirmation }),
  exportRecordPdf: v.strictObject({ cleanup: id, language }),
  discardCleanup: id,
  formerMemberships: v.strictObject({ site: text(2000), id, inBackup }),

  protections: ofAccount,
  protect: v.strictObject({
    account: id,
    people: many(v.object({ id, username: field, formattedName: field })),
    reason: text(MAX_NOTE_LENGTH),
    until: v.nullable(day),
  }),
  unprotect: personRef,
  importProtections: ofAccount,

  journal: v.strictObject({ text: text(300), limit: v.optional(whole(1, 10_000_000), 200), inBackup }),
  checkJournal: v.optional(v.strictObject({ inBackup })),
  settleJournal: nothing,
  saveBackup: withPassphrase,
  chooseBackup: nothing,
  openBackup: withPassphrase,
  closeBackup: nothing,
  restoreBackup: nothing,

  copyText: text(100_000),
  copyDiagnostics: nothing,
  openLink: text(4000),
  print: nothing,
  contextMenu: many(text(300)),
} as const;

export type CallName = keyof typeof CALLS;

/** Calls that are not listed answer with nothing. */
interface Answers {
  state: AppState;
  startsAtLogin: boolean;
  takeRequestedSearch: string | null;
  findInstallation: { site: string; version: string };
  checkConnection: CheckResult[];
  checkKeychain: Problem | null;
  chooseCaFile: string | null;
  loginOf: string;
  saveAccount: string;
  changes: Change[];
  storage: StorageView;
  search: SearchResult;
  readCached: Dated<Resources[keyof Resources]> | null;
  readFresh: Dated<Resources[keyof Resources]>;
  person: Dated<Person> | null;
  matchesElsewhere: AccountPerson[];
  checkElsewhere: AccountsOfPerson;
  shortlist: Shortlist;
  chooseList: ListView | null;
  readList: ListView;
  openSheet: ListView;
  surveyList: ListSurvey;
  listTargets: Target[];
  markGone: RowResult[];
  lookUpList: OutcomeSummary[];
  listResults: RowResult[];
  /** The rows that changed, as for `markGone`. */
  pickCandidate: RowResult[];
  exportFile: string | null;
  exportPhoneListPdf: string | null;
  copyAddresses: number;
  exportEvents: string | null;
  reviewOverview: Overview;
  reviewCount: ReviewSummary;
  openReview: ReviewSummary;
  reviewRows: ReviewRow[];
  timesOf: AccountTimes;
  previewRemoval: Plan;
  runRemoval: RemovalResult[];
  cleanups: CleanupSummary[];
  dueCleanups: number;
  createCleanup: string;
  /** `account` is the login that works on it, if there is one. */
  openCleanup: CleanupInfo & { account: string | null };
  /** Both are rows as JSON, which reaches the page several times faster than thousands of objects. */
  cleanupRows: string;
  decide: string;
  /** The ids of those whose picture the server can remove. */
  checkCleanup: { withPicture: string[] };
  sendWarnings: WarningResult;
  markWarned: number;
  /** How many of the confirmed people are gone and how many are left, and the last thing that went wrong. */
  runCleanup: { deleted: number; left: number; problem: Problem | null };
  exportRecordPdf: string | null;
  formerMemberships: FormerMemberships | null;
  protections: Protection[];
  importProtections: { read: number; added: number } | null;
  journal: { entries: JournalEntry[]; total: number; hasOpen: boolean };
  checkJournal: JournalCheck;
  /** These two give null if the user closed the dialog. */
  saveBackup: BackupSummary | null;
  chooseBackup: string | null;
  openBackup: BackupSummary;
  restoreBackup: RestoreResult;
  contextMenu: number | null;
}

export type Payload<N extends CallName> = v.InferInput<(typeof CALLS)[N]>;
export type Answer<N extends CallName> = N extends keyof Answers ? Answers[N] : void;
export type Reply<T> = { ok: true; value: T } | { ok: false; problem: Problem };
export type Handlers = {
  [N in CallName]: (payload: v.InferOutput<(typeof CALLS)[N]>) => Answer<N> | Promise<Answer<N>>;
};

export type AppEvent =
  | { type: 'state'; state: AppState }
  | { type: 'people' }
  | { type: 'progress'; job: Job; progress: Progress }
  | { type: 'command'; command: string }
  | { type: 'search-requested'; text: string }
  /** The window was not closed, because a deletion is running. */
  | { type: 'close-refused' };

export type Bridge = {
  calls: { [N in CallName]: (payload: Payload<N>) => Promise<Reply<Answer<N>>> };
  listen(listener: (event: AppEvent) => void): void;
};
