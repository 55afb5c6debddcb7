import { requireActor } from '@/app/_server/actor';
import { problemResponse, readBody } from '@/app/_server/http';
import { requireSameOrigin } from '@/app/_server/same-origin';
import { getWords } from '@/app/_server/words';
import { LARGEST_FILE_MB } from '@/lib/formats/table/limits';
import type { Actor } from '@/lib/server/accounts/actor';

const LARGEST_JSON_MB = 8;

/** The body of a route that takes some JSON and perhaps a file. What cannot be parsed is passed on as missing. */
export async function answerParts(
  request: Request,
  work: (actor: Actor, input: unknown, file?: Uint8Array<ArrayBuffer>) => Promise<object>,
): Promise<Response> {
  try {
    const actor = await requireActor();
    requireSameOrigin(request);
    const bytes = Buffer.from(await readBody(request, LARGEST_FILE_MB + LARGEST_JSON_MB));
    const parts = await new Response(bytes, { headers: request.headers }).formData().catch(() => new FormData());
    const input: unknown = await new Response(parts.get('json')).json().catch(() => undefined);
    const file = parts.get('file');
    return Response.json(
      await work(actor, input, file instanceof Blob ? new Uint8Array(await file.arrayBuffer()) : undefined),
    );
  } catch (error) {
    return problemResponse(error, await getWords());
  }
}
