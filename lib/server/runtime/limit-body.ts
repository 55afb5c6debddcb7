import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Problem } from '@/lib/i18n/problem';
import { wordsFor } from '@/lib/i18n/words';
import { actorOfSignIn } from '../accounts/sign-in';
import { askedLocale } from './browser-language';
import { signInOf } from './sign-in-cookie';

export const SIGNED_OUT_LIMIT_MB = 1;
/** The same as `bodySizeLimit` in next.config.mjs. */
export const SIGNED_IN_LIMIT_MB = 80;
const MB = 1024 * 1024;

/** RFC 9457, in the shape that the routes give. */
export function refuse(response: ServerResponse, kind: 'forbidden' | 'too-large', problem: Problem): false {
  const { t, problem: say } = wordsFor(askedLocale(response.req.headers['accept-language']));
  const [status, code, detail] = [kind === 'forbidden' ? 403 : 413, problem.code, say(problem)];
  const body = { type: 'about:blank', title: t(`api.title.${kind}`), status, code, detail };
  response.writeHead(status, { 'Content-Type': 'application/problem+json', 'Cache-Control': 'no-store' });
  response.end(JSON.stringify({ ...body, errors: [{ code, message: detail }] }));
  return false;
}

async function isSignedIn({ headers }: IncomingMessage): Promise<boolean> {
  const signIn = await signInOf(headers.cookie);
  return signIn !== undefined && (await actorOfSignIn(signIn)) !== null;
}

/** Refuses a declared length at once, and cuts off a chunked body at the limit. False if it has answered. */
export async function limitBody(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
  const chunked = request.headers['transfer-encoding'] !== undefined;
  const declaredBytes = Number(request.headers['content-length'] ?? 0);
  if (!chunked && declaredBytes <= SIGNED_OUT_LIMIT_MB * MB) return true;

  const signedIn = await isSignedIn(request);
  const limitMb = signedIn ? SIGNED_IN_LIMIT_MB : SIGNED_OUT_LIMIT_MB;
  const problem: Problem = { code: signedIn ? 'too-large' : 'too-large-signed-out', values: { limitMb } };
  if (!chunked) return declaredBytes <= limitMb * MB || refuse(response, 'too-large', problem);

  // Counted where the parser hands the bytes over: a `data` listener would start the flow before Next reads it.
  const push = request.push.bind(request);
  let sizeBytes = request.readableLength;
  request.push = (chunk: Buffer | null): boolean => {
    sizeBytes += chunk?.length ?? 0;
    if (sizeBytes <= limitMb * MB) return push(chunk);
    request.push = () => false;
    if (response.headersSent) request.destroy();
    else {
      response.setHeader('Connection', 'close').once('finish', () => request.destroy());
      refuse(response, 'too-large', problem);
    }
    return false;
  };
  return true;
}
