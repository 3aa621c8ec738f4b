import {once} from 'node:events';
import {request} from 'node:http';
import {text} from 'node:stream/consumers';
import {afterAll, expect, test} from 'vitest';
import {servePage} from '../../../src/app/command/serve-page.js';

const site = await servePage('<p>é</p>');
afterAll(site.close);

test('it listens on the loopback address', () => {
  expect(site.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
});

test.each([
  [{}, 200, '<p>é</p>'],
  [{headers: {host: 'localhost:9000'}}, 200, '<p>é</p>'],
  [{path: '/package.json'}, 404, ''],
  [{path: '/../package.json'}, 404, ''],
  [{method: 'POST'}, 405, ''],
  [{headers: {host: 'localhost.invalid'}}, 403, '']
])('%j is answered with %d', async (options, status, body) => {
  const [response] = await once(request(site.url, options).end(), 'response');
  expect([response.statusCode, await text(response)]).toEqual([status, body]);
});
