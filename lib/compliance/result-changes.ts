import type { Finding, Note, StationResult } from './result';

/** How a later check of one station differs from an earlier one. */
export interface ResultChange {
  earlier: StationResult;
  later: StationResult;
  /** A condition that only one of them applies has one side. */
  findings: { earlier?: Finding; later?: Finding }[];
  consentChanged: boolean;
  notesAdded: Note[];
  notesGone: Note[];
}

const keyOf = ({ item, rule, band }: Finding): string => `${item} ${rule} ${band}`;
const isAlike = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const outcomeOf = (finding?: Finding): unknown => finding && [finding.value, finding.limit, finding.result];
const consentOf = (result: StationResult): unknown => [result.alreadyCoordinated, result.notCoveredBy];

function notesOnlyIn(one: StationResult, other: StationResult): Note[] {
  const others = [...other.warnings, ...other.assumptions];
  return [...one.warnings, ...one.assumptions].filter(
    (note) => !others.some(({ code, values }) => code === note.code && isAlike(values, note.values)),
  );
}

/** Two checks of the same stations in the same order. Changed verdicts come first. */
export function resultChanges(before: readonly StationResult[], after: readonly StationResult[]): ResultChange[] {
  const changes = before.flatMap((earlier, index): ResultChange[] => {
    const later = after[index]!;
    const findings = [...new Set([...earlier.findings, ...later.findings].map(keyOf))]
      .map((key) => ({
        earlier: earlier.findings.find((finding) => keyOf(finding) === key),
        later: later.findings.find((finding) => keyOf(finding) === key),
      }))
      .filter((pair) => !isAlike(outcomeOf(pair.earlier), outcomeOf(pair.later)));
    const consentChanged = !isAlike(consentOf(earlier), consentOf(later));
    const [notesAdded, notesGone] = [notesOnlyIn(later, earlier), notesOnlyIn(earlier, later)];
    const differs =
      earlier.verdict !== later.verdict || consentChanged || findings.length + notesAdded.length + notesGone.length > 0;
    return differs ? [{ earlier, later, findings, consentChanged, notesAdded, notesGone }] : [];
  });
  const keepsVerdict = ({ earlier, later }: ResultChange): number => Number(earlier.verdict === later.verdict);
  return changes.sort((a, b) => keepsVerdict(a) - keepsVerdict(b));
}
