import type { ReactNode } from 'react';
import { StationMap } from '@/app/_map/station-map';
import { load } from '@/app/_server/actor';
import { WaitingNotice } from '@/app/(desk)/approvals/case-notice';
import { MailNotice } from '@/app/(desk)/inbox/case-notice';
import { getWords } from '@/app/_server/words';
import { Characteristics } from '@/app/_stations/characteristics';
import { Callout } from '@/app/_ui/callout';
import { Facts } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { itemFacts } from '@/emails/interference/items';
import { otherParty } from '@/lib/arrangement/party';
import { entersFor, GROUPS, partyOfStep, stepsFrom } from '@/lib/procedures/interference';
import { isOfficer } from '@/lib/server/accounts/roles';
import { getReport } from '@/lib/server/cases/interference/stored-report';
import { CaseRecord } from '../../cases/_parts/case-record';
import { Measurements } from '../_parts/measurements';
import { STATUS_TONES, StatusBadge } from '../_parts/status-badge';
import { stepLabel } from '../_parts/step-label';

export default async function ReportPage({ params }: { params: Promise<{ reference: string }> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { reference } = await params;
  const [actor, stored] = await load((actor) => Promise.all([actor, getReport(actor, reference)]));
  const { reportingParty, status, report } = stored;
  const { station, assessment } = report;
  const parties = { reporting: { party: reportingParty }, responsible: { party: otherParty(reportingParty) } };
  const possible = stepsFrom(status, (step) => partyOfStep(step, reportingParty) !== actor.party);
  const steps = possible.filter((step) => isOfficer(actor) && entersFor(actor, partyOfStep(step, reportingParty)));
  const points = assessment.points.map(({ latitudeDeg, longitudeDeg }, index) => ({
    id: t('interference.mapPoint', { number: index + 1 }),
    latitudeDeg,
    longitudeDeg,
  }));
  const marks = [...(station ? [station] : []), ...points].map((each) => ({ station: each }));
  return (
    <PageFrame
      title={reference}
      mark={<StatusBadge status={status} words={words} />}
      lead={t('interference.reportedBy', parties)}
      back={{ href: '/interference', label: t('interference.title') }}
      actions={steps.map((step) => (
        <Link
          key={step}
          href={`/interference/${reference}/step?type=${step}`}
          className={`button ${status !== 'closed' && step === possible[0] ? 'button-primary' : ''}`}
        >
          {stepLabel(step, reportingParty, actor.party, words)}
        </Link>
      ))}
    >
      <WaitingNotice reference={reference} />
      <MailNotice reference={reference} />
      <Callout tone={STATUS_TONES[status]} title={t(`interference.standing.${status}`, parties)}>
        {status !== 'closed' && t('interference.noDeadline')}
      </Callout>
      <div className="grid grid-cols-1 items-start gap-5 xl:grid-cols-2">
        <Section title={t('interference.report')}>
          {GROUPS.map((group) => {
            const facts = itemFacts(report, group, words).filter(({ value }) => value);
            return (
              <div key={group} className="space-y-1.5">
                <h3 className="text-sm font-semibold">{t(`interference.group.${group}`)}</h3>
                {facts.length > 0 ? (
                  <Facts facts={facts.map(({ label, value }) => [label, value])} />
                ) : (
                  <p className="hint">{t('characteristic.notGiven')}</p>
                )}
              </div>
            );
          })}
        </Section>
        <CaseRecord
          reference={reference}
          beside={(number) => {
            const { party, channel } = stored.events.find((each) => each.number === number) ?? {};
            return (
              party === actor.party && channel && channel !== 'email' && <p>{t(`interference.delivery.${channel}`)}</p>
            );
          }}
        />
      </div>
      <Section title={t('measurements.title')}>
        <Measurements assessment={assessment} words={words} />
      </Section>
      {station && (
        <Section title={t('interference.station')}>
          <Characteristics station={station} />
        </Section>
      )}
      {marks.length > 0 && (
        <Section title={t('interference.map')}>
          <StationMap stations={marks} />
        </Section>
      )}
    </PageFrame>
  );
}
