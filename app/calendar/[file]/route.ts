import { fileResponse, problemResponse } from '@/app/_server/http';
import { getWords } from '@/app/_server/words';
import { calendarFeed } from '@/lib/server/cases/calendar/feed';

/** A calendar program cannot sign in, so the address is its own key. */
export async function GET(_request: Request, { params }: { params: Promise<{ file: string }> }): Promise<Response> {
  try {
    const feed = await calendarFeed((await params).file.replace(/\.ics$/, ''));
    return fileResponse({
      name: 'borderband.ics',
      contentType: 'text/calendar; charset=utf-8',
      content: Buffer.from(feed),
    });
  } catch (error) {
    return problemResponse(error, await getWords());
  }
}
