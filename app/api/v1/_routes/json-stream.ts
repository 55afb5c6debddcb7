import { setImmediate } from 'node:timers/promises';

const ITEMS_AT_ONCE = 200;

const isLong = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > ITEMS_AT_ONCE;

/** An answer's JSON. One with a long list is written a part at a time, so that other calls are served in between. */
export function jsonBody(answer: unknown): string | ReadableStream<Uint8Array> {
  if (typeof answer !== 'object' || !answer || Array.isArray(answer) || !Object.values(answer).some(isLong))
    return JSON.stringify(answer);
  const [parts, encoder] = [partsOf(answer), new TextEncoder()];
  return new ReadableStream({
    async pull(controller) {
      await setImmediate();
      const next = parts.next();
      if (next.done) controller.close();
      else controller.enqueue(encoder.encode(next.value));
    },
  });
}

function* partsOf(answer: object): Generator<string> {
  let before = '{';
  for (const [name, value] of Object.entries(answer)) {
    if (value === undefined) continue;
    yield `${before}${JSON.stringify(name)}:${isLong(value) ? '[' : JSON.stringify(value)}`;
    before = ',';
    if (!isLong(value)) continue;
    for (let start = 0; start < value.length; start += ITEMS_AT_ONCE)
      yield (start > 0 ? ',' : '') + JSON.stringify(value.slice(start, start + ITEMS_AT_ONCE)).slice(1, -1);
    yield ']';
  }
  yield '}';
}
