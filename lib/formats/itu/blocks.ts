import { Refusal, type Problem } from '@/lib/i18n/problem';
import { quote } from '../cells';

/** What stands between an opening tag and its closing tag. The same key means different things in different blocks. */
export interface Block {
  tag: string;
  line: number;
  keys: Map<string, string>;
  children: Block[];
  /** Why a block of the top level cannot be trusted. */
  fault?: Problem;
}

export interface ParsedNotices {
  blocks: Block[];
  /** The first line outside every block that is not empty. */
  strayLine?: number;
}

const TOP_LEVEL = new Set(['HEAD', 'NOTICE', 'TAIL']);
const DEEPEST = 6;
const MOST_BLOCKS = 1_000_000;
const TAG = /^<(\/?)\s*(\w{1,40})\s*>$/;
/** Of these a block has one. Others, such as `t_adm` in COORD, repeat by design. */
const SINGLE_KEY =
  /^t_(notice_type|action|adm_ref_id|freq_assgn|bdwdth_cde|lat|long|ctry|stn_cls|d_inuse|radius|bmwdth|azm_max_e|hgt_agl|eff_hgt.*|pwr_.*|gain_.*)$/;

/** It looks like XML and is not: each line is a tag or `key=value`. A fault spoils only the notice that holds it. */
export function parseBlocks(text: string): ParsedNotices {
  const parsed: ParsedNotices = { blocks: [] };
  const open: Block[] = [];
  let line = 0;
  let blockCount = 0;
  const spoil = (fault: Problem): void => {
    if (open[0]) open[0].fault ??= fault;
    else parsed.strayLine ??= line;
  };
  const abandon = (): void => {
    const inner = open.at(-1);
    if (inner) spoil({ code: 'itu-unclosed', values: { tag: inner.tag, line: inner.line } });
    open.length = 0;
  };

  for (const [whole] of text.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    line++;
    const content = whole.trim();
    // Old Windows editors end a file with Ctrl-Z.
    if (!content || content === '\x1a') continue;
    const [, closes, name] = TAG.exec(content) ?? [];
    const tag = name?.toUpperCase();
    const badLine = (): void => spoil({ code: 'itu-bad-line', values: { line, text: quote(content) } });
    if (tag === undefined) {
      const [inner, equals] = [open.at(-1), content.indexOf('=')];
      if (!inner || equals < 1) badLine();
      else if (!addKey(inner, content.slice(0, equals), content.slice(equals + 1))) {
        spoil({ code: 'itu-repeated-key', values: { line, text: quote(content) } });
      }
    } else if (closes) {
      if (open.at(-1)?.tag === tag) open.pop();
      else if (open[0]?.tag === tag) abandon();
      else badLine();
    } else {
      if (++blockCount > MOST_BLOCKS) {
        throw new Refusal('too-large', { code: 'itu-too-many-blocks', values: { maximum: MOST_BLOCKS } });
      }
      if (TOP_LEVEL.has(tag)) abandon();
      else if (open.length === 0 || open.length >= DEEPEST) {
        badLine();
        continue;
      }
      const block: Block = { tag, line, keys: new Map(), children: [] };
      (open.at(-1)?.children ?? parsed.blocks).push(block);
      open.push(block);
    }
  }
  abandon();
  return parsed;
}

/** False where the key already has another value. An empty value is no value. */
function addKey({ keys }: Block, spelledKey: string, spelledValue: string): boolean {
  const [key, value] = [spelledKey.trim().toLowerCase(), spelledValue.trim()];
  const earlier = keys.get(key);
  if (value && earlier === undefined) keys.set(key, value);
  return !value || earlier === undefined || earlier === value || !SINGLE_KEY.test(key);
}

export function childrenOf(block: Block, tag: string): Block[] {
  return block.children.filter((child) => child.tag === tag);
}

export function codeOf(block: Block | undefined, key: string): string | undefined {
  return block?.keys.get(key)?.toUpperCase();
}
