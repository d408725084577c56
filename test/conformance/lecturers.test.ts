import { afterEach, describe, expect, test, vi } from 'vitest';
import { Log } from '../../electron/storage/log';
import { Connection } from '../../electron/studip/connection';
import { Network } from '../../electron/studip/network';
import { fetchOfficeHours } from '../../electron/studip/office-hours';
import { basicHeader } from '../../electron/studip/sign-in';
import { later } from '../support/cleanup';
import { QUICK } from '../support/kartei';
import { serve, startStudip, type Studip } from '../support/studip';
import { threads } from '../support/worker';
import { recordingsOf, VERSIONS } from './recordings';

const kindOf = (value) => (value === null ? 'null' : typeof value);

/** Each attribute with its kind of value, and each relationship. */
const factsOf = (resources = []) =>
  [
    ...new Set(
      resources.flatMap(({ type, attributes, relationships = {} }) => [
        ...Object.entries(attributes).map(([name, value]) => `${type} ${name}: ${kindOf(value)}`),
        ...Object.keys(relationships).map((name) => `${type} ${name}`),
      ]),
    ),
  ].sort();

afterEach(() => void vi.useRealTimers());

describe.each(Object.entries({ '5.2': '5.2.9', ...VERSIONS }))(
  'office hours and the course search on Stud.IP %s',
  (folder, version) => {
    const all = recordingsOf(`more/${folder}`);
    const recorded = (name: string) => all.find((each) => each.name === name);

    async function replay(studip: Studip, name: string, change: (path: string) => string, login = 'autor') {
      const { request, response } = recorded(name);
      const answer = await fetch(studip.site + change(request.path.replace(/^\/studip/, '')), {
        headers: { authorization: basicHeader(login, 'demo') },
      });
      expect(answer.status).toBe(response.status);
      return { demo: await answer.json(), real: response.body };
    }

    /** The client's answer if the block's slots are as in the named recording. */
    async function officeHoursWith(slotsName: string) {
      const slots = recorded(slotsName).response.body;
      const blocks = structuredClone(recorded('consultations-as-autor').response.body);
      for (const slot of blocks.included) slot.attributes = slots.data.find(({ id }) => id === slot.id).attributes;
      const site = await serve(({ url }, answer) =>
        answer
          .writeHead(200, { 'content-type': 'application/vnd.api+json' })
          .end(JSON.stringify(url!.includes('/consultation-blocks/') ? slots : blocks)),
      );
      const network = new Network(async () => [null], threads.certificates);
      later(() => network.close());
      vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2027-01-01') });
      return fetchOfficeHours(new Connection({ network, site, caFile: '', log: new Log(null), timing: QUICK }), 'x');
    }

    test('the client reads the free slots with their room, and leaves a booked one out', async () => {
      const at = (clock: string) => `2027-01-12T${clock}:00+01:00`;
      const slots = [
        { start: at('10:00'), end: at('10:30') },
        { start: at('10:30'), end: at('11:00') },
      ];
      expect(await officeHoursWith('consultation-slots-as-autor')).toEqual({
        dates: [{ room: 'A2 2-201', slots }],
        checkedUntil: at('11:00'),
      });
      expect((await officeHoursWith('consultation-slots-booked')).dates[0].slots).toEqual([slots[1]]);
    });

    test('the demo server answers with blocks and slots of the same shape', async () => {
      const studip = await startStudip({ version, size: 14 });
      const { demo, real } = await replay(studip, 'consultations-as-autor', (path) =>
        path.replace(/[0-9a-f]{32}/, studip.user('dozent').id),
      );
      expect([factsOf(demo.data), factsOf(demo.included)]).toEqual([factsOf(real.data), factsOf(real.included)]);
      const slots = await replay(studip, 'consultation-slots-booked', (path) => path.replace('900', demo.data[0].id));
      expect(factsOf(slots.demo.data)).toEqual(factsOf(slots.real.data));
      const bookingOf = ({ data: [{ attributes, relationships }] }) => [
        attributes['is-bookable'],
        relationships.bookings.data.map(({ type }) => type),
      ];
      expect(bookingOf(slots.demo)).toEqual(bookingOf(slots.real));
    });

    test.each([
      ['courses-search-lecturer', 'autor', 'Müller'],
      ['courses-search-title', 'autor', 'Informatik'],
      ['courses-search-hidden-as-root', 'root', 'Lindholm'],
    ])('the demo server answers %s alike', async (name, login, text) => {
      const studip = await startStudip({ version, size: 14 });
      const change = (path: string) => path.replace(/(q%5D=)[^&]*/, `$1${encodeURIComponent(text)}`);
      const { demo, real } = await replay(studip, name, change, login);
      const names = (data) => factsOf(data).map((fact) => fact.split(':')[0]);
      expect([demo.data.length > 0, real.data.length > 0]).toEqual([true, true]);
      expect(names(real.data)).toEqual(expect.arrayContaining(names(demo.data)));
      const hidden = studip.university.campus.courses.find((course) => course.hidden)!;
      expect(demo.data.some(({ id }) => id === hidden.id)).toBe(login === 'root');
    });

    test('the demo server refuses a short text alike', async () => {
      const { demo, real } = await replay(await startStudip({ version, size: 14 }), 'courses-search-short', String);
      expect(demo.errors).toEqual(real.errors);
    });
  },
);
