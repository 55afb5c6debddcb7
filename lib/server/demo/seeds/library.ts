import { inventedPanel } from '@/lib/formats/pattern/invented';
import { addPatterns } from '../../library/patterns';
import { officerOf } from '../cast';
import type { Seed } from '../scene';

export const seedLibrary: Seed = () => [
  {
    daysAgo: 2,
    async play() {
      const files = [{ name: 'demo-panel-65.msi', content: Buffer.from(inventedPanel('Demo panel 65')) }];
      for (const party of ['LVA', 'RUS'] as const) await addPatterns(await officerOf(party), files);
    },
  },
];
