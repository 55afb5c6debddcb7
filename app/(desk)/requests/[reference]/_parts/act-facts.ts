import type { Fact } from '@/app/_ui/facts';
import type { Words } from '@/lib/i18n/words';
import type { Act } from '@/lib/procedure';
import { nameAssignments } from '../../_parts/name-assignments';

/** What an act says, for its review and for the correspondence. A correction shows the values that it puts in place. */
export function actFacts(act: Act, total: number, words: Words): Fact[] {
  const { t } = words;
  const said = { ...act, ...act.replacement };
  const text = (value?: string): string | undefined => (value === '' ? t('act.removed') : value);
  return [
    [t('act.corrects'), act.corrects && t(act.voids ? 'act.voidsEntry' : 'act.changesEntry', { number: act.corrects })],
    [t('act.newDay'), act.replacement?.on && words.day(act.replacement.on)],
    [t('request.assignments'), nameAssignments(words, said.assignments, total)],
    [t('act.channel'), said.channel && t(`procedure.channel.${said.channel}`)],
    [t('act.letter'), text(said.letter)],
    [t('act.until'), text(said.until && words.day(said.until))],
    [t('act.conditions'), text(said.conditions)],
    [t('act.calculations'), text(said.calculations)],
    [t('act.counterProposal'), text(said.counterProposal)],
    [t('act.reason'), act.reason],
  ];
}
