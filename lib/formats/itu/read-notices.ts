import { isRefusal, Refusal, type Problem, type ProblemCode } from '@/lib/i18n/problem';
import { quote } from '../cells';
import type { RecordRow } from '../record-table';
import { MOST_STATIONS, tooManyStations } from '../table/limits';
import { childrenOf, codeOf, parseBlocks, type Block, type ParsedNotices } from './blocks';
import { reject } from './keys';
import { joinTerminals, type ReadAntenna } from './serving';
import { formOf, readStation } from './station';

const REMOVALS = ['SUPPRESS', 'WITHDRAW'];
const IDS_NAMED = 5;

/** Reads T11 to T14 and G11 to G14: a row for each antenna, numbered by the line on which it starts. */
export function readNotices(text: string): RecordRow[] {
  const parsed = parseBlocks(text);
  const head = parsed.blocks.find(({ tag }) => tag === 'HEAD');
  const sender = codeOf(head, 't_adm');
  const rows: RecordRow[] = [];
  const read: ReadAntenna[] = [];
  const removals: string[] = [];
  const referenceOf = referenceMaker();

  for (const notice of parsed.blocks.filter(({ tag }) => tag === 'NOTICE')) {
    const action = codeOf(notice, 't_action') ?? 'ADD';
    if (!notice.fault && REMOVALS.includes(action)) {
      removals.push(notice.keys.get('t_trg_adm_ref_id') ?? referenceOf(notice));
      continue;
    }
    const reference = referenceOf(notice);
    const antennas = notice.fault ? [] : childrenOf(notice, 'ANTENNA');
    if (antennas.length === 0) antennas.push({ tag: 'ANTENNA', line: notice.line, keys: new Map(), children: [] });
    for (const [index, antenna] of antennas.entries()) {
      if (rows.length >= MOST_STATIONS) throw tooManyStations();
      const suffix = antennas.length > 1 ? `/${index + 1}` : '';
      const [id, row] = [reference + suffix, suffix ? antenna.line : notice.line];
      try {
        if (notice.fault) throw new Refusal('invalid', notice.fault);
        if (action !== 'ADD' && action !== 'MODIFY') reject('itu-other-action', { text: quote(action) });
        const codes = new Set<ProblemCode>();
        const record = { id, ...readStation({ notice, antenna, sender, suffix }, (code) => codes.add(code)) };
        rows.push({ row, record, warnings: [...codes].map((code) => ({ code, about: quote(id) })) });
        read.push({ notice, antenna, record });
      } catch (error) {
        if (!isRefusal(error)) throw error;
        rows.push({ row, problem: { ...error.problems[0], about: quote(id) } });
      }
    }
  }
  if (rows.length === 0 && removals.length > 0) throw new Refusal('invalid', { code: 'itu-only-removals' });

  joinTerminals(
    read.filter(({ notice, record }) => record.kind === 'terminal' && formOf(notice) === 13),
    read.filter(({ notice, record }) => record.kind === 'base' && formOf(notice) === 12),
  );
  // What concerns the whole file is said once, with its first station.
  rows.find(({ record }) => record)?.warnings?.unshift(...fileWarnings(parsed, removals));
  return rows;
}

/** A notice with no reference is named for what it says, so that its id does not hang on its place in the file. */
function referenceMaker(): (notice: Block) => string {
  const uses = new Map<string, number>();
  return ({ keys }) => {
    const own = keys.get('t_adm_ref_id');
    if (own !== undefined) return own;
    const made = ['t_notice_type', 't_lat', 't_long', 't_freq_assgn'].map((key) => keys.get(key) ?? '').join('_');
    const count = (uses.get(made) ?? 0) + 1;
    uses.set(made, count);
    return count > 1 ? `${made}~${count}` : made;
  };
}

function fileWarnings({ blocks, strayLine }: ParsedNotices, removals: readonly string[]): Problem[] {
  const warnings: Problem[] = [];
  const found = blocks.filter(({ tag }) => tag === 'NOTICE').length;
  // Files that were joined end to end have a tail each.
  const stated = blocks.reduce(
    (sum, { tag, keys }) => sum + (tag === 'TAIL' ? Number(keys.get('t_num_notices')) : 0),
    0,
  );
  const last = blocks.at(-1);
  if (last?.tag !== 'TAIL' || last.fault || Number.isNaN(stated)) warnings.push({ code: 'itu-no-tail' });
  else if (stated !== found) warnings.push({ code: 'itu-count', values: { stated, found } });
  if (strayLine !== undefined) warnings.push({ code: 'itu-stray-line', values: { line: strayLine } });
  if (removals.length > 0) {
    const ids = removals.slice(0, IDS_NAMED).map(quote).join(', ') + (removals.length > IDS_NAMED ? ' …' : '');
    warnings.push({ code: 'itu-removals', values: { count: removals.length, ids } });
  }
  return warnings;
}
