import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { KarteiError } from '../contract/errors';
import { MAX_RETENTION_DAYS, type Policy } from '../contract/views';
import { isMissing, parseJsonFile } from '../storage/files';
import { candidateSites, parseAddress } from '../studip/address';

const allowed = v.optional(v.boolean(), true);

/** Strict, so that a misspelt key cannot leave allowed what was meant to be forbidden. */
const policyFile = v.strictObject({
  version: v.optional(v.literal(1)),
  installations: v.optional(
    v.array(
      v.strictObject({
        name: v.string(),
        url: v.pipe(
          v.string(),
          v.transform((url) => candidateSites(parseAddress(url))[0]!),
        ),
        clientId: v.optional(v.pipe(v.union([v.string(), v.number()]), v.transform(String))),
      }),
    ),
    [],
  ),
  allowOtherInstallations: allowed,
  allowDelete: allowed,
  allowFullCopy: allowed,
  allowExport: allowed,
  allowSignInTimes: allowed,
  allowMessages: allowed,
  allowKeyFile: allowed,
  maxRetentionDays: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), MAX_RETENTION_DAYS),
});

export const NO_POLICY: Policy = { ...v.parse(policyFile, {}), managed: false, problem: null };

export function systemPolicyPath(): string {
  // Not from %ProgramData%, which any user can set.
  if (process.platform === 'win32') return 'C:\\ProgramData\\Kartei\\policy.json';
  return process.platform === 'darwin' ? '/Library/Application Support/Kartei/policy.json' : '/etc/kartei/policy.json';
}

function readPolicy(path: string, required: boolean): Policy {
  let cause = '';
  try {
    const content = parseJsonFile(readFileSync(path));
    const result = v.safeParse(policyFile, Array.isArray(content) ? null : content);
    if (result.success) return { ...result.output, managed: true, problem: null };
    cause = ` (${v.getDotPath(result.issues[0]) ?? 'JSON'})`;
  } catch (error) {
    if (isMissing(error) && !required) return NO_POLICY;
    if (error instanceof SyntaxError) cause = ' (JSON)';
    if (error instanceof KarteiError) cause = ' (url)';
  }
  return {
    ...NO_POLICY,
    managed: true,
    allowOtherInstallations: false,
    allowDelete: false,
    allowFullCopy: false,
    allowExport: false,
    allowSignInTimes: false,
    allowMessages: false,
    allowKeyFile: false,
    problem: { code: 'policy-unreadable', detail: path + cause },
  };
}

function admits(policy: Policy, site: string): boolean {
  return policy.allowOtherInstallations || policy.installations.some((each) => each.url === site);
}

/** The system's policy. Any user can name a second file, so that one can forbid more but never allow more. */
export function loadPolicy(systemPath: string, extraPath?: string): Policy {
  const system = readPolicy(systemPath, false);
  if (!extraPath) return system;
  const extra = readPolicy(extraPath, true);
  return {
    managed: true,
    installations: [...system.installations, ...extra.installations].filter(
      ({ url }, index, all) =>
        admits(system, url) && admits(extra, url) && all.findIndex((each) => each.url === url) === index,
    ),
    allowOtherInstallations: system.allowOtherInstallations && extra.allowOtherInstallations,
    allowDelete: system.allowDelete && extra.allowDelete,
    allowFullCopy: system.allowFullCopy && extra.allowFullCopy,
    allowExport: system.allowExport && extra.allowExport,
    allowSignInTimes: system.allowSignInTimes && extra.allowSignInTimes,
    allowMessages: system.allowMessages && extra.allowMessages,
    allowKeyFile: system.allowKeyFile && extra.allowKeyFile,
    maxRetentionDays: Math.min(system.maxRetentionDays, extra.maxRetentionDays),
    problem: system.problem ?? extra.problem,
  };
}

const REFUSALS = {
  allowDelete: 'policy-delete',
  allowFullCopy: 'policy-copy',
  allowExport: 'policy-export',
  allowSignInTimes: 'policy-sign-in-times',
  allowMessages: 'policy-messages',
  allowKeyFile: 'policy-key-file',
} as const;

function assertReadable({ problem }: Policy): void {
  if (problem) throw new KarteiError(problem.code, problem.detail);
}

export function assertAllowed(policy: Policy, what: keyof typeof REFUSALS): void {
  assertReadable(policy);
  if (!policy[what]) throw new KarteiError(REFUSALS[what]);
}

export function assertAdmitted(policy: Policy, site: string): void {
  assertReadable(policy);
  if (!admits(policy, site)) throw new KarteiError('policy-installation');
}

/** By a policy that could be read. */
export function isForbidden(policy: Policy, site: string): boolean {
  return !policy.problem && !admits(policy, site);
}
