import type { Institute } from '../../electron/contract/people';
import { filterWords, fold } from '../../electron/contract/spelling';

export interface Branch {
  faculty: Institute;
  institutes: Institute[];
}

export function fitsFilter({ name }: Institute, text: string): boolean {
  return filterWords(text).every((word) => fold(name).includes(word));
}

/** Faculties with their institutes, filtered by a text. An institute whose faculty is missing is at the top level. */
export function facultyTree(all: Institute[], text: string): Branch[] {
  const fits = (institute: Institute): boolean => fitsFilter(institute, text);
  const faculties = new Set(all.filter(({ facultyId }) => !facultyId).map(({ id }) => id));
  return all
    .filter(({ facultyId }) => !faculties.has(facultyId))
    .map((faculty) => ({
      faculty,
      institutes: all.filter(
        (each) => faculties.has(faculty.id) && each.facultyId === faculty.id && (fits(faculty) || fits(each)),
      ),
    }))
    .filter(({ faculty, institutes }) => institutes.length || fits(faculty));
}
