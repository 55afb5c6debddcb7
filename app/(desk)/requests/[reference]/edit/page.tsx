import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { StationFields } from '@/app/_stations/station-fields';
import { singleValues } from '@/app/_ui/address';
import { Form, Submit } from '@/app/_ui/form';
import { PageFrame } from '@/app/_ui/page-frame';
import { toRecord } from '@/lib/formats/columns';
import { unsentStations } from '@/lib/procedures/request';
import { fileSeenBy, requestToActOn } from '@/lib/server/cases/requests/access';
import { changeAssignmentAction, removeAssignmentAction } from '../actions';
import type { RequestPageProps } from '../page';

export default async function EditAssignmentPage({ params, searchParams }: RequestPageProps): Promise<ReactNode> {
  const { t } = await getWords();
  const { reference } = await params;
  const { id } = singleValues(await searchParams);
  const file = await load(async (actor) => fileSeenBy(actor, await requestToActOn(actor, reference)));
  const station = unsentStations(file).find((each) => each.id === id);
  if (!station) notFound();
  return (
    <PageFrame
      narrow
      title={t('request.editTitle', { id: station.id })}
      back={{ href: `/requests/${reference}`, label: reference }}
    >
      <Form action={changeAssignmentAction.bind(null, reference)} className="card space-y-4">
        <StationFields prefix="stations.0." defaults={toRecord(station)} fixed={['id', 'party']} />
        <Submit>{t('ui.save')}</Submit>
      </Form>
      {file.stations.length > 1 && (
        <Form action={removeAssignmentAction.bind(null, reference, station.id)}>
          <Submit look="danger">{t('request.removeAssignment')}</Submit>
        </Form>
      )}
    </PageFrame>
  );
}
