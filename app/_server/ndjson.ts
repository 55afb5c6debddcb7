import { setImmediate } from 'node:timers/promises';

/** One JSON value a line. A value is made only when the reader wants it, and none after the reader has gone. */
export function ndjsonResponse(values: AsyncGenerator<object, void>): Response {
  const encoder = new TextEncoder();
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        // Lets the last line leave, and other users' calls in, before the next is worked out.
        await setImmediate();
        const next = await values.next();
        if (next.done) controller.close();
        else controller.enqueue(encoder.encode(`${JSON.stringify(next.value)}\n`));
      },
      async cancel() {
        await values.return();
      },
    },
    { highWaterMark: 0 },
  );
  return new Response(body, {
    // Compression and proxies would otherwise hold the lines back until the end.
    headers: {
      'Content-Type': 'application/x-ndjson',
      'Cache-Control': 'private, no-store, no-transform',
      'X-Accel-Buffering': 'no',
    },
  });
}
