import type { Fact } from '@/app/_ui/facts';
import type { Words } from '@/lib/i18n/words';
import { FIELD_RULES, TYPED_FIELDS, type Act } from '@/lib/procedures/request';
import { describeLimits } from '@/lib/wording/limits';
import { nameAssignments } from '../../_parts/name-assignments';

/** The act that a correction is about, through any corrections between them. */
export function actCorrectedBy({ corrects }: Act, acts: Act[]): Act | undefined {
  const target = acts.find(({ number }) => number === corrects);
  return target?.corrects === undefined ? target : actCorrectedBy(target, acts);
}

/**
 * What an act says, for its review and for the correspondence. A correction shows the values that it puts in place.
 * Beside each changed value stands that of `was`: the act as first entered, or what a correction found.
 */
export function actFacts(act: Act, total: number, words: Words, was?: Act): Fact[] {
  const { t } = words;
  const { replacement, corrects } = act;
  const said = { ...act, ...replacement };
  const fact = (label: string, field: keyof Act, show: (values: Act) => string | undefined): Fact => {
    const value = said[field] === '' ? t('act.removed') : show(said);
    const isCompared = was && (corrects === undefined || (replacement && field in replacement));
    if (!isCompared || JSON.stringify(said[field]) === JSON.stringify(was[field])) return [label, value];
    const before = t(corrects === undefined ? 'act.firstEntered' : 'act.replaced', {
      value: show(was) || t('act.nothing'),
    });
    return [label, `${value ?? t('act.removed')}\n${before}`];
  };
  const isRedated = corrects === undefined ? was && was.on !== act.on : replacement?.on;
  return [
    [t('act.corrects'), corrects && t(act.voids ? 'act.voidsEntry' : 'act.changesEntry', { number: corrects })],
    fact(t('act.newDay'), 'on', ({ on }) => (isRedated ? words.day(on) : undefined)),
    [t('act.confirmedOn'), act.confirmedOn && words.day(act.confirmedOn)],
    fact(t('request.assignments'), 'assignments', ({ assignments }) => nameAssignments(words, assignments, total)),
    fact(t('act.channel'), 'channel', ({ channel }) => channel && t(`procedure.channel.${channel}`)),
    fact(t('act.letter'), 'letter', ({ letter }) => letter),
    ...TYPED_FIELDS.map((field) =>
      fact(t(`act.${field}`), field, ({ [field]: text }) =>
        FIELD_RULES[field].form === 'day' && text ? words.day(text) : text,
      ),
    ),
    fact(t('limits.label'), 'limits', ({ limits }) => describeLimits(words, limits) || undefined),
    // Changed characteristics are compared in a table, which cannot show that there were none.
    ...(was && !was.stations
      ? [
          fact(
            t('act.changedFor'),
            'stations',
            ({ stations }) =>
              stations &&
              nameAssignments(
                words,
                stations.map(({ id }) => id),
                total,
              ),
          ),
        ]
      : []),
    fact(t('ordinaryLetter.text'), 'text', ({ text }) => text),
    [t('act.reason'), act.reason],
  ];
}
