import { EXAMPLE_CSV, EXAMPLE_FILE_NAME } from '../example';

export function GET(): Response {
  return new Response(EXAMPLE_CSV, {
    headers: {
      'Content-Type': 'text/csv; charset=utf-8',
      'Content-Disposition': `attachment; filename="${EXAMPLE_FILE_NAME}"`,
    },
  });
}
