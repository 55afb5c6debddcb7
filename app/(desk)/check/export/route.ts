import { z } from 'zod';
import { download } from '@/app/_server/http';
import { EXPORT_FORMATS } from '@/lib/formats/export';
import { exportCheck } from '@/lib/documents/check/check';
import { picturesFor } from '@/lib/server/checks/pictures';
import { runCheck } from '@/lib/server/checks/run-check';
import { headOfReports } from '@/lib/server/installation/letterhead';
import { parseInput } from '@/lib/server/platform/input';
import { readPosted } from '../read-posted';

const query = z.object({ format: z.enum(EXPORT_FORMATS) });

/** The stations are checked anew: no result is taken from the browser. */
export function POST(request: Request): Promise<Response> {
  return download(async (actor, words) => {
    const { stations, rejected } = await readPosted(actor, request);
    const { format } = parseInput(query, { format: new URL(request.url).searchParams.get('format') });
    const results = await runCheck(actor, stations, { rejected });
    return exportCheck(
      format,
      {
        stations,
        results,
        rejected,
        letterhead: await headOfReports(actor, words),
        measure: ({ station }) => picturesFor(actor, station),
      },
      words,
    );
  });
}
