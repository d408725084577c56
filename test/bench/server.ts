// A demo installation with 50,000 people that answers as slowly as a real one, in a process of its own.
import { demoListener, listenOnLoopback } from '../../electron/demo/server';
import { University } from '../../electron/demo/university';
import { spreadNames } from './people';

const university = new University({ domain: 'uni-nordhafen.example', version: '6.1', size: 50_000 });
for (const user of spreadNames([...university.users.values()])) university.add(user);
university.slowness = 1;
university.inNameOrder();
const answer = demoListener(university, '');
const requests: string[] = [];
const { origin } = await listenOnLoopback((request, response) => {
  if (request.url === '/requests') return void response.end(JSON.stringify(requests.splice(0)));
  requests.push(request.url!);
  answer(request, response);
});
process.send!(origin);
