import { requireActor } from '@/app/_server/actor';
import { problemResponse } from '@/app/_server/http';
import { getWords } from '@/app/_server/words';
import { keepWork, recallWork } from '@/lib/server/checks/kept/work';
import { answerParts } from './parts';

const placeOf = (request: Request): string | null => new URL(request.url).searchParams.get('place');

/** The work and its file in one answer, so that they always belong together. */
export async function GET(request: Request): Promise<Response> {
  try {
    const { work, file } = await recallWork(await requireActor(), placeOf(request));
    const parts = new FormData();
    parts.set('json', JSON.stringify(work));
    if (file) parts.set('file', new Blob([Buffer.from(file)]));
    return new Response(parts, { headers: { 'Cache-Control': 'private, no-store' } });
  } catch (error) {
    return problemResponse(error, await getWords());
  }
}

export function PUT(request: Request): Promise<Response> {
  return answerParts(request, (actor, work, file) => keepWork(actor, placeOf(request), work, file));
}
