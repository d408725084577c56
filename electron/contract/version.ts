/** NaN for a version that is unknown or has no number. */
function rankOf(version: string): number {
  const [major = NaN, minor = 0] = version.split('.').map((part) => parseInt(part));
  return major * 1000 + (minor || 0);
}

/** Whether a version is known to be `release`, such as "6.2", or later. */
export function isAtLeast(version: string, release: string): boolean {
  return rankOf(version) >= rankOf(release);
}

/** Whether a version is known to be earlier than `release`. */
export function isBefore(version: string, release: string): boolean {
  return rankOf(version) < rankOf(release);
}
