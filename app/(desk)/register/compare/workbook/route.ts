import { download } from '@/app/_server/http';
import { exportComparison } from '@/lib/server/compare/export-comparison';

export function GET(): Promise<Response> {
  return download(exportComparison);
}
