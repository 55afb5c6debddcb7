'use client';

import { useRouter } from 'next/navigation';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { FormAction, FormResult } from '@/app/_ui/form-result';
import { Callout } from '@/app/_ui/callout';
import { LetterText } from '@/app/_ui/letter-preview';
import { ReviewedForm } from '@/app/_ui/reviewed-form';
import { useWords } from '@/app/_ui/words';
import { AddRequest } from './add-request';
import { takeRows } from './fill';
import { Grid } from './grid';
import { HeadFields } from './head-fields';
import type { Kept } from './keep';
import { listRequestsAction } from './row-actions';
import { ScanField } from './scan-field';
import type { LetterActions, Setting } from './setting';
import type { ListedRequest } from './sheet';
import { submitSheet, type RowFaults } from './submit-sheet';
import { TableSource } from './table-source';
import { Unmatched } from './unmatched';
import { useKeeping } from './use-keeping';

interface Props {
  first: Kept;
  listed: ListedRequest[];
  setting: Setting;
  actions: LetterActions;
  children: ReactNode;
}

/** One letter that answers any number of assignments: theirs as it came, or ours as it will go. */
export function AnswerForm({ first, listed: listedAtFirst, setting, actions, children }: Props): ReactNode {
  const words = useWords();
  const { t } = words;
  const router = useRouter();
  const { party, own, corrects } = setting;
  const [sheet, changeSheet] = useState(first.sheet);
  const [files, setFiles] = useState(first.files);
  const [listed, setListed] = useState(listedAtFirst);
  const [faults, setFaults] = useState<RowFaults>({});
  const rows = useMemo(() => listed.flatMap((request) => request.rows), [listed]);
  const keeping = useKeeping(setting.keptAs, first, { sheet, files });
  const isRecorded = useRef(false);

  function bringIn(requests: ListedRequest[]): void {
    setListed((earlier) => [...new Map([...earlier, ...requests].map((each) => [each.reference, each])).values()]);
    const references = requests.map(({ reference }) => reference);
    changeSheet((earlier) => ({ ...earlier, references: [...new Set([...earlier.references, ...references])] }));
  }

  const attach = (added: File[]): void =>
    setFiles((earlier) => [
      ...earlier.filter((file) => !added.some(({ name, size }) => name === file.name && size === file.size)),
      ...added,
    ]);

  async function submit<Data>(action: FormAction<Data>, form: FormData): Promise<FormResult<Data>> {
    const { onRows, ...result } = await submitSheet(action, form, { sheet, files, listed, setting }, words);
    setFaults(onRows);
    // The officer then reviews against the file as it now stands, with all that they typed.
    if (result.faults?.some(({ field }) => field === 'versions'))
      bringIn((await listRequestsAction(party, sheet.references)).data ?? []);
    return result;
  }

  const confirm: FormAction<ReactNode> = async (form) => {
    if (isRecorded.current) return {};
    if (own) form.set('grid', JSON.stringify(sheet));
    const { data: next, ...failure } = await submit(actions.record, form);
    if (!next) return failure;
    isRecorded.current = true;
    await keeping.end();
    router.push(next);
    return {};
  };

  return (
    <ReviewedForm
      review={(form) => submit(actions.review, form)}
      confirm={confirm}
      refillsItself
      confirmLabel={t(`grid.confirm.${corrects ? 'correct' : own ? 'own' : 'record'}`)}
    >
      {children}
      <HeadFields setting={setting} head={first.sheet.head} changeSheet={changeSheet} />
      <div className="grid items-start gap-4 lg:grid-cols-3">
        <ScanField files={files} onAdd={attach} onRemove={(file) => setFiles(files.filter((each) => each !== file))} />
        <TableSource
          setting={setting}
          references={sheet.references}
          onRead={({ read, notes, requests }, file) => {
            bringIn(requests);
            changeSheet((earlier) => ({ ...takeRows(earlier, read, t('grid.replaced')), notes }));
            if (file) attach([file]);
          }}
        />
      </div>
      {sheet.notes?.[0] && (
        <Callout tone="neutral" title={t('grid.notes')}>
          <LetterText text={sheet.notes.join('\n')} label={t('grid.notes')} />
        </Callout>
      )}
      <Unmatched unmatched={sheet.unmatched} rows={rows} changeSheet={changeSheet} />
      <AddRequest setting={setting} references={sheet.references} onAdd={bringIn} />
      <Grid {...{ rows, changeSheet, faults, own }} answers={sheet.answers} />
      <p className={keeping.state === 'failed' ? 'text-warn text-sm font-medium' : 'hint'}>
        {t(`grid.keeping.${keeping.state}`)}
      </p>
    </ReviewedForm>
  );
}
