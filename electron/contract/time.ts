export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

/** How the months' names begin in German and English, as patterns for text in `plain` form. */
export const MONTHS = ['jan', 'feb', 'ma?e?r', 'apr', 'ma[iy]', 'jun', 'jul', 'aug', 'sep', 'o[ck]t', 'nov', 'de[cz]'];
