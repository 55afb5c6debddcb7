export { mailboxStanding, type MailboxStanding } from './mailbox';
export { describeReason, getAnswerSources, getMessage, getMessageFile, inboxQuerySchema, listInbox } from './read';
export { waitingMailOf, type ListedMessage, type MessageMatch, type WholeMessage } from './read';
export { assignMessage, assignSchema, settleMessage, settleSchema } from './settle';
export { LARGEST_MESSAGE_MB, MESSAGE_KINDS, MESSAGE_STATES, pageOfMessage } from './stored';
export type { MessageKind, MessageState, Reason, SeemingAnswer } from './stored';
export { takeIn, takeInSchema } from './take-in';
