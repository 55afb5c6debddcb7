import { textOf } from './charsets';
import { field } from './headers';
import type { Message, MessageKind, Opened, RecipientResult } from './message';
import * as say from './phrases';
import { amazonRecipients, namedRecipients, reportedRecipients } from './recipients';

const ACTION_OF = { bounce: 'failed', delay: 'delayed', delivered: 'delivered' } as const;
type Delivery = keyof typeof ACTION_OF;
const DELIVERIES: Delivery[] = ['bounce', 'delay', 'delivered'];
const isDelivery = (kind: MessageKind): kind is Delivery => kind in ACTION_OF;

const MOST_NOTICE_CHARACTERS = 50_000;
const DOCUMENT = /\.(pdf|docx?|xlsx?|od[st]|rtf|csv|zip|edoc|asice|json|km[lz])$/i;

/**
 * A letter taken for a notice is never read, and silence is consent. So words alone make no notice: the message must
 * also show that a program sent it, and the weaker that sign, the more of a notice's form it must have.
 */
export function tellKind(message: Opened): Pick<Message, 'kind' | 'recipients'> {
  const signs = signsOf(message);
  const reported = [...reportedRecipients(signs.report ?? signs.words), ...amazonRecipients(message)];
  const kind = message.statedKind ?? kindOf(message, signs, reported);
  if (!isDelivery(kind)) return { kind, recipients: [] };
  if (reported.length > 0) return { kind, recipients: reported };
  const named = namedRecipients(message, signs.words, ACTION_OF[kind]);
  // A gateway may wrap another server's notice in its own.
  const wrapped = message.attachments.find(({ contentType }) => contentType === 'message/rfc822')?.content;
  if (named.length > 0 || !wrapped) return { kind, recipients: named };
  return { kind, recipients: reportedRecipients(textOf(wrapped.subarray(0, MOST_NOTICE_CHARACTERS))) };
}

interface Signs {
  /** The text before any returned message. */
  words: string;
  report?: string;
  /** The report-type of RFC 6522, if the whole message is a report. */
  reportType?: string;
  daemon: boolean;
  caretaker: boolean;
  /** No address to bounce to, which RFC 5321 keeps for notices. */
  noReturn: boolean;
  automatic: boolean;
  returns: boolean;
  annexed: boolean;
  passedOn: boolean;
  personal: boolean;
}

function signsOf({ fields, from, subject, text, attachments }: Opened): Signs {
  const head = text.slice(0, MOST_NOTICE_CHARACTERS);
  const words = head.slice(0, say.RETURNED.exec(head)?.index).replace(/^>(?!>>).*$/gm, '');
  const reports = attachments.filter(({ contentType }) => /^message\/(global-)?delivery-status$/.test(contentType));
  const type = field(fields, 'content-type').toLowerCase();
  const sender = `${from.name} ${from.address}`.slice(0, 500);
  const noReturn = /^<\s*>$|^<?mailer-daemon/i.test(field(fields, 'return-path'));
  return {
    words,
    report:
      reports.map(({ content }) => textOf(content.subarray(0, 10 * MOST_NOTICE_CHARACTERS))).join('\n\n') || undefined,
    reportType: type.startsWith('multipart/report')
      ? (/report-type\s?=\s?"?([\w-]+)/.exec(type)?.[1] ?? '')
      : undefined,
    daemon: say.DAEMON.test(sender) || /^<\s*>$/.test(field(fields, 'from')),
    caretaker: say.CARETAKER.test(sender),
    noReturn,
    automatic: /^auto/i.test(field(fields, 'auto-submitted')) || fields.has('x-auto-response-suppress'),
    returns: attachments.some(({ contentType }) => contentType.includes('rfc822')) || say.RETURNED.test(head),
    annexed: attachments.some(({ name }) => DOCUMENT.test(name)),
    passedOn: say.PASSED_ON.test(subject),
    personal: say.PERSONAL.test(words),
  };
}

function kindOf(message: Opened, signs: Signs, reported: RecipientResult[]): MessageKind {
  const { reportType } = signs;
  if (isReadReceipt(message, signs)) return 'read-receipt';
  // Complaints and other reports say nothing of a delivery, and want a person's eye.
  if (reportType && !reportType.endsWith('delivery-status')) return 'letter';
  const said =
    DELIVERIES.find((kind) => reported.some(({ action }) => action === ACTION_OF[kind])) ?? saidInWords(message, signs);
  if (reportType !== undefined && said) return said;
  if (said && isFromServer(message, signs)) return said;
  // A server that returns a message in words that we do not know has not delivered it.
  if (signs.daemon && signs.returns) return 'bounce';
  return isAutomaticReply(message, signs) ? 'auto-reply' : 'letter';
}

function saidInWords({ subject, fields }: Opened, { words }: Signs): Delivery | undefined {
  if (say.DELAYED_SUBJECT.test(subject)) return 'delay';
  if (fields.has('x-failed-recipients') || /^[^:]*\(failure\)/i.test(subject)) return 'bounce';
  if (say.DELAYED.test(words) && !say.FINAL.test(words)) return 'delay';
  if (say.FAILED.test(words)) return 'bounce';
  if (say.DELIVERED_SUBJECT.test(subject) || say.DELIVERED.test(words)) return 'delivered';
  return say.FAILED_SUBJECT.test(subject) || say.SERVER_REPLY.test(words) ? 'bounce' : undefined;
}

function isFromServer({ subject, fields }: Opened, signs: Signs): boolean {
  const { words, returns, noReturn, caretaker, personal } = signs;
  if (signs.daemon || fields.has('x-failed-recipients') || fields.has('x-amz-sns-message-id')) return true;
  if (noReturn && signs.report) return true;
  if (signs.annexed || say.AUTOMATIC_SUBJECT.test(subject)) return false;
  const titled = [say.FAILED_SUBJECT, say.DELAYED_SUBJECT, say.DELIVERED_SUBJECT].some((form) => form.test(subject));
  const technical = signs.report !== undefined || say.SERVER_REPLY.test(words);
  const listed = say.LISTED_ADDRESS.test(words);
  if (noReturn && (technical || (titled && (returns || listed || !personal)))) return true;
  if (personal) return false;
  if (noReturn && caretaker && (returns || listed)) return true;
  if (caretaker && technical && say.TRANSCRIPT.test(words)) return true;
  if (signs.passedOn) return false;
  if (caretaker) return titled ? technical || returns || listed : technical && returns;
  return titled && signs.automatic && (technical || returns);
}

function isReadReceipt({ subject, attachments }: Opened, signs: Signs): boolean {
  if (signs.reportType?.endsWith('disposition-notification')) return true;
  if (signs.passedOn || signs.annexed) return false;
  const reported = attachments.some(({ contentType }) => contentType.endsWith('disposition-notification'));
  if (reported && (signs.reportType !== undefined || !signs.personal)) return true;
  return say.READ_SUBJECT.test(subject) && say.READ.test(signs.words) && !signs.personal && signs.words.length < 1000;
}

/** `auto-generated` is not enough (RFC 3834): a registry's system marks real letters so. Nor does an absence reply have an annex. */
function isAutomaticReply({ fields, subject }: Opened, signs: Signs): boolean {
  if (signs.annexed) return false;
  const marked =
    /^auto-replied/i.test(field(fields, 'auto-submitted')) ||
    ['x-autoreply', 'x-autorespond', 'x-autoresponder', 'x-autoreply-from', 'x-mail-autoreply'].some(
      (name) => fields.has(name) && !/^(no|false)$/i.test(field(fields, name)),
    ) ||
    ['precedence', 'x-precedence', 'x-apple-action', 'x-post-messageclass', 'x-autogenerated'].some((name) =>
      /auto[_-]?re|vacation|^reply/i.test(field(fields, name)),
    );
  if (marked || say.AUTOMATIC_SUBJECT.test(subject)) return true;
  const bulk = /^(bulk|junk)/i.test(field(fields, 'precedence'));
  if (!signs.automatic && !signs.noReturn && !bulk)
    return (
      /^(out of (the )?office|нет на месте|вне офиса|ārpus biroja):/i.test(subject) && say.ABSENT.test(signs.words)
    );
  return (
    (!signs.passedOn && say.ABSENT.test(subject)) || (signs.words.length < 600 && say.AWAY_MYSELF.test(signs.words))
  );
}
