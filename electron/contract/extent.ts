import { isBefore } from './version';

/** Whom an account keeps on this computer: those who were opened, all who have a post, or everyone. */
export const EXTENTS = ['opened', 'staff', 'everyone'] as const;
export type Extent = (typeof EXTENTS)[number];

export function isLess(extent: Extent, than: Extent): boolean {
  return EXTENTS.indexOf(extent) < EXTENTS.indexOf(than);
}

/** An unknown version is given the benefit of the doubt. */
export function canListStaff(version: string): boolean {
  return !isBefore(version, '5.5');
}
