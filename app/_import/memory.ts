import type { KeptLayout, RememberedLayout } from '@/lib/server/layouts/layout';

/** Layouts by the headings that they were chosen for. */
export type Memory = Record<string, RememberedLayout>;

const LONGEST_WAIT_MS = 10_000;

/** Nothing, where the server is out of reach. A file can be read without it. */
function call(method: string, body?: object): Promise<Response | undefined> {
  const signal = AbortSignal.timeout(LONGEST_WAIT_MS);
  return fetch('/check/layouts', { method, body: body && JSON.stringify(body), signal }).catch(() => undefined);
}

/** With no memory, the user is only asked again. */
export async function recall(userId: string): Promise<Memory> {
  await takeOver(userId).catch(() => undefined);
  const response = await call('GET');
  return response?.ok ? response.json().catch(() => ({})) : {};
}

export async function remember(headings: string, layout: KeptLayout): Promise<void> {
  await call('PUT', { headings, layout });
}

/** Whether it is forgotten. */
export async function forget(headings: string): Promise<boolean> {
  return (await call('DELETE', { headings }))?.ok ?? false;
}

/** The first release kept layouts in the browser. They stay there until the server has answered for each. */
async function takeOver(userId: string): Promise<void> {
  const key = `borderband.layouts.1.${userId}`;
  for (const [headings, layout] of Object.entries(JSON.parse(localStorage.getItem(key) ?? '{}') as object)) {
    const response = await call('PUT', { headings, layout, takenOver: true });
    if (!response?.ok && response?.status !== 422) return;
  }
  localStorage.removeItem(key);
}
