import type { ReactNode } from 'react';
import { load, pageActor } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { Empty } from '@/app/_ui/empty';
import { Form, Submit } from '@/app/_ui/form';
import { Section } from '@/app/_ui/section';
import { Table } from '@/app/_ui/table';
import { COARSEST_CELL_M, LARGEST_TERRAIN_MB } from '@/lib/formats/terrain/limits';
import { cellSizeM } from '@/lib/propagation/terrain-grid';
import { isOfficer } from '@/lib/server/accounts/roles';
import { listTerrain } from '@/lib/server/library/terrain';
import { addTerrainAction, removeTerrainAction } from './actions';
import { NotUsed } from './not-used';
import { UploadForm } from './upload-form';

const COLUMNS = ['file', 'latitudes', 'longitudes', 'cell', 'heights', 'voids'] as const;

export async function TerrainSection(): Promise<ReactNode> {
  const { t, number } = await getWords();
  const mayChange = isOfficer(await pageActor());
  const tiles = await load(listTerrain);
  const range = (from: number, to: number, decimals: number): string =>
    t('library.range', { from: number(from, decimals), to: number(to, decimals) });
  return (
    <Section title={t('library.terrain')} hint={t('library.terrainHint')}>
      <NotUsed files={tiles} />
      {tiles.length === 0 ? (
        <Empty title={t('library.noTerrain')} hint={t('library.noTerrainHint')} />
      ) : (
        <Table
          label={t('library.terrain')}
          columns={[...COLUMNS.map((column) => t(`library.${column}`)), mayChange && t('library.remove')]}
        >
          <tbody>
            {tiles.map((tile) => (
              <tr key={tile.id}>
                <td>{tile.name}</td>
                <td>{range(tile.southDeg, tile.northDeg, 2)}</td>
                <td>{range(tile.westDeg, tile.eastDeg, 2)}</td>
                <td>{number(cellSizeM(tile), 0)}</td>
                <td>{range(tile.lowestM, tile.highestM, 0)}</td>
                <td>{number(tile.voids, 0)}</td>
                {mayChange && (
                  <td>
                    <Form action={removeTerrainAction.bind(null, tile.id)}>
                      <Submit small look="danger">
                        {t('library.removeFile', { name: tile.name })}
                      </Submit>
                    </Form>
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      {mayChange && (
        <UploadForm
          action={addTerrainAction}
          label={t('library.terrainFiles')}
          hint={t('library.terrainFilesHint', { limitMb: LARGEST_TERRAIN_MB, cellM: COARSEST_CELL_M })}
          submit={t('library.addTerrain')}
        />
      )}
    </Section>
  );
}
