import type { z } from 'zod';
import type { Words } from '@/lib/i18n/words';
import type { Actor } from '@/lib/server/accounts/actor';
import type { NewFile } from '@/lib/server/files/blobs';

export const DEFAULT_BODY_LIMIT_MB = 1;

export interface Call {
  actor: Actor;
  /** The value of a `{name}` in the route's path. */
  param: (name: string) => string;
  query: Record<string, string>;
  /** Not validated yet: the operation does that, with the schema that the route names. */
  body: unknown;
  words: Words;
  /** Aborts when the caller has gone. */
  signal: AbortSignal;
}

interface Described {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  path: string;
  summary: string;
  query?: z.ZodObject;
  body?: z.ZodType;
  bodyLimitMb?: number;
  /** It answers 202 `{approval}` while its letter waits. */
  mayWait?: true;
  /** Runs before the body is read, so that 404 and 403 come before 413 and 422. The operation checks again. */
  guard?: (call: Omit<Call, 'body'>) => unknown;
}

interface DataRoute<Answer extends z.ZodType = z.ZodType> extends Described {
  status?: 200 | 201;
  /** Whether this answer is given with 200, where others have 201. */
  makesNothing?: (answer: unknown) => boolean;
  /** A POST that only works something out. */
  storesNothing?: true;
  /** A field of the answer that is given once. It is null in the answer kept for an Idempotency-Key. */
  secret?: string;
  answer: Answer;
  run: (call: Call) => Promise<z.output<Answer>>;
}

interface FileRoute extends Described {
  download: (call: Call) => Promise<NewFile>;
}

/** One entry both serves a route and describes it in openapi.json. */
export type ApiRoute = DataRoute | FileRoute;

/** Whether an Idempotency-Key applies. */
export function changesData(described: ApiRoute): boolean {
  return described.method !== 'GET' && !('storesNothing' in described);
}

/** Has the compiler hold `run` to the described answer. */
export function route<Answer extends z.ZodType>(described: DataRoute<Answer>): ApiRoute {
  return described;
}
