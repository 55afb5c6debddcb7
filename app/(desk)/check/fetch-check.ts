import type { Fault, FormResult } from '@/app/_ui/form-result';
import type { Words } from '@/lib/i18n/words';
import type { CheckEvent, CheckProgress } from './check-event';
import type { Checked, CheckedStation } from './checked';

/** What was sent to be checked. A download sends it again, since the server takes no result from the browser. */
export interface CheckInput {
  rows: Blob;
  stated: Record<string, string>;
}

interface Options {
  signal: AbortSignal;
  onProgress: (progress: CheckProgress) => void;
  words: Words;
}

export function postRows(path: string, { rows, stated }: CheckInput, signal?: AbortSignal): Promise<Response> {
  return fetch(`${path}?${new URLSearchParams(stated)}`, { method: 'POST', body: rows, signal });
}

export async function faultsOf(response: Response): Promise<FormResult<never>> {
  const { errors } = (await response.json()) as { errors: Fault[] };
  return { faults: errors, signedOut: response.status === 401 };
}

export async function fetchCheck(input: CheckInput, options: Options): Promise<FormResult<Checked>> {
  const { signal, onProgress, words } = options;
  onProgress({ stage: 'sending', done: 0, total: 0 });
  const response = await postRows('/check/run', input, signal);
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
      onProgress(event);
    } else {
      stations.push(...event.stations);
      onProgress({ stage: 'receiving', done: stations.length, total });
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
