import { X509Certificate } from 'node:crypto';

// Where the certificates of one set lead, going from each to its issuers in that set.

type End = 'root' | 'loop' | 'outside';

function parsed(pem: string): X509Certificate[] {
  try {
    return [new X509Certificate(pem)];
  } catch {
    return [];
  }
}

function endsOf(pems: string[]): Map<X509Certificate, End> {
  const all = pems.flatMap(parsed);
  const roots = new Set(all.filter((each) => each.checkIssued(each)));
  const endOf = (start: X509Certificate): End => {
    const reached = new Set([start]);
    for (const each of reached) {
      const issuers = roots.has(each) ? [] : all.filter((other) => each.checkIssued(other));
      if (issuers.includes(start)) return 'loop';
      for (const issuer of issuers) reached.add(issuer);
    }
    return [...reached].some((each) => roots.has(each)) ? 'root' : 'outside';
  };
  return new Map(all.map((each) => [each, endOf(each)]));
}

function endingIn(pems: string[], ...ends: End[]): string[] {
  return [...endsOf(pems)].flatMap(([certificate, end]) => (ends.includes(end) ? certificate.toString() : []));
}

/** Node follows two authorities that have signed each other for ever, and blocks its thread. */
export function withoutLoops(pems: string[]): string[] {
  return endingIn(pems, 'root', 'outside');
}

/** The intermediates whose root the set lacks. */
export function withoutRoot(pems: string[]): string[] {
  return endingIn(pems, 'outside');
}
