import { lookUp } from '../../electron/lists/look-up';
import { readList } from '../../electron/lists/read-list';

/** Each row of a text as "status username code candidates…", with the cell that its problem names in «». */
export async function verdictsOf(directory, text: string, layout = {}) {
  const list = await readList('list', Buffer.from(text));
  if (list.layout.problem && !('roles' in layout)) return [`ask ${list.layout.problem.code}`];
  const results = await lookUp(directory, list, { ...list.layout, ...layout }, () => {});
  return results.map(({ status, person, candidates, problem }) =>
    [
      status,
      person?.username,
      problem?.code,
      problem?.detail && `«${problem.detail}»`,
      ...candidates.map((each) => each.username).sort(),
    ]
      .filter(Boolean)
      .join(' '),
  );
}
