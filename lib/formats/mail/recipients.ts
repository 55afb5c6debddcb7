import { oneLine } from './charsets';
import { field, fieldsOf } from './headers';
import type { Opened, RecipientResult } from './message';

type Action = RecipientResult['action'];

const ADDRESS = /(?<![\w.+=%-])[\p{L}\d_][\p{L}\d_.+=%'-]{0,63}@[\p{L}\d-]{1,63}(?:\.[\p{L}\d-]{1,63}){1,8}/gu;
const STATUS = /(?<![\d.])[245]\.[0-7]\.\d{1,3}(?!\d|\.\d)/;
const MOST_DIAGNOSTIC_CHARACTERS = 500;
const ACTIONS: [RegExp, Action][] = [
  [/^(fail|expired)/i, 'failed'],
  [/^(delay|defer)/i, 'delayed'],
  [/^(deliver|relayed|expanded|success)/i, 'delivered'],
];
const CLASSES: Record<string, Action> = { 2: 'delivered', 4: 'delayed', 5: 'failed' };

const addressesIn = (text: string): string[] => (text.match(ADDRESS) ?? []).map((one) => one.toLowerCase());
const brief = (text: string): string | undefined => oneLine(text).slice(0, MOST_DIAGNOSTIC_CHARACTERS) || undefined;

/** From the fields of RFC 3464. The action decides, not the status: a server that gives up may still report 4.4.1. */
export function reportedRecipients(report: string): RecipientResult[] {
  return blocksOf(report).flatMap((block) => {
    const fields = fieldsOf(block);
    // The original recipient is the address that we wrote to; the final one may be where it forwards.
    const [address] = addressesIn(`${field(fields, 'original-recipient')} ${field(fields, 'final-recipient')}`);
    const status = STATUS.exec(field(fields, 'status'))?.[0];
    const action = ACTIONS.find(([word]) => word.test(field(fields, 'action')))?.[1] ?? CLASSES[status?.[0] ?? ''];
    const diagnostic = brief(field(fields, 'diagnostic-code').replace(/^[\w-]+;/, ''));
    return address && action ? { address, action, status, diagnostic } : [];
  });
}

/** Some servers leave out the empty line between recipients, so a field that comes again also begins a block. */
function blocksOf(report: string): string[] {
  const blocks: string[] = [];
  let seen = new Set<string>();
  let lines: string[] = [];
  for (const line of [...report.split(/\r?\n/), '']) {
    const name = /^(action|status|final-recipient|original-recipient)\s?:/i.exec(line)?.[1]?.toLowerCase();
    if (!line.trim() || (name && seen.has(name))) {
      if (seen.size > 0) blocks.push(lines.join('\n'));
      [seen, lines] = [new Set(), []];
    }
    if (name) seen.add(name);
    lines.push(line);
  }
  return blocks;
}

/** From a notice in free words: the addresses that it names, other than its own and ours, each with what follows it. */
export function namedRecipients(message: Opened, words: string, action: Action): RecipientResult[] {
  const ours = [message.from.address, ...message.to].map((one) => one.toLowerCase());
  const text = words.replace(/^[ \t]*(message-id|(mail )?from|(original )?sender|references|in-reply-to):.*$/gim, '');
  const stated = addressesIn((message.fields.get('x-failed-recipients') ?? []).join(' '));
  const named = addressesIn(text).filter(
    (one) => !ours.includes(one) && !/^(postmaster|mailer-daemon|abuse|support)@/.test(one),
  );
  const lower = text.toLowerCase();
  const places = [...new Set(stated.length > 0 ? stated : named)]
    .slice(0, 100)
    .map((address) => ({ address, at: lower.indexOf(address) }));
  return places.map(({ address, at }) => {
    const end = Math.min(text.length, ...places.map((other) => other.at).filter((other) => other > at));
    const after = at < 0 ? '' : text.slice(at + address.length, end).replace(/^[>:\s]+/, '');
    const status = STATUS.exec(places.length === 1 ? text : after)?.[0];
    return { address, action, status, diagnostic: brief(after) };
  });
}

/** Amazon SES reports in JSON, which servers on the way break into lines. */
export function amazonRecipients({ fields, text }: Opened): RecipientResult[] {
  if (!fields.has('x-amz-sns-message-id')) return [];
  const json = text.slice(0, 50_000).replace(/!\n /g, '').replaceAll('\\"', '"');
  const [, list, entries = ''] = /"(bouncedRecipients|recipients)"\s?:\s?\[([^\]]*)/.exec(json) ?? [];
  return entries.split('}').flatMap((entry): RecipientResult[] => {
    if (list === 'recipients') return addressesIn(entry).map((address) => ({ address, action: 'delivered' }));
    const [address] = addressesIn(entry);
    const diagnostic = brief(/"diagnosticCode"\s?:\s?"([^"]*)/.exec(entry)?.[1] ?? '');
    return address ? [{ address, action: 'failed', status: STATUS.exec(entry)?.[0], diagnostic }] : [];
  });
}
