import type { Words } from '@/lib/i18n/words';
import { rememberHostedParties } from '../installation/hosted-parties';
import { newSetUpLink } from '../installation/set-up';
import { settings } from '../platform/settings';

/** Tells whoever started the server where to find it, and how to set it up if nobody has. */
export async function welcome({ t }: Words): Promise<void> {
  await rememberHostedParties();
  const link = await newSetUpLink();
  if (link) console.log(`${t('commands.setUpLink')}\n${link}\n`);
  console.log(t('system.serving', { url: settings().url }));
}
