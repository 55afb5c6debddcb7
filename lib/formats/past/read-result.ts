import type { Problem } from '@/lib/i18n/problem';
import type { PastResult } from '@/lib/procedures/request/past-acts';
import { readLimits } from '../answers/limits-in-words';
import { readOutcome } from '../answers/outcome';
import { mayNarrow, pointsElsewhere, questionsConsent, saysNothing } from '../answers/phrases';
import { quote } from '../cells';
import { STROKE } from '../sheets/rich-text';
import { keyOf, OTHER_OUTCOMES } from './columns';

/** What a row's outcome, conditions and remarks say together. Anything that may take a consent back is a fault. */
export function readResult(cell: string, conditions: string, remarks: string): PastResult | Problem {
  const unclear = (text: string): Problem => ({ code: 'past-outcome-unclear', values: { text: quote(text) } });
  const struck = [cell, conditions].find((text) => text.includes(STROKE));
  if (struck) return unclear(struck);
  const other = /^[-–—]?$/.test(cell) ? 'open' : /^[\p{L} -]+\.?$/u.test(cell) && OTHER_OUTCOMES.get(keyOf(cell));
  const said = other ? undefined : readOutcome(cell);
  const outcome = other || said?.outcome;
  if (!outcome) return unclear(cell);

  const terms = [said?.words ?? '', conditions].filter((text) => !saysNothing(text));
  const notes = saysNothing(remarks) ? [] : [remarks];
  const joined = (texts: string[]): string | undefined => texts.join('\n') || undefined;
  if (outcome !== 'agree' && outcome !== 'silence') return { outcome, reason: joined([...terms, ...notes]) };

  const narrowing = notes.filter((text) => mayNarrow(text) || readLimits(text).limits);
  const binding = [...terms, ...narrowing];
  const doubt =
    [...binding, ...notes].find((text) => !readLimits(text).isWhole && questionsConsent(text)) ??
    // Silence sets no conditions, so one of the two cells is wrong.
    binding.find((text) => outcome === 'silence' || pointsElsewhere(text));
  if (doubt) return { code: 'past-consent-in-question', values: { text: quote(doubt) } };
  if (said?.isConditional && binding.length === 0) return { code: 'past-conditions-missing' };
  const limits = binding.length > 0 ? readLimits(binding.join('; ')).limits : undefined;
  return { outcome, conditions: joined(binding), limits, reason: narrowing.length > 0 ? undefined : joined(notes) };
}
