import { refuseOversizedJson } from '@/lib/formats/json-limits';
import { isRefusal, Refusal, type Problem, type RefusalKind } from '@/lib/i18n/problem';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '@/lib/server/accounts/actor';
import type { NewFile } from '@/lib/server/files/blobs';
import { log } from '@/lib/server/platform/log';
import { requireActor } from './actor';
import { getWords } from './words';

export const STATUS_OF: Record<RefusalKind, number> = {
  unauthenticated: 401,
  'not-found': 404,
  forbidden: 403,
  'too-large': 413,
  invalid: 422,
  conflict: 409,
};

/** RFC 9457. */
export function problemResponse(error: unknown, words: Words): Response {
  if (!isRefusal(error)) log.error({ err: error }, 'A call failed');
  const status = isRefusal(error) ? STATUS_OF[error.kind] : 500;
  const problems: [Problem, ...Problem[]] = isRefusal(error) ? error.problems : [{ code: 'unexpected' }];
  const errors = problems.map((problem) => ({
    code: problem.code,
    field: problem.field,
    about: problem.about,
    message: words.problem(problem),
  }));
  const body = {
    type: 'about:blank',
    title: words.t(`api.title.${isRefusal(error) ? error.kind : 'failed'}`),
    status,
    code: problems[0].code,
    detail: errors
      .map(({ field, message }) => (field ? words.t('ui.fault', { label: field, message }) : message))
      .join(' '),
    errors,
  };
  const headers = {
    'Content-Type': 'application/problem+json',
    'Cache-Control': 'no-store',
    ...(status === 401 && { 'WWW-Authenticate': 'Bearer' }),
  };
  return new Response(JSON.stringify(body), { status, headers });
}

// What a browser would run as a page or a script is served as bytes, whatever its sender called it.
const INERT_TYPES =
  /^(application\/(pdf|zip|json|geo\+json|vnd\.[\w.-]+sheet)|image\/(png|jpeg|gif|tiff)|text\/(plain|csv|calendar))(;|$)/;

/** A file to save. It is never shown as a page of ours. */
export function fileResponse({ name, contentType, content }: NewFile): Response {
  const safeName = name.replace(/[\\/\p{Cc}\p{Cf}]/gu, '_');
  const encoded = encodeURIComponent(safeName).replace(/['()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return new Response(content as Uint8Array<ArrayBuffer>, {
    headers: {
      'Content-Type': INERT_TYPES.test(contentType) ? contentType : 'application/octet-stream',
      'Content-Length': String(content.byteLength),
      'Content-Disposition': `attachment; filename="${safeName.replace(/[^\w. -]/g, '_')}"; filename*=UTF-8''${encoded}`,
      'Content-Security-Policy': "default-src 'none'; sandbox",
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'private, no-store',
    },
  });
}

/** The body of a route from which a signed-in user downloads a file. */
export async function download(make: (actor: Actor, words: Words) => Promise<NewFile>): Promise<Response> {
  const words = await getWords();
  try {
    const actor = await requireActor();
    return fileResponse(await make(actor, words));
  } catch (error) {
    return problemResponse(error, words);
  }
}

/** The bytes of a JSON body that is safe to parse. Stops reading at the limit, whatever length was declared. */
export async function readBody(request: Request, limitMb: number): Promise<Buffer> {
  const limitBytes = limitMb * 1024 * 1024;
  const tooLarge = new Refusal('too-large', { code: 'too-large', values: { limitMb } });
  if (Number(request.headers.get('content-length')) > limitBytes) throw tooLarge;
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let sizeBytes = 0;
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    sizeBytes += read.value.byteLength;
    if (sizeBytes > limitBytes) throw tooLarge;
    chunks.push(read.value);
  }
  const body = Buffer.concat(chunks);
  refuseOversizedJson(body);
  return body;
}
