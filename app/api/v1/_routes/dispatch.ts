import { createHash } from 'node:crypto';
import { z } from 'zod';
import { fileResponse, problemResponse, readBody } from '@/app/_server/http';
import { Refusal } from '@/lib/i18n/problem';
import { wordsFor, type Words } from '@/lib/i18n/words';
import type { Actor } from '@/lib/server/accounts/actor';
import { actorOfToken } from '@/lib/server/accounts/tokens';
import { isWaiting } from '@/lib/server/cases/approvals/waits';
import { line, parseInput } from '@/lib/server/platform/input';
import { once } from '@/lib/server/accounts/once';
import { askedLocale } from '@/lib/server/runtime/browser-language';
import { changesData, DEFAULT_BODY_LIMIT_MB, type ApiRoute } from './api-route';
import { ROUTES } from './index';
import { jsonBody } from './json-stream';
import { openApiDocument } from './openapi';

const CALLER_GONE = 499;
const keySchema = z.object({ 'Idempotency-Key': line(255).nullable() });

/** Answers a call to /api/v1. */
export async function dispatch(request: Request, path: string[]): Promise<Response> {
  const words = wordsFor(askedLocale(request.headers.get('accept-language')));
  const method = request.method === 'HEAD' ? 'GET' : request.method;
  try {
    // It describes the product and holds nobody's data, and a client generator has no token.
    if (method === 'GET' && path.join('/') === 'openapi.json') return Response.json(openApiDocument(ROUTES));
    const actor = await authenticate(request);
    const found = ROUTES.find((each) => each.method === method && matches(each, path));
    if (!found) throw new Refusal('not-found', { code: 'no-such-route', values: { method } });
    return await answer(found, request, path, actor, words);
  } catch (error) {
    // A caller that has gone is no fault of ours, and reads no answer.
    if (request.signal.aborted && error === request.signal.reason) return new Response(null, { status: CALLER_GONE });
    return problemResponse(error, words);
  }
}

async function authenticate(request: Request): Promise<Actor> {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  const actor = token && (await actorOfToken('api', token));
  if (!actor) throw new Refusal('unauthenticated', { code: 'no-valid-token' });
  return actor;
}

const partsOf = ({ path }: ApiRoute): string[] => path.split('/').slice(1);

function matches(found: ApiRoute, path: string[]): boolean {
  const parts = partsOf(found);
  return parts.length === path.length && parts.every((part, index) => part.startsWith('{') || part === path[index]);
}

async function answer(
  found: ApiRoute,
  request: Request,
  path: string[],
  actor: Actor,
  words: Words,
): Promise<Response> {
  const param = (name: string): string => path[partsOf(found).indexOf(`{${name}}`)] ?? '';
  const query = Object.fromEntries(new URL(request.url).searchParams);
  const { signal } = request;
  await found.guard?.({ actor, param, query, words, signal });
  const bytes = found.body && (await readBody(request, found.bodyLimitMb ?? DEFAULT_BODY_LIMIT_MB));
  const call = { actor, param, query, words, signal, body: bytes && (bytes.length > 0 ? parseJson(bytes) : {}) };
  if ('download' in found) return fileResponse(await found.download(call));

  const { status = 200, secret } = found;
  const headers = { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' };
  if (found.storesNothing) return new Response(jsonBody(await found.run(call)), { status, headers });
  let fresh: string | undefined;
  const run = async (): Promise<string> => {
    // Caught here, so that the transaction of an Idempotency-Key keeps the waiting letter.
    const result = await found.run(call).catch((error: unknown) => {
      if (found.mayWait && isWaiting(error)) return { approval: error.approval };
      throw error;
    });
    fresh = JSON.stringify(result);
    return secret ? JSON.stringify({ ...(result as object), [secret]: null }) : fresh;
  };
  const key = parseInput(keySchema, { 'Idempotency-Key': request.headers.get('idempotency-key') })['Idempotency-Key'];
  const fingerprint = (): string =>
    createHash('sha256')
      .update(JSON.stringify([found.method, path]))
      .update(bytes ?? '')
      .digest('hex');
  const body = await (key && changesData(found) ? once(actor, key, fingerprint(), run) : run());
  if (found.mayWait && body.startsWith('{"approval":')) return new Response(body, { status: 202, headers });
  return new Response(fresh ?? body, { status: found.makesNothing?.(JSON.parse(body)) ? 200 : status, headers });
}

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw new Refusal('invalid', { code: 'not-json', values: { reason: error instanceof Error ? error.message : '' } });
  }
}
