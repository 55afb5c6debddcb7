import { namesShiftedDatum } from '@/lib/geo/datums';
import type { Problem, ProblemCode, Values } from '@/lib/i18n/problem';
import { isNoData, quote } from '../cells';
import { isDate, splitMarked, withDegreeSign, withExponent } from './marks';
import { GAIN_UNITS, isPower, POWER_UNITS, unitsOf, type Meaning, type Unit } from './meanings';
import { notesIn } from './notes';
import {
  decimalMarkOf,
  isDigit,
  plainNumber,
  readFigure,
  splitDesignator,
  splitQuantity,
  type DecimalMark,
} from './numbers';
import { senseOf } from './senses';
import { textOf, type Cell, type ColumnMapping, type MappingOptions, type Table } from './table';
import { quoteNote } from './unclear';
import { convert, unitNamed } from './units';

export interface Placed extends ColumnMapping {
  meaning: Meaning;
  index: number;
  /** Those of its meaning, looked up once. */
  units?: readonly Unit[];
}

const NOTHING = /^(?:[-–—]|n\/a|null|nav|нет|н\/д)$/i;
const IN_THOUSANDS: (Unit | undefined)[] = ['W', 'mW', 'kHz', 'Hz', 'm', 'ft'];
/** Two columns may round the same value differently: by this much in decibels, or else by this share. */
export const ROUNDING_DB = 0.1;
const ROUNDING_SHARE = 1e-4;

/** Reads the cells of one row after another by their meaning, in our own units, and keeps each row's faults. */
export class RowReader {
  cells: readonly Cell[] = [];
  notes: Record<number, string> | undefined;
  sheet: string | undefined;
  isAirborne = false;
  problems: Problem[] = [];
  warnings: Problem[] = [];
  readonly columns = new Map<Meaning, Placed[]>();
  private mark?: { found: DecimalMark };

  constructor(
    private readonly table: Table,
    columns: readonly ColumnMapping[],
    readonly options: MappingOptions,
  ) {
    columns.forEach((column, index) => {
      const { meaning } = column;
      if (meaning)
        this.columns.set(meaning, [
          ...(this.columns.get(meaning) ?? []),
          { ...column, meaning, index, units: unitsOf(meaning) },
        ]);
    });
  }

  fault(code: ProblemCode, column: Placed, values?: Values): undefined {
    const heading = quote(column.heading);
    const text = quote(this.cells[column.index] ?? '');
    this.problems.push({ code, values: { heading, field: heading, text, column: column.index, ...values } });
  }

  cell({ index, meaning }: Placed): Cell {
    const cell = this.cells[index];
    if (typeof cell !== 'string') return cell ?? undefined;
    if (isDigit(cell.charCodeAt(0)) && isDigit(cell.charCodeAt(cell.length - 1))) return cell;
    const text = cell.trim();
    if (
      text.length > 4 ||
      isDigit(text.charCodeAt(0)) ||
      meaning === 'id' ||
      meaning === 'name' ||
      meaning === 'operator'
    )
      return text || undefined;
    return text === '' || NOTHING.test(text) ? undefined : text;
  }

  /** The first column of a meaning that this row fills. */
  filled(meaning: Meaning): Placed | undefined {
    const columns = this.columns.get(meaning);
    if (columns) for (const column of columns) if (this.cell(column) !== undefined) return column;
    return undefined;
  }

  /** The one value that all columns of a meaning give. */
  value<Value>(meaning: Meaning, read: (cell: Cell, column: Placed) => Value | undefined): Value | undefined {
    const columns = this.columns.get(meaning);
    if (!columns) return undefined;
    let found: Value | undefined;
    let source: Placed | undefined;
    for (const column of columns) {
      const cell = this.cell(column);
      const value = cell === undefined ? undefined : read(cell, column);
      if (value === undefined) continue;
      if (!source) {
        found = value;
        source = column;
      } else if (!agree(found, value, meaning)) this.disagree(source, column);
    }
    return found;
  }

  disagree(one: Placed, other: Placed): undefined {
    this.fault('station-columns-disagree', one, { other: quote(other.heading) });
  }

  quantity(meaning: Meaning): number | undefined {
    return this.value(meaning, this.number);
  }

  readonly number = (cell: Cell, column: Placed): number | undefined => {
    const { meaning } = column;
    const units = column.units ?? unitsOf(meaning);
    let unit = column.unit ?? (units === POWER_UNITS || units === GAIN_UNITS ? this.unitFor(meaning) : units[0]);
    let value: number | null = NaN;
    if (typeof cell === 'number') value = cell;
    else if (typeof cell === 'string') value = plainNumber(cell);
    if (typeof cell === 'string' && Number.isNaN(value)) {
      if (isDate(cell)) return this.fault('station-became-date', column);
      const text = this.unmarked(withExponent(units[0] === 'deg' ? withDegreeSign(cell) : cell), column);
      if (text === undefined) return undefined;
      const parts = (meaning === 'bandwidth' && splitDesignator(text)) || splitQuantity(text);
      if (parts?.unit === null || (parts?.unit && !units.includes(parts.unit)))
        return this.fault('station-unit-unknown', column, { units: units.join(', ') });
      unit = parts?.unit ?? unit;
      if (parts) value = readFigure(parts.figure, IN_THOUSANDS.includes(unit) ? this.decimalMark : undefined);
    }
    if (value === null) return this.fault('station-ambiguous-number', column);
    if (!Number.isFinite(value)) return this.fault('station-not-a-number', column);
    if (this.isNoData(value, meaning, unit)) return this.fault('station-no-data-mark', column);
    if (unit && unit === units[0]) return value;
    if (!unit || !units.includes(unit))
      return this.fault(meaning === 'gain' ? 'station-gain-unit' : 'station-power-unit', column);
    const converted = convert(value, unit, units[0]!);
    return Number.isFinite(converted) ? converted : this.fault('station-power-not-positive', column);
  };

  /** A cell without its footnote's mark, where that footnote is found and harmless. */
  unmarked(text: string, column: Placed): string | undefined {
    const marked = splitMarked(text);
    if (!marked) return text;
    const note = this.notes?.[column.index];
    if (note === undefined) return this.fault('station-cell-marked', column);
    const clauses = notesIn(note).flatMap((own) => own.clauses);
    const isHarmless = !senseOf(clauses, column, 'called') && !namesShiftedDatum(note);
    return isHarmless
      ? marked.value
      : this.fault('station-remark-bears', column, { note: quoteNote(note), other: quote(column.heading) });
  }

  private isNoData(value: number, meaning: Meaning, unit: Unit | undefined): boolean {
    if (value >= 99 && value < 1000) {
      const nines = Math.floor(value);
      if (nines === 99 && unit === 'dB') return true;
      // An aircraft may fly at 999 m, and a radio beacon send on 999 MHz.
      if (nines === 999 && !unitsOf(meaning).includes('MHz') && unit !== 'W' && unit !== 'mW')
        return meaning !== 'antenna_height' || !this.isAirborne;
    } else if (isNoData(value)) return value < 0 || meaning !== 'antenna_height' || !this.isAirborne || value > 30_000;
    return this.table.noData?.includes(value) ?? false;
  }

  private unitFor(meaning: Meaning): Unit | undefined {
    if (meaning === 'gain') return this.options.gainUnit;
    const stated = this.filled('power_unit');
    return stated ? unitNamed(textOf(this.cell(stated))) : this.options.powerUnit;
  }

  readonly decimalMark = (): DecimalMark => {
    if (!this.mark) {
      const figures = [...this.columns.values()].flat().filter(({ meaning }) => unitsOf(meaning).length > 0);
      const texts = this.table.rows.flatMap(({ cells }) => figures.map(({ index }) => cells[index]));
      this.mark = { found: decimalMarkOf(texts.filter((cell) => typeof cell === 'string')) };
    }
    return this.mark.found;
  };
}

function agree(one: unknown, other: unknown, meaning: Meaning): boolean {
  if (typeof one !== 'number' || typeof other !== 'number')
    return (
      one === other || (Array.isArray(one) && Array.isArray(other) && one.every((item, index) => item === other[index]))
    );
  return (
    Math.abs(one - other) <= (isPower(meaning) || meaning === 'gain' ? ROUNDING_DB : Math.abs(one) * ROUNDING_SHARE)
  );
}
