import { LIMITED, strictest, type LimitName, type Limits } from '@/lib/compliance/limits';
import type { Station } from '@/lib/compliance/station';
import type { Problem, ProblemCode } from '@/lib/i18n/problem';
import { quote } from '../cells';
import { STROKE } from '../sheets/rich-text';
import { unitsOf, isPower } from '../table/meanings';
import { limitOf, readLimits, withoutBound } from './limits-in-words';
import { readOutcome, readYesOrNo, type Said } from './outcome';
import { mayNarrow, pointsElsewhere, questionsConsent, saysNothing } from './phrases';
import type { RowAnswer } from './reading';
import type { Role } from './roles';

export interface RowCell {
  text: string;
  heading: string;
  role: Role;
}

const LONGEST_QUOTE = 120;
export const about = (code: ProblemCode, text: string): Problem => ({
  code,
  values: { text: quote(text.replaceAll('\n', ' '), LONGEST_QUOTE) },
});
const labelled = ({ heading, text }: RowCell): string => (heading ? `${heading}: ${text}` : text);
const joined = (texts: string[]): string | undefined => [...new Set(texts)].join('; ') || undefined;

/** Gathers what the cells of one row say. `doubts` withhold the outcome, and `remarks` do not. */
export class RowSaying {
  readonly doubts: Problem[] = [];
  readonly remarks: Problem[] = [];
  private readonly said: (Said & { text: string })[] = [];
  private readonly conditions: string[] = [];
  private readonly calculations: string[] = [];
  private readonly proposals: string[] = [];
  private readonly limitCells: string[] = [];
  private limits?: Limits;
  /** Faults that only a consent suffers from. */
  private readonly againstConsent: Problem[] = [];
  private hasConditions = false;

  constructor(
    cells: readonly RowCell[],
    private readonly asked: Station | undefined,
  ) {
    for (const cell of cells) this.add(cell);
    const [first] = this.said;
    const other = this.said.find(({ outcome }) => outcome !== first?.outcome);
    if (cells.some(({ text, heading }) => `${heading}${text}`.includes(STROKE)))
      this.doubts.unshift({ code: 'answer-table-struck' });
    if (other) this.doubts.push(about('answer-table-in-question', other.text));
    if (this.outcome === 'agree') {
      this.doubts.push(...this.againstConsent);
      if (this.said.some(({ isConditional }) => isConditional) && !this.hasConditions)
        this.doubts.push({ code: 'answer-table-no-conditions' });
    }
    const saysMore = this.conditions.length + this.calculations.length + this.proposals.length > 0 || this.limits;
    if (!first && this.doubts.length === 0 && saysMore) this.doubts.push({ code: 'answer-table-no-outcome' });
  }

  /** Whatever the doubts. */
  get outcome(): Said['outcome'] | undefined {
    return this.said[0]?.outcome;
  }

  /** A refusal has no conditions, so what stood in their place joins its grounds. */
  get particulars(): RowAnswer {
    const counterProposal = joined(this.proposals);
    if (this.outcome === 'object')
      return { calculations: joined([...this.calculations, ...this.conditions, ...this.limitCells]), counterProposal };
    return {
      conditions: joined(this.conditions),
      limits: this.limits,
      calculations: joined(this.calculations),
      counterProposal,
    };
  }

  private add(cell: RowCell): void {
    const { text, role } = cell;
    if (role.is === 'outcome' || role.is === 'question') {
      const said = readOutcome(text) ?? (role.is === 'question' ? readYesOrNo(text) : undefined);
      return said ? this.addSaid(said, text) : void this.doubts.push(about('answer-table-unclear', text));
    }
    if (role.is === 'negating') return this.addUnderNegation(cell);
    // "No" under a heading that is not understood may answer anything.
    if (saysNothing(text) && (role.is !== 'unknown' || !/\p{L}/u.test(text))) return;
    if (role.is === 'limit') return this.addLimit(cell, role);
    if (role.is === 'counterProposal') {
      this.proposals.push(text);
      return void this.againstConsent.push(about('answer-table-in-question', labelled(cell)));
    }
    if (role.is === 'calculations') {
      this.calculations.push(text);
      if (mayNarrow(text) || questionsConsent(text)) this.againstConsent.push(about('answer-table-in-question', text));
      return;
    }
    if (role.is === 'conditions' || role.is === 'limits') return this.addConditions(text, role.is === 'limits');
    if (role.is === 'remark' || role.is === 'unknown') {
      if ((role.is === 'remark' || !cell.heading) && readLimits(text).isWhole) return this.addConditions(text);
      this.conditions.push(role.is === 'remark' ? text : labelled(cell));
      this.hasConditions ||= mayNarrow(text) && !pointsElsewhere(text);
      const isAgainst = questionsConsent(text) || (role.is === 'unknown' && questionsConsent(cell.heading));
      if (isAgainst) this.againstConsent.push(about('answer-table-in-question', labelled(cell)));
      else this.remarks.push(about('answer-table-other-text', labelled(cell)));
    }
  }

  private addSaid(said: Said, text: string): void {
    this.said.push({ ...said, text });
    if (!said.words) return;
    if (said.outcome === 'object') this.calculations.push(said.words);
    else this.addConditions(said.words, /огранич|ierobež|limit|restrict/i.test(text.slice(0, -said.words.length)));
  }

  private addUnderNegation(cell: RowCell): void {
    if (/^[-–—]$/.test(cell.text)) return;
    const said = readOutcome(cell.text);
    if (said?.outcome === 'object') return this.addSaid(said, cell.text);
    this.calculations.push(labelled(cell));
    this.againstConsent.push(about('answer-table-in-question', labelled(cell)));
  }

  private addConditions(words: string, isUnderLimits = false): void {
    const { limits, isWhole } = readLimits(words, isUnderLimits);
    this.conditions.push(words);
    this.limits = strictest(this.limits, limits);
    this.hasConditions = true;
    if (isWhole) return;
    if (questionsConsent(words)) this.againstConsent.push(about('answer-table-in-question', words));
    else if (pointsElsewhere(words)) this.againstConsent.push({ code: 'answer-table-no-conditions' });
    else if (/\d/.test(words)) this.remarks.push(about('answer-table-limit-in-words', words));
  }

  private addLimit(cell: RowCell, { meaning, unit, mayRepeat }: Extract<Role, { is: 'limit' }>): void {
    const limits = limitOf(
      meaning,
      withoutBound(cell.text),
      unit ?? (isPower(meaning) ? undefined : unitsOf(meaning)[0]),
    );
    if (!limits) {
      this.conditions.push(labelled(cell));
      const isAgainst = questionsConsent(cell.text) || /[*†¹²³⁴-⁹]/.test(cell.text);
      if (isAgainst) this.againstConsent.push(about('answer-table-in-question', labelled(cell)));
      else this.remarks.push(about('answer-table-limit-in-words', labelled(cell)));
    } else {
      const [[name, most]] = Object.entries(limits) as [[LimitName, number]];
      if (mayRepeat && Math.abs(Number(this.asked?.[LIMITED[name]]) - most) < 0.05) return;
      this.limits = strictest(this.limits, limits);
      this.limitCells.push(labelled(cell));
    }
    this.hasConditions = true;
  }
}
