import { expect, test } from 'vitest';
import { jsonBody } from './json-stream';

test.each([0, 200, 201, 400, 1001])('an answer with a list of %d is the same JSON', async (length) => {
  const answer = { absent: undefined, stations: Array.from({ length }, (_, id) => ({ id, name: 'Ā' })), rejected: [] };
  expect(await new Response(jsonBody(answer)).text()).toBe(JSON.stringify(answer));
});
