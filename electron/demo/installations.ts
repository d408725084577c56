import { addReviewCases } from './review-cast';
import { listenOnLoopback, demoListener } from './server';
import { University } from './university';

export interface DemoInstallation {
  name: string;
  site: string;
  login: string;
  university: University;
  close(): Promise<void>;
}

/** Two invented universities on loopback: 6.1, which allows deleting, and 5.5 under a sub-path, which does not. */
export async function startInstallations(): Promise<DemoInstallation[]> {
  const north = new University({ domain: 'uni-nordhafen.example', version: '6.1', size: 3200 });
  const south = new University({ domain: 'hs-suedtal.example', version: '5.5.8', size: 2400 });
  north.deletingAllowed = true;
  for (const university of [north, south]) addReviewCases(university);
  const plans = [
    { university: north, name: 'Nordhafen', base: '', login: 'root' },
    { university: south, name: 'Südtal', base: '/studip', login: 'dozent' },
  ];
  return Promise.all(
    plans.map(async ({ university, name, base, login }) => {
      const { origin, close } = await listenOnLoopback(demoListener(university, base));
      return { name, login, university, site: origin + base, close };
    }),
  );
}
