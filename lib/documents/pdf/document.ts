import type { Party } from '@/lib/arrangement/party';

/**
 * A letter, notice or report as plain, already worded data, from which both the PDF and the mail are made.
 * Every string is text: nothing in it is read as markup.
 */
export interface Document {
  title: string;
  letterhead?: Correspondent;
  addressee?: Correspondent;
  /** Beside the addressee: our reference, the date and the like. */
  references?: Fact[];
  /** A warning above all else and on every page, such as that a letter has not been sent. */
  stamp?: string;
  blocks: Block[];
  annexes?: Annex[];
  /** On every page, beside its number. */
  footer?: string;
}

export interface Correspondent {
  name: string;
  lines: string[];
  /** Set where it is a Party's administration. */
  party?: Party;
  /** A PNG from `readEmblem`, printed above a letterhead. */
  emblem?: Uint8Array;
}

export interface Fact {
  label: string;
  value: string;
}

/** It starts on a page of its own. */
export interface Annex {
  title: string;
  landscape?: boolean;
  blocks: Block[];
}

/** A marked cell is bold and carries `MARK`, so that it stands out in plain text and on a fax too. */
export type Cell = string | { text: string; marked: boolean };
export const MARK = '►';

export interface Column {
  heading: string;
  align?: 'left' | 'right';
}

export interface Table {
  type: 'table';
  columns: Column[];
  rows: Cell[][];
}

/** In the drawing's own units, from its top left corner. Colours are CSS hex values; `d` is SVG path data. */
export type Shape =
  | { type: 'path'; d: string; stroke?: string; fill?: string; strokeWidth?: number; dash?: number }
  | { type: 'circle'; x: number; y: number; radius: number; stroke?: string; fill?: string }
  | { type: 'label'; x: number; y: number; text: string; size?: number; anchor?: 'start' | 'middle' | 'end' };

/** Scaled down to fit the page. A mail gives the description in its place. */
export interface Drawing {
  type: 'drawing';
  width: number;
  height: number;
  shapes: Shape[];
  description: string;
}

export type Block =
  | { type: 'heading'; text: string }
  /** `isHash`: it states an entry's hash, as a letter's footer does. */
  | { type: 'paragraph'; text: string; style?: 'strong' | 'small'; isHash?: boolean }
  /** Somebody's own words, set off from ours. `fixedWidth` keeps typed columns aligned. */
  | { type: 'quotation'; text: string; fixedWidth?: boolean }
  | { type: 'facts'; facts: Fact[] }
  | { type: 'list'; items: string[] }
  | { type: 'link'; text: string; url: string; button?: boolean }
  /** On paper, `signed` leaves room to sign between the closing and the lines. */
  | {
      type: 'signature';
      closing: string;
      lines: string[];
      signed: boolean;
      /** The one of the lines that names the officer who wrote it. */
      author?: string;
      /** It goes by fax or post, where no seal can stand for a signature. */
      isOnPaper?: boolean;
      /** Its reader may not learn who works on the case. */
      hidesStaff?: boolean;
      /** In small type below, such as who prepared and who approved it. */
      notes?: string[];
    }
  | Table
  | Drawing;

export function isMarked(cell: Cell): boolean {
  return typeof cell !== 'string' && cell.marked;
}

export function cellText(cell: Cell): string {
  if (typeof cell === 'string') return cell;
  return cell.marked ? `${MARK}\u00a0${cell.text}` : cell.text;
}

/** Any other address is shown but not linked, so that none can run a script. */
export function isWebAddress(url: string): boolean {
  return /^https?:\/\//i.test(url);
}
