import { requireActor } from '@/app/_server/actor';
import { problemResponse, readBody } from '@/app/_server/http';
import { requireSameOrigin } from '@/app/_server/same-origin';
import { getWords } from '@/app/_server/words';
import type { Actor } from '@/lib/server/accounts/actor';

const LARGEST_BODY_MB = 8;

/** The body of a route that a signed-in user's page calls, with JSON both ways. */
export async function answerJson(
  request: Request,
  work: (actor: Actor, body: unknown) => Promise<unknown>,
): Promise<Response> {
  try {
    const actor = await requireActor();
    if (request.method !== 'GET') requireSameOrigin(request);
    const body = new Response(Buffer.from(await readBody(request, LARGEST_BODY_MB)));
    const answer = await work(actor, await body.json().catch(() => undefined));
    return Response.json(answer ?? null, { headers: { 'Cache-Control': 'private, no-store' } });
  } catch (error) {
    return problemResponse(error, await getWords());
  }
}
