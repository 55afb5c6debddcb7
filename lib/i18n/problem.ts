import type { Day } from '@/lib/arrangement/day';
import type { Party } from '@/lib/arrangement/party';
import type { en } from './messages/en';

/** A value in a message. Days and Parties are marked, so that each language can spell them its own way. */
export type Value = string | number | { day: Day } | { party: Party };
export type Values = Record<string, Value>;

export type ProblemCode = keyof (typeof en)['problems'];

/** Why something cannot be done or read: a code that never changes with the language, and the values for its message. */
export interface Problem {
  code: ProblemCode;
  values?: Values;
  /** The input at fault, by its name in the form or the request body. */
  field?: string;
  /** Which of several stations or entries it concerns. */
  about?: string;
}

/** In the order in which they are tested, which is that of the HTTP statuses 401, 404, 403, 413, 422 and 409. */
export type RefusalKind = 'unauthenticated' | 'not-found' | 'forbidden' | 'too-large' | 'invalid' | 'conflict';

/** Thrown when an operation will not be done. Anything else that is thrown is a fault of ours. */
export class Refusal extends Error {
  readonly problems: [Problem, ...Problem[]];

  constructor(
    readonly kind: RefusalKind,
    ...problems: [Problem, ...Problem[]]
  ) {
    super(problems.map((problem) => problem.code).join(', '));
    this.name = 'Refusal';
    this.problems = problems;
  }
}

/** By name, not by class: the web server and the command line are bundled apart, each with its own copy of the class. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === 'Refusal';
}
