import { once } from 'node:events';
import { createServer, request as send } from 'node:http';
import { encode } from 'next-auth/jwt';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { admit, endSignIn } from '../accounts/sign-in';
import { db } from '../database/client';
import { openOffice } from '../jobs/testing/office';
import { guardRequest } from './guard-request';
import { CLIENT_HEADER, signInCookieName } from './request-names';

openOffice();
const [url, secret, MB] = ['https://borderband.example', 'a secret for this test', 1024 * 1024];
let server;
let seen;

beforeEach(async () => {
  vi.stubEnv('BORDERBAND_URL', url);
  vi.stubEnv('BORDERBAND_SECRET', secret);
  server = createServer(async (request, response) => {
    const mine = (seen = { headers: request.headers, bytes: 0 });
    if (!(await guardRequest(request, response, { dev: false, opened: Promise.resolve() }))) return;
    if (request.url === '/file') response.setHeader('Content-Security-Policy', 'sandbox');
    request.on('data', (chunk) => (mine.bytes += chunk.length)).on('end', () => response.end());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
});
afterEach(() => void server.close().closeAllConnections());

function post(path, headers = {}, bytes = 0) {
  return new Promise((resolve, reject) => {
    send({ host: '127.0.0.1', port: server.address().port, method: 'POST', path, headers }, (answer) =>
      resolve(answer.resume()),
    )
      .on('error', reject)
      .end(Buffer.alloc(bytes));
  });
}

test('every answer has the headers and a nonce of its own, and a download keeps its policy', async () => {
  const [first, second] = [(await post('/')).headers, (await post('/')).headers];
  expect(first['content-security-policy']).toMatch(
    /script-src 'nonce-[^']+' 'strict-dynamic';.*frame-ancestors 'none'/,
  );
  expect(first['content-security-policy']).not.toBe(second['content-security-policy']);
  expect(first).toMatchObject({ 'x-content-type-options': 'nosniff', 'strict-transport-security': 'max-age=31536000' });
  expect((await post('/file')).headers['content-security-policy']).toBe('sandbox');
});

test.for([
  [{ origin: url }, 200],
  [{ origin: url, 'sec-fetch-site': 'same-origin' }, 200],
  [{ 'sec-fetch-site': 'same-site' }, 403],
  [{ origin: 'null' }, 403],
  [{ origin: 'http://other.example', host: 'other.example' }, 403],
])('behind a proxy, a POST with %j gets %i', async ([headers, status]) => {
  expect((await post('/', headers)).statusCode).toBe(status);
});

test('the client is whom the proxy names, and with no proxy whoever connected', async () => {
  const headers = {
    'x-forwarded-for': 'claimed, 192.0.2.1',
    'x-forwarded-host': 'other.example',
    [CLIENT_HEADER]: 'x',
  };
  await post('/', headers);
  expect(seen.headers).toMatchObject({ [CLIENT_HEADER]: '192.0.2.1', 'x-forwarded-host': 'borderband.example' });
  vi.stubEnv('BORDERBAND_URL', '');
  await post('/', headers);
  expect(seen.headers[CLIENT_HEADER]).toBe('127.0.0.1');
});

test.for([{}, { 'transfer-encoding': 'chunked' }])('a large body needs a live sign-in, with %j', async (headers) => {
  const signIn = await admit(await db().user.findFirst(), true);
  const cookie = `${signInCookieName(url)}=${await encode({ token: { signIn }, secret })}`;
  expect((await post('/', headers, MB)).statusCode).toBe(200);
  expect((await post('/', { ...headers, cookie }, 2 * MB)).statusCode).toBe(200);
  expect(seen.bytes).toBe(2 * MB);
  await endSignIn(signIn);
  expect((await post('/', { ...headers, cookie }, MB + 1)).statusCode).toBe(413);
  expect(seen.bytes).toBeLessThanOrEqual(MB);
});

test('the API is left to answer in its own order', async () => {
  expect((await post('/api/v1/checks', { origin: 'null' }, 2 * MB)).statusCode).toBe(200);
});
