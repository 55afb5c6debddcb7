import { FIRST_EDITION, type Edition } from '@/lib/arrangement/edition';
import type { Words } from '@/lib/i18n/words';
import { describeOption } from '@/lib/wording/advice';
import { describeFinding, describeQuantity } from './check';
import type { Criterion, Study } from '@/lib/compliance/protection/study';

const RECEIVERS_NAMED = 5;

function nameOf({ station: { id, name } }: Study): string {
  return name ? `${id} (${name})` : id;
}

/** The results of the calculations (4.3, 4.5), for an officer to edit. */
export function wordCalculations(
  studies: Study[],
  criterion: Criterion,
  words: Words,
  { figures }: Edition = FIRST_EDITION,
): string {
  const { t } = words;
  const level = criterion.basis === 'protection' ? describeQuantity(criterion.levelDbuvM, 'dBuV/m', words) : '';
  const sections = studies.map((each) => {
    const findings = each.findings.map((finding) => {
      const said = describeFinding(finding, words);
      return said.value ? t('study.finding', said) : t('study.findingWithoutValue', said);
    });
    const predictions = each.predictions.slice(0, RECEIVERS_NAMED).map(({ receiver, distanceKm, fieldDbuvM, method }) =>
      t('study.prediction', {
        receiver: receiver.name,
        distance: describeQuantity(distanceKm, 'km', words),
        field: describeQuantity(fieldDbuvM, 'dBuV/m', words, 2),
        method,
      }),
    );
    const unnamed = each.predictions.length - RECEIVERS_NAMED;
    const lines = [...findings, ...predictions, ...(unnamed > 0 ? [t('study.lower', { count: unnamed })] : [])];
    // Said here, since in the counter-proposal it could be "accepted", into consent to the station as it is.
    if (each.outcome === 'exceeds' && each.changes.length === 0)
      lines.push(t('study.noChange', { station: nameOf(each) }));
    return [t(`study.outcome.${each.outcome}`, { station: nameOf(each) }), ...lines.map((line) => `- ${line}`)].join(
      '\n',
    );
  });
  return [t(`study.method.${criterion.basis}`, { level, heightM: figures.receiverHeight.value }), ...sections].join(
    '\n\n',
  );
}

/** The change that is put forward for each station that exceeds. Alternatives stay out: acceptance must mean one thing. */
export function wordChanges(studies: Study[], words: Words): string {
  return studies
    .flatMap((each) => {
      const [change] = each.outcome === 'exceeds' ? each.changes : [];
      return change ? words.t('study.change', { station: nameOf(each), change: describeOption(change, words) }) : [];
    })
    .join('\n');
}
