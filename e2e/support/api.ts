import type { Installation, InstallationOptions } from './installation';
import { giveBack, takeInstallation } from './spares';
import { expect, test } from './test';

/** Calls /api/v1 as an outside program would. A text or a buffer is sent as it is, anything else as JSON. */
export function apiClient({ url }: Pick<Installation, 'url'>, token?: string) {
  async function call(method: string, path: string, given?: unknown, headers: Record<string, string> = {}) {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }), ...headers },
      body: typeof given === 'string' || Buffer.isBuffer(given) ? given : JSON.stringify(given),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type')?.includes('json');
    return { status: response.status, headers: response.headers, bytes, body: isJson ? JSON.parse(String(bytes)) : {} };
  }
  const act = (reference: string, body: object, headers?) => call('POST', `/requests/${reference}/acts`, body, headers);
  return {
    call,
    act,
    get: (path: string) => call('GET', path),
    post: (path: string, body?: unknown, headers?) => call('POST', path, body, headers),
    /** Files a request for A and B, enters the acts and gives its reference. */
    async file(requestingParty: string, ...acts: object[]): Promise<string> {
      const draft = await call('POST', '/requests', { requestingParty, stations: stationsOf(requestingParty) });
      expect(draft.status, draft.body.detail).toBe(201);
      for (const each of acts) {
        const { status, body } = await act(draft.body.reference, each);
        expect(status, body.detail).toBe(201);
      }
      return draft.body.reference;
    },
    statuses: async (reference: string) =>
      (await call('GET', `/requests/${reference}`)).body.assignments.map(({ status }) => status),
  };
}

export type ApiClient = ReturnType<typeof apiClient>;

export function stationsOf(party: string) {
  const radio = { kind: 'base', frequency_mhz: 806, bandwidth_mhz: 10, eirp_dbm: 60, antenna_height_m: 40 };
  const site = { party, latitude: 56.4, longitude: party === 'LVA' ? 28.05 : 28.4, service_radius_km: 5, ...radio };
  return [
    { id: 'A', name: 'Kārsava', operator: 'Alfa', ...site },
    { id: 'B', name: 'Pasiene', operator: 'Beta', ...site },
  ];
}

export function attachment(content = Buffer.from('Fax report'), name = 'report.txt', contentType = 'text/plain') {
  return { name, contentType, base64: content.toString('base64') };
}

export function expectProblem(answer: Awaited<ReturnType<ApiClient['call']>>, status: number, code?: string) {
  expect(answer.body).toMatchObject({ status, title: expect.any(String), ...(code && { code }) });
  expect(answer.body.detail).toMatch(/\w/);
  expect([answer.status, answer.headers.get('content-type')]).toEqual([status, 'application/problem+json']);
}

/** One installation for all the tests of a file, with a client for each user. Its clock starts on 2 March 2026. */
export function shareInstallation(parties: InstallationOptions['parties'], users: Record<string, object>) {
  const shared = {} as Record<string, ApiClient> & { installation: Installation };
  test.beforeAll(async () => {
    const installation = (shared.installation = await takeInstallation({ parties, now: '2026-03-02T10:00:00Z' }));
    for (const [name, user] of Object.entries(users)) {
      shared[name] = apiClient(installation, (await installation.addUser(user)).token);
    }
  });
  test.afterAll(() => shared.installation && giveBack(shared.installation));
  return shared;
}
