const WEB = /^https?:$/;

/** A web address that is safe to hand to the browser, or null. Stud.IP stores homepages with any scheme or none. */
export function webLink(text: string): string | null {
  const trimmed = text.trim();
  const hasScheme = /^[a-z][a-z0-9+.-]*:(?!\d+(\/|$))/i.test(trimmed);
  if (/\s/.test(trimmed) || (!hasScheme && !/^[\p{L}\p{N}-]+\.[\p{L}\p{N}]/u.test(trimmed))) return null;
  try {
    const url = new URL(hasScheme ? trimmed : `https://${trimmed}`);
    return WEB.test(url.protocol) && !url.username && !url.password ? url.href : null;
  } catch {
    return null;
  }
}

export function isMailAddress(text: string): boolean {
  return /^[^\s@<>,;:"()\\]+@[^\s@<>,;:"()\\]+$/.test(text);
}

/** Encoded, so that an address cannot add recipients, a body or an attachment. */
export function mailLink(address: string): string | null {
  return isMailAddress(address) ? `mailto:${address.split('@').map(encodeURIComponent).join('@')}` : null;
}

export function phoneLink(text: string): string | null {
  const digits = text.replace(/^(\+\d+)\s*\(0\)/, '$1').replace(/[\s()/.–-]/g, '');
  return /^\+?\d{3,20}$/.test(digits) ? `tel:${digits}` : null;
}

export function isSafeLink(link: string): boolean {
  return /^mailto:[^?#\s]+$/.test(link) || /^tel:\+?\d+$/.test(link) || (/^https?:/.test(link) && !!webLink(link));
}

export function profilePage(site: string, username: string): string {
  return `${site}/dispatch.php/profile?username=${encodeURIComponent(username)}`;
}

/** That of one person, or else the search for people. */
export function administrationPage(site: string, id?: string): string {
  return `${site}/dispatch.php/admin/user${id ? `/edit/${encodeURIComponent(id)}` : ''}`;
}
