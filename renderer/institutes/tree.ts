import { fitsFilter } from '../../electron/contract/filter';
import type { Institute } from '../../electron/contract/people';

export interface Branch {
  faculty: Institute;
  institutes: Institute[];
}

/** Faculties with their institutes, filtered by a text. An institute whose faculty is missing is at the top level. */
export function facultyTree(all: Institute[], text: string): Branch[] {
  const fits = ({ name }: Institute): boolean => fitsFilter([name], text);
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
