import type { Obstacle } from './mail-state';

/** Why the mail server takes no mail at all. Only `down` mends itself. */
export const FAULTS = ['down', 'login', 'certificate'] as const;
export type Fault = (typeof FAULTS)[number];

export interface Failure {
  obstacle: Extract<Obstacle, 'server-down' | 'set-up' | 'deferred' | 'refused' | 'too-large'>;
  lastError: string;
  /** Set with `server-down`. */
  fault?: Fault;
}

const AUTHENTICATION_REQUIRED = 530;
const CLOSING = 421;
const LONGEST_ANSWER = 500;
/** RFC 3463 has 5.7.1 also for a filter that dislikes one mail, so the words decide. */
const OF_SET_UP =
  /\brelay|\brcpthosts\b|sender (address )?(is |was )?(rejected|refused|denied|not|verify)|client host rejected|send ?as\b|not authenticated|authentication (is )?required|\b5\.1\.[78]\b|\b5\.7\.(2[0-7]|5[47]|6[04])\b/i;
/** Postfix says "User unknown in relay recipient table". */
const OF_ADDRESSEE = /\b5\.1\.1\b|(user|recipient) unknown|unknown (user|recipient)/i;
const OF_CERTIFICATE = /certificate|self[- ]signed|altnames/i;
const HOW_TO_TRUST = 'To trust its issuer, name that certificate’s PEM file in NODE_EXTRA_CA_CERTS.';

/** A server's words, fit to be stored. */
export function answerOf(text: string): string {
  return text
    .replace(/\p{Cc}+/gu, ' ')
    .trim()
    .slice(0, LONGEST_ANSWER)
    .toWellFormed();
}

/** 552 is also the code of a full mailbox (5.2.2) and of a forbidden attachment (5.7.0), which no smaller mail mends. */
export function isAboutSize(answer: string): boolean {
  if (/\b5\.(3\.4|2\.3)\b|too (large|big)|size (limit )?exceed|exceeds .*size/i.test(answer)) return true;
  return /\b552\b/.test(answer) && !/\b5\.(2\.2|7\.\d+)\b|quota|\bfull\b/i.test(answer);
}

/** Only a refusal of this very mail is final. What is wrong with the set-up would fail every mail, so those wait. */
export function failureOf(error: unknown): Failure {
  const { code, responseCode, command, message } = error as Partial<Error> & {
    code?: string;
    responseCode?: number;
    command?: string;
  };
  const lastError = answerOf(String(message ?? error));
  const ofServer = (fault: Fault): Failure => ({ obstacle: 'server-down', fault, lastError });
  if (code === 'EENVELOPE' || code === 'EMESSAGE') {
    if (responseCode === AUTHENTICATION_REQUIRED) return ofServer('login');
    if (responseCode === CLOSING) return ofServer('down');
    if (responseCode && responseCode < 500) return { obstacle: 'deferred', lastError };
    if (isAboutSize(lastError)) return { obstacle: 'too-large', lastError };
    // An address may hold any word.
    const words = lastError.replace(/\S+@\S+/g, '');
    const isOurs = command === 'MAIL FROM' || (OF_SET_UP.test(words) && !OF_ADDRESSEE.test(words));
    return { obstacle: isOurs ? 'set-up' : 'refused', lastError };
  }
  if (code === 'EAUTH' || code === 'ENOAUTH') return ofServer(responseCode && responseCode < 500 ? 'down' : 'login');
  if (code?.startsWith('E') && OF_CERTIFICATE.test(lastError))
    return { ...ofServer('certificate'), lastError: `${lastError}. ${HOW_TO_TRUST}` };
  // A fault of ours in one mail has no code of the mail library's, and must not hold up the others.
  return code?.startsWith('E') ? ofServer('down') : { obstacle: 'deferred', lastError };
}
