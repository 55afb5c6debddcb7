import type { Problem } from '@/lib/i18n/problem';

export const MESSAGE_KINDS = ['letter', 'bounce', 'delay', 'delivered', 'auto-reply', 'read-receipt'] as const;
export type MessageKind = (typeof MESSAGE_KINDS)[number];

export interface Attachment {
  name: string;
  contentType: string;
  content: Uint8Array;
}

export interface RecipientResult {
  address: string;
  action: 'failed' | 'delayed' | 'delivered';
  /** As in RFC 3463, such as 5.1.1. */
  status?: string;
  diagnostic?: string;
}

/** Every Message-ID keeps its angle brackets. Addresses are in lower case; a missing one is empty. */
export interface Message {
  kind: MessageKind;
  /** The same whatever the line endings and trace headers; different for two messages that share a Message-ID. */
  fingerprint: string;
  messageId?: string;
  /** In-Reply-To, then References. */
  inReplyTo: string[];
  /** Those in the text, in a report and in the headers of attached messages. */
  quotedMessageIds: string[];
  from: { name: string; address: string };
  /** To and Cc. */
  to: string[];
  subject: string;
  sentAt?: Date;
  /** From the topmost Received. */
  receivedAt?: Date;
  text: string;
  /** Already cleaned. */
  html?: string;
  attachments: Attachment[];
  /** What a delivery notice says of each recipient. */
  recipients: RecipientResult[];
  remarks: Problem[];
}

/** The values of each header, by its lower-case name, topmost first. */
export type Fields = Map<string, string[]>;

/** What either file format holds, before anything is cleaned or judged. */
export interface Opened extends Pick<
  Message,
  'from' | 'to' | 'subject' | 'sentAt' | 'receivedAt' | 'text' | 'html' | 'attachments' | 'remarks'
> {
  fields: Fields;
  /** Outlook states the kind of its own notices. */
  statedKind?: MessageKind;
}
