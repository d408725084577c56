// A demo installation with 50,000 people that answers as slowly as a real one, in a process of its own.
// With the argument `staff`, 6,000 of them have a post at one of 300 institutes.
import { demoListener, listenOnLoopback } from '../../electron/demo/server';
import { University } from '../../electron/demo/university';
import { employStaff, spreadNames } from './people';

const university = new University({ domain: 'uni-nordhafen.example', version: '6.1', size: 50_000 });
for (const user of spreadNames([...university.users.values()])) university.add(user);
if (process.argv.includes('staff')) employStaff(university, 6000, 300);
university.slowness = 1;
university.deletingAllowed = true;
university.inNameOrder();
const answer = demoListener(university, '');
const requests: string[] = [];
const { origin } = await listenOnLoopback((request, response) => {
  if (request.url === '/requests') return void response.end(JSON.stringify(requests.splice(0)));
  if (request.url!.startsWith('/slowness/'))
    return void response.end(`${(university.slowness = Number(request.url!.at(-1)))}`);
  requests.push(request.url!);
  answer(request, response);
});
process.send!(origin);
