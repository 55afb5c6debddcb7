import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Facts } from '@/app/_ui/facts';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { SIGNED_ON } from '@/lib/arrangement/figures';
import { otherParty, PARTIES } from '@/lib/arrangement/party';
import { en } from '@/lib/i18n/messages/en';
import { isOfficer, isStaff } from '@/lib/server/accounts/roles';
import { listEntries } from '@/lib/server/arrangement/entries';
import { checkDecisions, standing } from '@/lib/server/arrangement/standing';
import { editionInForce } from '@/lib/server/editions/in-force';
import { EditionsSection } from './editions/editions-section';
import { FiguresSection } from './figures-section';
import { RecordSection } from './record-section';
import { citing, StandingNotes } from './standing-notes';

const READINGS = Object.keys(en.arrangement.reading) as (keyof typeof en.arrangement.reading)[];

export default async function ArrangementPage(): Promise<ReactNode> {
  const { t, day } = await getWords();
  const { actor, entries } = await load(async (actor) => ({ actor, entries: await listEntries(actor) }));
  const { entryIntoForce } = await standing();
  const decisions = { LVA: await checkDecisions('LVA'), RUS: await checkDecisions('RUS') };
  return (
    <PageFrame
      title={t('arrangement.title')}
      lead={t('arrangement.lead')}
      actions={
        <>
          {isStaff(actor) && (
            <Link className="button" href="/register/list-5-2">
              {t('arrangement.list')}
            </Link>
          )}
          {isOfficer(actor) && (
            <Link className="button button-primary" href="/arrangement/record">
              {t('arrangement.add')}
            </Link>
          )}
        </>
      }
    >
      <StandingNotes />
      <Section title={t('arrangement.standing')}>
        <Facts
          facts={[
            [t('arrangement.signed'), day(SIGNED_ON)],
            [
              t('arrangement.kind.entry-into-force'),
              entryIntoForce ? t('arrangement.inForce', citing(entryIntoForce)) : t('arrangement.inForceUnknown'),
            ],
            ...PARTIES.flatMap((party): [string, string][] => {
              const {
                televisionHasLeft,
                eirpInformativeBeyondKm: km,
                eirpDecisionReference: reference = '',
              } = decisions[party];
              const parties = { party: { party }, other: { party: otherParty(party) } };
              return [
                [
                  t('arrangement.television', parties),
                  t(televisionHasLeft ? 'arrangement.televisionLeft' : 'arrangement.televisionStays', parties),
                ],
                [
                  t('arrangement.eirp', parties),
                  km === undefined ? t('arrangement.eirpEverywhere') : t('arrangement.eirpWithin', { km, reference }),
                ],
              ];
            }),
          ]}
        />
      </Section>
      <RecordSection entries={entries} />
      <EditionsSection actor={actor} />
      <FiguresSection edition={await editionInForce()} />
      <Section title={t('arrangement.readings')} hint={t('arrangement.readingsHint')}>
        <Facts
          facts={READINGS.map((name) => [
            t(`arrangement.reading.${name}.title`),
            t(`arrangement.reading.${name}.text`),
          ])}
        />
      </Section>
    </PageFrame>
  );
}
