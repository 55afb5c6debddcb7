import { currentActor } from '@/app/_server/actor';
import { problemResponse } from '@/app/_server/http';
import { ndjsonResponse } from '@/app/_server/ndjson';
import { getWords } from '@/app/_server/words';
import { Refusal } from '@/lib/i18n/problem';
import { readPosted } from '../read-posted';
import { checkEvents } from './check-events';

export async function POST(request: Request): Promise<Response> {
  try {
    const actor = await currentActor();
    if (!actor) throw new Refusal('unauthenticated', { code: 'not-signed-in' });
    return ndjsonResponse(checkEvents(actor, await readPosted(actor, request)));
  } catch (error) {
    return problemResponse(error, await getWords());
  }
}
