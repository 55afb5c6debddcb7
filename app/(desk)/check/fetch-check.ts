import type { Fault, FormResult } from '@/app/_ui/form-result';
import type { Words } from '@/lib/i18n/words';
import type { CheckEvent, CheckProgress } from './check-event';
import type { CheckedStation, KeptResult } from './checked';

/** With a body it asks for a new check, and without one for a result that is kept. */
export interface CheckCall {
  query: Record<string, string>;
  body?: Blob | string;
}

interface Options {
  signal?: AbortSignal;
  onProgress?: (progress: CheckProgress) => void;
  words: Words;
}

export async function faultsOf(response: Response): Promise<FormResult<never>> {
  const { errors } = (await response.json()) as { errors: Fault[] };
  return { faults: errors, signedOut: response.status === 401 };
}

export async function fetchCheck({ query, body }: CheckCall, options: Options): Promise<FormResult<KeptResult>> {
  const { signal, onProgress, words } = options;
  onProgress?.({ stage: 'sending', done: 0, total: 0 });
  const response = await fetch(`/check/run?${new URLSearchParams(query)}`, {
    method: body ? 'POST' : 'GET',
    body,
    signal,
  });
  if (!response.ok) return faultsOf(response);
  const stations: CheckedStation[] = [];
  let total = 0;
  for await (const line of linesOf(response.body!)) {
    const event = JSON.parse(line) as CheckEvent;
    if (event.type === 'failed')
      return { faults: event.problems.map((problem) => ({ message: words.problem(problem) })) };
    if (event.type === 'end') return { data: { ...event, stations } };
    if (event.type === 'progress') {
      total = event.total;
      onProgress?.(event);
    } else {
      stations.push(...event.stations);
      onProgress?.({ stage: 'receiving', done: stations.length, total });
    }
  }
  return { faults: [{ message: words.t('ui.unreachable') }] };
}

const LONGEST_TURN_MS = 30;

async function* linesOf(body: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let rest = '';
  let turnBegan = performance.now();
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    const lines = (rest + decoder.decode(read.value, { stream: true })).split('\n');
    rest = lines.pop()!;
    yield* lines;
    if (performance.now() - turnBegan < LONGEST_TURN_MS) continue;
    // Lines that have already arrived would otherwise be read with no chance to paint or to cancel.
    await new Promise((resume) => setTimeout(resume));
    turnBegan = performance.now();
  }
}
