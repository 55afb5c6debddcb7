export { MOST_MESSAGE_BYTES } from './limits';
export { MESSAGE_KINDS } from './message';
export type { Attachment, Message, MessageKind, RecipientResult } from './message';
export { readMessage } from './read-message';
