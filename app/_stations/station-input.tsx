'use client';

import { useState, type ComponentProps, type ReactNode } from 'react';
import { StationFile } from '@/app/_import/station-file';
import { Choices } from '@/app/_ui/fields';
import { useWords } from '@/app/_ui/words';
import { StationFields } from './station-fields';

/** Both ways stay in the page, so that changing one's mind loses nothing. */
export function StationInput(
  props: Pick<ComponentProps<typeof StationFile>, 'party' | 'partyField' | 'acceptOutsideTerritory' | 'statesRadius'>,
): ReactNode {
  const { t } = useWords();
  const [source, setSource] = useState('fromFile');
  const [keys, setKeys] = useState([0]);
  return (
    <>
      <h2>{t('paper.stations')}</h2>
      <Choices
        name="source"
        label={t('paper.source')}
        chosen={['fromFile']}
        onChoose={setSource}
        choices={(['fromFile', 'typed'] as const).map((value) => ({ value, label: t(`paper.${value}`) }))}
      />
      <div hidden={source !== 'fromFile'} data-unused={source !== 'fromFile'}>
        <StationFile name="file" label={t('paper.file')} hint={t('paper.fileHint')} {...props} />
      </div>
      <div hidden={source !== 'typed'} className="space-y-3">
        {keys.map((key, index) => (
          <fieldset key={key} className="border-line min-w-0 space-y-3 rounded-md border p-3">
            <legend className="px-1 text-sm font-semibold">{t('paper.station', { number: index + 1 })}</legend>
            <StationFields prefix={`stations.${index}.`} fixed={['party']} />
            {keys.length > 1 && (
              <button type="button" className="button button-small" onClick={() => setKeys(keys.toSpliced(index, 1))}>
                {t('paper.removeStation', { number: index + 1 })}
              </button>
            )}
          </fieldset>
        ))}
        <button type="button" className="button" onClick={() => setKeys([...keys, Math.max(...keys) + 1])}>
          {t('paper.addStation')}
        </button>
      </div>
    </>
  );
}
