import { requireActor } from '@/app/_server/actor';
import { problemResponse } from '@/app/_server/http';
import { ndjsonResponse } from '@/app/_server/ndjson';
import { getWords } from '@/app/_server/words';
import { readPosted } from '../read-posted';
import { checkEvents } from './check-events';

export async function POST(request: Request): Promise<Response> {
  try {
    const actor = await requireActor();
    return ndjsonResponse(checkEvents(actor, await readPosted(actor, request)));
  } catch (error) {
    return problemResponse(error, await getWords());
  }
}
