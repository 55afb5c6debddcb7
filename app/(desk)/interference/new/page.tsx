import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Field, Select, TextArea } from '@/app/_ui/fields';
import { PageFrame } from '@/app/_ui/page-frame';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { stampOf } from '@/lib/arrangement/edition-stamp';
import { isParty, otherParty } from '@/lib/arrangement/party';
import { measurementFigures } from '@/lib/documents/measurements';
import type { Words } from '@/lib/i18n/words';
import { BANDWIDTH_BASES, ITEM_GROUPS, type ItemGroup } from '@/lib/procedures/interference';
import { isOfficer, requireRole } from '@/lib/server/accounts/roles';
import { editionInForce } from '@/lib/server/editions/in-force';
import { todayIn } from '@/lib/server/platform/clock';
import { requireEntersFor } from '@/lib/server/cases/interference/file-report';
import { MOST_POINTS } from '@/lib/server/cases/interference/input';
import type { Entry } from '@/lib/server/register/entry';
import { mapEntries } from '@/lib/server/register/list-entries';
import { LetterFields } from '../_parts/letter-fields';
import { fileReportAction, reviewReportAction } from '../actions';
import { PointFields } from './point-fields';
import { SuspectFields } from './suspect-fields';

export default async function NewReportPage({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { from } = singleValues(await searchParams);
  const { actor, party, entries } = await load(async (actor) => {
    const party = isParty(from) ? from : actor.party;
    requireRole(actor, isOfficer);
    requireEntersFor(actor, party);
    return { actor, party, entries: await mapEntries(actor, { party: otherParty(party) }) };
  });
  const figures = measurementFigures(stampOf(await editionInForce()));
  const recorded = party !== actor.party;
  const bases = BANDWIDTH_BASES.map((value) => ({ value, label: t(`interference.form.basis.${value}`) }));
  return (
    <PageFrame
      title={t(recorded ? 'interference.record' : 'interference.send', { party: { party } })}
      lead={t(recorded ? 'interference.recordLead' : 'interference.sendLead')}
      back={{ href: '/interference', label: t('interference.title') }}
    >
      <ReviewedForm
        review={reviewReportAction}
        confirm={fileReportAction}
        fills="arrival"
        confirmLabel={t(`interference.step.confirm.${recorded ? 'recorded' : 'report'}`)}
      >
        <input type="hidden" name="reportingParty" value={party} />
        <Part title={t('measurements.title')} hint={t('interference.form.pointsHint', figures)}>
          <div className="grid items-start gap-3 sm:grid-cols-2 xl:grid-cols-4">
            <Field name="frequencyMhz" label={t('interference.form.frequencyMhz')} />
            <Field name="measuringBandwidthMhz" label={t('interference.form.measuringBandwidthMhz')} />
            <Field name="bandwidthMhz" label={t('interference.form.bandwidthMhz')} />
            <Select
              name="bandwidthBasis"
              label={t('interference.form.bandwidthBasis')}
              choices={[{ value: '', label: t('characteristic.notGiven') }, ...bases]}
            />
          </div>
          <PointFields mostPoints={MOST_POINTS} />
        </Part>
        <Part title={t('interference.station')} hint={t('interference.form.stationHint')}>
          <SuspectFields party={otherParty(party)} entries={choicesOf(entries)} />
        </Part>
        <Items group="interfering" recorded={recorded} words={words} />
        <Items group="disturbed" recorded={recorded} words={words} />
        <Items group="receiver" recorded={recorded} words={words} />
        <Part title={t('interference.form.letterTitle')}>
          <LetterFields recorded={recorded} today={todayIn(actor.party)} words={words} />
        </Part>
      </ReviewedForm>
    </PageFrame>
  );
}

/** A station is chosen by its own id, or by its entry's where several bear the same. */
function choicesOf(entries: Entry[]): { value: string; label: string }[] {
  const counts = new Map<string, number>();
  for (const { station } of entries) counts.set(station.id, (counts.get(station.id) ?? 0) + 1);
  return entries.map(({ id, reference, station }) => ({
    value: counts.get(station.id) === 1 ? station.id : id,
    label: [station.id, station.name, station.operator, reference].filter(Boolean).join(' · '),
  }));
}

function Items({ group, recorded, words: { t } }: { group: ItemGroup; recorded: boolean; words: Words }): ReactNode {
  return (
    <Part
      title={t(`interference.group.${group}`)}
      hint={group === 'receiver' ? t('interference.unverified') : undefined}
    >
      <div className="grid items-start gap-3 sm:grid-cols-2">
        {ITEM_GROUPS[group].map((item) => {
          const isMain = item === 'u' || item === 'x';
          const hasFigure = item === 'b' || item === 'd' || item === 'e' || item === 'i';
          return (
            <TextArea
              key={item}
              name={`items.${item}`}
              rows={isMain ? 3 : 1}
              label={t(`interference.item.${item}`)}
              optional={recorded || !isMain}
              hint={hasFigure && t(`interference.form.figureHint.${item}`)}
            />
          );
        })}
      </div>
    </Part>
  );
}

function Part({ title, hint, children }: { title: string; hint?: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="border-line space-y-3 border-b pb-5">
      <div>
        <h2>{title}</h2>
        {hint && <p className="hint">{hint}</p>}
      </div>
      {children}
    </section>
  );
}
