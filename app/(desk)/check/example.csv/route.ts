import { download } from '@/app/_server/http';
import { EXAMPLE_CSV, EXAMPLE_FILE_NAME } from '../example';

export function GET(): Promise<Response> {
  return download(async () => ({
    name: EXAMPLE_FILE_NAME,
    contentType: 'text/csv; charset=utf-8',
    content: Buffer.from(EXAMPLE_CSV),
  }));
}
