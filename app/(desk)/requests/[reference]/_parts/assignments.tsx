import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { addressOf } from '@/app/_ui/address';
import { Callout } from '@/app/_ui/callout';
import { Pager } from '@/app/_ui/pager';
import { Section } from '@/app/_ui/section';
import { territoryOf } from '@/lib/geo/territory';
import { unsentStations } from '@/lib/procedures/request';
import type { RequestView } from '@/lib/server/cases/requests/get-request';
import { nameAssignments } from '../../_parts/name-assignments';
import { AssignmentBrowser } from './assignment-browser';
import type { ShownAssignment } from './assignment-detail';

const PAGE_SIZE = 50;

export async function Assignments({
  view,
  page: asked,
  mayEdit,
}: {
  view: RequestView;
  page: number;
  mayEdit: boolean;
}): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { reference, state, file } = view;
  const total = state.assignments.length;
  const page = Math.min(asked, Math.ceil(total / PAGE_SIZE));
  const first = (page - 1) * PAGE_SIZE;
  const unsent = new Set(unsentStations(file).map(({ id }) => id));
  const shown = state.assignments
    .slice(first, first + PAGE_SIZE)
    .map(({ round, earlierRounds, ...assignment }, index): ShownAssignment => {
      const offered = assignment.counterProposal?.station;
      return {
        ...assignment,
        requested: file.stations[first + index] ?? assignment.station,
        result: view.resultOf(assignment.station),
        editHref:
          mayEdit && unsent.has(assignment.id)
            ? addressOf(`/requests/${reference}/edit`, { id: assignment.id })
            : undefined,
        counterResult: offered && view.resultOf(offered),
      };
    });
  const outside = state.assignments
    .filter(({ station }) => territoryOf(station.party, station) === 'outside')
    .map(({ id }) => id);
  return (
    <Section title={t('request.assignments')} hint={t(view.chain.length > 0 ? 'request.frozen' : 'request.notFrozen')}>
      {outside.length > 0 && (
        <Callout tone="warn" title={t('request.outsideTerritory', { party: { party: state.requestingParty } })}>
          {t('request.concerns', { ids: nameAssignments(words, outside, total) })}
        </Callout>
      )}
      <AssignmentBrowser key={page} assignments={shown} today={state.day}>
        <Pager paging={{ page, pageSize: PAGE_SIZE, total }} path={`/requests/${reference}`} />
      </AssignmentBrowser>
    </Section>
  );
}
