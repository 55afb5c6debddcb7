import { afterAll, expect, test, vi } from 'vitest';
import { dispatch } from './api/v1/_routes/dispatch';
import { ROUTES } from './api/v1/_routes/index';

// Stands in for Next's request scope: a visitor with no cookie and no header.
vi.mock('next/server', () => ({ connection: async () => undefined }));
vi.mock('next/headers', () => ({ headers: async () => new Headers(), cookies: async () => new Map() }));
// Other test files share this worker's modules, and must neither bring them unmocked nor get them mocked.
vi.resetModules();
afterAll(() => void vi.resetModules());

const load = (modules) => Object.entries(modules).filter(([path]) => path.includes('(desk)'));
const actions = load(import.meta.glob('./**/actions.{ts,tsx}'));
const downloads = load(import.meta.glob('./**/route.ts'));
const pages = load(import.meta.glob('./**/page.tsx'));
const props = { params: Promise.resolve({ reference: 'X', id: 'X' }), searchParams: Promise.resolve({}) };

test('the lists below are not empty', () => {
  expect(Math.min(actions.length, downloads.length, pages.length)).toBeGreaterThan(1);
});

test.for(ROUTES)('$method $path needs a token', async ({ method, path }) => {
  const answer = await dispatch(new Request(`http://127.0.0.1/api/v1${path}`, { method }), path.split('/').slice(1));
  expect(answer.status).toBe(401);
});

test.for(actions)('every action of %s needs a sign-in', async ([, module]) => {
  for (const action of Object.values(await module())) {
    expect(await action(new FormData(), new FormData(), new FormData()), action.name).toMatchObject({
      signedOut: true,
    });
  }
});

test.for(downloads)('%s needs a sign-in', async ([, module]) => {
  for (const [method, handle] of Object.entries(await module()).filter(([name]) => /^[A-Z]+$/.test(name))) {
    const answer = await handle(new Request('http://127.0.0.1/', { method }), props);
    expect([answer.status, (await answer.json()).code]).toEqual([401, 'not-signed-in']);
  }
});

// Each page by itself, since a navigation can skip the layout.
test.for(pages)('%s leads to the sign-in', async ([, module]) => {
  await expect((await module()).default(props)).rejects.toMatchObject({ digest: expect.stringContaining('/sign-in') });
});
