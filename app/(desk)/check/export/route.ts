import { z } from 'zod';
import { download } from '@/app/_server/http';
import { EXPORT_FORMATS } from '@/lib/formats/export';
import { exportKeptCheck } from '@/lib/server/checks/kept/export';
import { parseInput } from '@/lib/server/platform/input';

const query = z.object({ id: z.string(), format: z.enum(EXPORT_FORMATS) });

export function GET(request: Request): Promise<Response> {
  return download(async (actor, words) => {
    const { id, format } = parseInput(query, Object.fromEntries(new URL(request.url).searchParams));
    return exportKeptCheck(actor, id, format, words);
  });
}
