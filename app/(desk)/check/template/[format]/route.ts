import { download } from '@/app/_server/http';
import { templateFile } from '@/app/_import/template';
import { Refusal } from '@/lib/i18n/problem';

export function GET(_: Request, { params }: { params: Promise<{ format: string }> }): Promise<Response> {
  return download(async (_actor, words) => {
    const { format } = await params;
    if (format !== 'xlsx' && format !== 'csv') throw new Refusal('not-found', { code: 'not-found' });
    return templateFile(format, words);
  });
}
