import { isDay, type Day } from '@/lib/arrangement/day';
import type { Problem, ProblemCode, Values } from '@/lib/i18n/problem';
import type { AnyColumn } from './columns';

const LONGEST_TEXT = 200;
const LONGEST_QUOTE = 40;
const DECIMAL = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i;
const THOUSANDS = /^[+-]?[1-9]\d{0,2},\d{3}$/;
// Controls, half a surrogate pair, and the marks that reverse the direction of text.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu;
const PLAIN_TEXT = /^[ -~]*$/;

/** A value as it may be quoted in a message. */
export function quote(value: unknown, longest = LONGEST_QUOTE): string {
  const text = typeof value === 'object' ? (Array.isArray(value) ? '[…]' : '{…}') : String(value);
  return (text.length > longest ? `${text.slice(0, longest)}…` : text).replace(UNPRINTABLE, '\ufffd');
}

/** What programs write where they have no figure. */
export function isNoData(value: number): boolean {
  if (value > -99 && value < 9999) return false;
  return /^(?:-99(?:\.9+)?|-?9{4,}(?:\.9+)?|-999(?:\.\d+)?|-8888?|-777|-1000|-?3276[678]|6553[45]|-?214748364[78]|-?3\.40\d*e\+38)$/.test(
    String(value),
  );
}

/** Reads one record's values. An empty or faulty one gives `undefined`, and each fault is kept in `problems`. */
export class Cells {
  readonly problems: Problem[] = [];

  constructor(private readonly record: Partial<Record<AnyColumn, unknown>>) {}

  fault(field: AnyColumn, code: ProblemCode, values?: Values): undefined {
    this.problems.push({ code, field, values: { field, ...values } });
  }

  require(field: AnyColumn): void {
    if (this.raw(field) === undefined) this.fault(field, 'station-field-missing');
  }

  raw(field: AnyColumn): unknown {
    const value = this.record[field];
    return typeof value === 'string' ? value.trim() || undefined : (value ?? undefined);
  }

  text(field: AnyColumn, longest = LONGEST_TEXT): string | undefined {
    const value = this.raw(field);
    if (value === undefined) return undefined;
    if (typeof value === 'number') return String(value);
    if (typeof value !== 'string') return this.fault(field, 'station-not-text');
    if (value.length > longest) return this.fault(field, 'station-text-too-long', { maximum: longest });
    if (PLAIN_TEXT.test(value)) return value;
    // A spreadsheet's cell may be wrapped over several lines.
    const text = value.replace(/[\t\r\n]+/g, ' ').normalize();
    return text.search(UNPRINTABLE) < 0 ? text : this.fault(field, 'station-control-character');
  }

  choice<Choice extends string>(field: AnyColumn, choices: readonly Choice[]): Choice | undefined {
    const exact = choices[choices.indexOf(this.record[field] as Choice)];
    if (exact) return exact;
    const text = this.text(field);
    if (text === undefined) return undefined;
    const lowered = text.toLowerCase();
    return (
      choices.find((choice) => choice.toLowerCase() === lowered) ??
      this.fault(field, 'station-not-one-of', { choices: choices.join(', '), text: quote(text) })
    );
  }

  day(field: AnyColumn): Day | undefined {
    const value = this.raw(field);
    return value === undefined || isDay(value) ? value : this.fault(field, 'station-not-a-day', { text: quote(value) });
  }

  number(field: AnyColumn, minimum: number, maximum: number, value: unknown = this.raw(field)): number | undefined {
    if (value === undefined) return undefined;
    let number = typeof value === 'number' ? value : NaN;
    if (typeof value === 'string') {
      const text = value.trim().replace('−', '-');
      if (DECIMAL.test(text)) number = Number(text.replace(',', '.'));
      // A flight height of "3,000" is 3 m in Riga and 3 km in London.
      if (field.endsWith('_m') && THOUSANDS.test(text) && Math.abs(number) * 1000 <= maximum) {
        return this.fault(field, 'station-ambiguous-number', { text });
      }
    }
    if (Number.isNaN(number)) return this.fault(field, 'station-not-a-number', { text: quote(value) });
    if (number >= minimum && number <= maximum)
      return number < 0 && field.endsWith('_m') && isNoData(number)
        ? this.fault(field, 'station-no-data-mark', { text: quote(value) })
        : number;
    return this.fault(field, 'station-out-of-range', { minimum, maximum, text: quote(value) });
  }
}
