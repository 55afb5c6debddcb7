import { requireActor } from '@/app/_server/actor';
import { problemResponse } from '@/app/_server/http';
import { ndjsonResponse } from '@/app/_server/ndjson';
import { getWords } from '@/app/_server/words';
import { readKeptCheck } from '@/lib/server/checks/kept/results';
import { readPosted } from '../read-posted';
import { checkEvents, resultEvents } from './check-events';

export async function POST(request: Request): Promise<Response> {
  try {
    const actor = await requireActor();
    return ndjsonResponse(checkEvents(actor, await readPosted(actor, request)));
  } catch (error) {
    return problemResponse(error, await getWords());
  }
}

/** A result that was given earlier. */
export async function GET(request: Request): Promise<Response> {
  try {
    const id = new URL(request.url).searchParams.get('id') ?? '';
    return ndjsonResponse(resultEvents(await readKeptCheck(await requireActor(), id)));
  } catch (error) {
    return problemResponse(error, await getWords());
  }
}
