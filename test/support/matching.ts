import { openList } from './worker';

/** Each row of a text as "status username code candidates…", with the cell that its problem names in «». */
export async function verdictsOf(directory, text: string, layout = {}) {
  const list = await openList(text);
  if (list.view.problem && !('roles' in layout)) return [`ask ${list.view.problem.code}`];
  await list.lookUpOn([directory], { ...list.view, ...layout }, () => {});
  return list.results.map(({ status, person, candidates, problem }) =>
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
