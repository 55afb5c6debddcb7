import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { StationFile } from '@/app/_import/station-file';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { singleValues, type Query } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Choices, TextArea } from '@/app/_ui/fields';
import { PageFrame } from '@/app/_ui/page-frame';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { isParty } from '@/lib/arrangement/party';
import { toRecord } from '@/lib/formats';
import { allowedMoves, ANSWER_TYPES } from '@/lib/procedures/preliminary';
import { todayIn } from '@/lib/server/platform/clock';
import { agentOf, preliminaryToActOn } from '@/lib/server/cases/preliminary/access';
import { ChangedStations } from '../../../requests/[reference]/act/changed-stations';
import { CaseWarnings } from '../../_parts/case-warnings';
import { PaperFields } from '../../_parts/paper-fields';
import { answerAction, reviewAnswerAction } from '../../actions';

interface Props {
  params: Promise<{ reference: string }>;
  searchParams: Promise<Query>;
}

export default async function AnswerPage({ params, searchParams }: Props): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { reference } = await params;
  const query = singleValues(await searchParams);
  const [actor, found] = await load((actor) => Promise.all([actor, preliminaryToActOn(actor, reference)]));
  const { state } = found;
  const back = { href: `/preliminary/${reference}`, label: reference };
  const type = ANSWER_TYPES.find((each) => each === query.type);
  const { party } = query;
  if (!type || !isParty(party)) notFound();

  // A step that has ceased to be possible keeps its form, so that what was typed into it is not lost.
  const isOpen = allowedMoves(state, agentOf(actor)).some((move) => move.type === type && move.party === party);
  const { stations, terms } = state.offer;
  const fromLetter = party !== actor.party;
  const title = t(`preliminary.${fromLetter ? 'enter' : 'do'}.${type}`);
  const extent = t('preliminary.extent', { count: stations.length, version: state.version });
  // A letter may have crossed a change, and consent to one version is none to the next.
  const asksVersion = fromLetter && state.version > 1 && (type === 'accept' || type === 'approve');
  const versions = Array.from({ length: state.version }, (_, index) => ({
    value: String(index + 1),
    label: t('preliminary.version', { version: index + 1 }),
  }));
  return (
    <PageFrame
      title={title}
      lead={fromLetter ? t('preliminary.recordLead', { party: { party } }) : extent}
      back={back}
      narrow={type !== 'change'}
    >
      {!isOpen && <Callout tone="warn" title={t('preliminary.unavailable')} />}
      <CaseWarnings found={found} actor={actor} words={words} />
      <ReviewedForm
        review={reviewAnswerAction.bind(null, reference)}
        confirm={answerAction.bind(null, reference)}
        confirmLabel={title}
      >
        <input type="hidden" name="type" value={type} />
        <input type="hidden" name="party" value={party} />
        {asksVersion ? (
          <Choices name="version" label={t('preliminary.answeredVersion')} choices={versions} />
        ) : (
          <input type="hidden" name="version" value={state.version} />
        )}
        {type === 'change' && (
          <>
            <ChangedStations stations={stations.map(toRecord)} />
            <StationFile
              name="file"
              party={stations[0]?.party}
              optional
              label={t('preliminary.changeFile')}
              hint={t('preliminary.changeFileHint')}
            />
            {stations.length > 1 && (
              <Choices
                name="without"
                multiple
                optional
                label={t('preliminary.without')}
                choices={stations.map(({ id, name }) => ({
                  value: id,
                  label: name ? t('letter.named', { id, name }) : id,
                }))}
              />
            )}
            <TextArea
              name="terms"
              optional
              label={t('preliminary.terms')}
              hint={t('preliminary.termsHint')}
              defaultValue={terms}
            />
          </>
        )}
        <TextArea name="reason" optional label={t('preliminary.reason')} hint={t('preliminary.reasonHint')} />
        <PaperFields fromLetter={fromLetter} isOfficer={!actor.operator} today={todayIn(party)} words={words} />
      </ReviewedForm>
    </PageFrame>
  );
}
