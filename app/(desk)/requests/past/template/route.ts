import { download } from '@/app/_server/http';
import { pastTemplate } from '@/lib/server/cases/past/template';

export async function GET(): Promise<Response> {
  return download((_, words) => pastTemplate(words));
}
