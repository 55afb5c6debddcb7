import { Parser } from 'htmlparser2';
import type { Refusal } from '@/lib/i18n/problem';
import type { Budget } from './budget';
import { damaged, tooComplex } from './refusals';

const DEEPEST = 200;
/** Old HTML leaves a `<font>` open in line after line. */
const DEEPEST_HTML = 5000;
const STEP_LETTERS = 2 ** 16;
const LONGEST_TAG = 2 ** 23;

export type Attributes = Record<string, string>;

/** Names come without their prefix. Where `open` gives `'skip'`, nothing more is told of that element. */
export interface Visitor {
  open?: (name: string, attributes: Attributes) => 'skip' | void;
  text?: (text: string) => void;
  close?: (name: string) => void;
}

interface WalkOptions {
  html?: boolean;
  /** The refusal of XML whose elements do not close, by the place in the text. */
  malformed?: (at: number) => Refusal;
}

/** Builds no tree, expands no entity that a file defines, and follows no link. */
export function walk(
  markup: string | Iterable<string>,
  budget: Budget,
  { open, text, close }: Visitor,
  { html = false, malformed = damaged }: WalkOptions = {},
): void {
  let [depth, skippedAt, fed, openedAt] = [0, 0, 0, -1];
  const local = (name: string): string => (html ? name : name.slice(name.indexOf(':') + 1));
  const parser: Parser = new Parser(
    {
      onopentag(name, attributes) {
        if (++depth > (html ? DEEPEST_HTML : DEEPEST)) throw tooComplex();
        openedAt = parser.endIndex;
        if (!skippedAt && open?.(local(name), attributes) === 'skip') skippedAt = depth;
      },
      ontext(content) {
        if (!skippedAt) text?.(content);
      },
      onclosetag(name, isImplied) {
        if (isImplied && !html && parser.endIndex !== openedAt) throw malformed(parser.startIndex);
        if (!skippedAt) close?.(local(name));
        if (skippedAt === depth--) skippedAt = 0;
      },
    },
    { xmlMode: !html },
  );
  for (const piece of typeof markup === 'string' ? [markup] : markup) {
    for (let at = 0; at < piece.length; at += STEP_LETTERS) {
      const step = piece.slice(at, at + STEP_LETTERS);
      parser.write(step);
      if ((fed += step.length) - parser.startIndex > LONGEST_TAG) throw tooComplex();
      budget.checkTime();
    }
  }
  if (!html && (depth > 0 || openedAt < 0)) throw malformed(fed);
  parser.end();
}

/** Whatever its prefix. */
export function attribute(attributes: Attributes, name: string): string | undefined {
  for (const key in attributes)
    if (key.endsWith(name) && (key.length === name.length || key[key.length - name.length - 1] === ':'))
      return attributes[key];
  return undefined;
}

/** A span or a count of repeats: at least 1. */
export const countOf = (value: string | undefined): number => Math.max(1, Math.floor(Number(value)) || 1);

export const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';
export const isOff = (value: string | undefined): boolean => value === '0' || value === 'false' || value === 'off';
