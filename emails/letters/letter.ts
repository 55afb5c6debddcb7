import type { Party } from '@/lib/arrangement/party';
import type { ChangeComparison } from '@/lib/compliance/change';
import type { StationResult } from '@/lib/compliance/result';
import type { Document } from '@/lib/documents/pdf/document';
import type { Gallery } from '@/lib/documents/pictures/measure';
import type { Words } from '@/lib/i18n/words';
import type { Act, ActType, RequestFile } from '@/lib/procedures/request';

export interface LetterContact {
  email: string | null;
  fax: string | null;
  postalAddress: string | null;
}

export interface LetterInput {
  reference: string;
  /** The other Party's installation numbers the request in its own way. */
  theirReference?: string;
  /** The numbers of the acts whose letters did not bear `reference`, unless the addressee shares this installation. */
  unwritten?: number[];
  /** With `act` as its last act. */
  file: RequestFile;
  act: Act;
  /** The frozen check of the characteristics that the act carries. */
  results?: StationResult[];
  /** With a counter-proposal: the check of the characteristics that are refused. */
  refusedResults?: StationResult[];
  /** The pictures of what is refused, or else of what the act carries. */
  gallery?: Gallery;
  /** Those of its stations that replace an entry of the register, each beside that entry. */
  replacing?: ChangeComparison[];
  /** The officer's addition. */
  paragraph?: string;
  /** Absent in a preview, which is marked as not sent. */
  chainHash?: string;
  /** Absent for the automatic reminder. */
  authorName?: string;
  attachmentNames: string[];
  contacts: Record<Party, LetterContact>;
  now: Date;
  words: Words;
}

/** A letter in its final words, before it is printed. */
export interface DraftLetter<Kind extends string = string> {
  kind: Kind;
  /** Of its PDF, without the ending. */
  name: string;
  document: Document;
  /** Where the mail's text differs from the PDF. */
  inMail?: Pick<Document, 'annexes'>;
  /** Files that go with it. */
  enclosed?: ComposedLetter['files'];
}

export interface ComposedLetter<Kind extends string = ActType> {
  kind: Kind;
  subject: string;
  text: string;
  html: string;
  files: { name: string; contentType: string; content: Buffer }[];
  /** As worded, for an editable copy. It is not stored. */
  document?: Document;
}
