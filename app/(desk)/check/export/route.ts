import { z } from 'zod';
import { download } from '@/app/_server/http';
import { exportCheck } from '@/lib/documents/check/check';
import { EXPORT_FORMATS } from '@/lib/formats/export';
import { exportKeptCheck } from '@/lib/server/checks/kept/export';
import { picturesFor } from '@/lib/server/checks/pictures';
import { runCheck } from '@/lib/server/checks/run-check';
import { parseInput } from '@/lib/server/platform/input';
import { readPosted } from '../read-posted';

const query = z.object({ id: z.string(), format: z.enum(EXPORT_FORMATS) });

export function GET(request: Request): Promise<Response> {
  return download(async (actor, words) => {
    const { id, format } = parseInput(query, Object.fromEntries(new URL(request.url).searchParams));
    return exportKeptCheck(actor, id, format, words);
  });
}

/** Checks the posted rows and gives the file at once. The page uses GET, and programs written for 0.1.0 use this. */
export function POST(request: Request): Promise<Response> {
  return download(async (actor, words) => {
    const { stations, rejected } = await readPosted(actor, request);
    const { format } = parseInput(query.omit({ id: true }), Object.fromEntries(new URL(request.url).searchParams));
    const results = await runCheck(actor, stations, { rejected });
    return exportCheck(
      format,
      { stations, results, rejected, measure: ({ station }) => picturesFor(actor, station) },
      words,
    );
  });
}
