import type { DemoPosition } from '../../electron/demo/campus';
import type { DemoUser } from '../../electron/demo/users';
import { startStudip } from './studip';

export const PRIVATE_NUMBER = '04421 55667';

/** An installation with one more institute: Anke has two numbers, Sean two rows, and Lars an empty post. */
export async function startOffice(version = '6.1') {
  const studip = await startStudip({ version });
  const { institutes, positions } = studip.university.campus;
  const institute = { ...institutes[1], id: '0b'.repeat(16), name: 'Institut für Optik' };
  institutes.push(institute);
  const employ = (user: DemoUser, post: Partial<DemoPosition> = {}) => {
    const empty = { role: 'autor', room: null, phone: null, hours: null };
    positions.push({ id: String(positions.length + 1), user, institute, ...empty, ...post });
  };
  const anke = studip.add('Anke', 'Möllenkamp', {
    username: 'amoellenkamp',
    prefix: 'Prof. Dr.',
    password: 'demo',
    phone: PRIVATE_NUMBER,
    address: 'Gartenweg 3',
  });
  const sean = studip.add('Sean', 'O’Brien', { username: 'seanob' });
  employ(anke, { phone: '0555 798-4711, -4712', room: 'A14 1-112', hours: 'Mi 14–15 Uhr' });
  employ(sean, { phone: '0555 798-2208', room: 'A14 0-031' });
  employ(sean, { phone: '0555 798-3300', room: 'Labor 2' });
  employ(studip.add('Lars', 'Leer', { username: 'lleer' }));
  return { studip, institute, anke, employ };
}
