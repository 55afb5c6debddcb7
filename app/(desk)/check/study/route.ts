import { z } from 'zod';
import { requireActor } from '@/app/_server/actor';
import { problemResponse, readBody } from '@/app/_server/http';
import { requireSameOrigin } from '@/app/_server/same-origin';
import { getWords } from '@/app/_server/words';
import { parseInput } from '@/lib/server/input';
import { answer, QUESTIONS } from './answers';

const LARGEST_BODY_MB = 8;
const query = z.object({ question: z.enum(QUESTIONS) });

export async function POST(request: Request): Promise<Response> {
  try {
    const actor = await requireActor();
    requireSameOrigin(request);
    const { question } = parseInput(query, { question: new URL(request.url).searchParams.get('question') });
    const body = new Response(Buffer.from(await readBody(request, LARGEST_BODY_MB)));
    return Response.json(await answer(actor, question, await body.json().catch(() => undefined)));
  } catch (error) {
    return problemResponse(error, await getWords());
  }
}
