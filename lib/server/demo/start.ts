import { addDays } from '@/lib/arrangement/day';
import { moveClockTo, now, todayIn } from '../platform/clock';
import { db } from '../database/client';
import { addCast } from './cast';
import { catchUp, deliverAll, morningOf } from './clock-control';
import { openMailbox } from './mailbox';
import type { Seed } from './scene';
import { seedAdministration } from './seeds/administration';
import { seedApplications } from './seeds/applications';
import { seedInbox } from './seeds/inbox';
import { seedInterference } from './seeds/interference';
import { seedPreliminary } from './seeds/preliminary';
import { seedRegister } from './seeds/register';
import { seedLibrary } from './seeds/library';
import { seedRequests } from './seeds/requests';

const SEEDS: Seed[] = [
  seedAdministration,
  seedLibrary,
  seedRegister,
  seedRequests,
  seedApplications,
  seedInterference,
  seedPreliminary,
  seedInbox,
];

/** Prepares the demo's fresh database, after it is migrated and before the worker starts. */
export async function startDemo(): Promise<void> {
  process.env.SMTP_URL = await openMailbox();
  const opening = now();
  const today = todayIn('LVA');
  const scenes = SEEDS.flatMap((seed) => seed(today));
  const days = [...new Set(scenes.map(({ daysAgo }) => daysAgo))].sort((a, b) => b - a);

  await addCast();
  for (const daysAgo of days) {
    moveClockTo(morningOf(addDays(today, -daysAgo)));
    // Each letter leaves before the next scene, whose receipt would make it needless.
    for (const scene of scenes.filter((each) => each.daysAgo === daysAgo)) {
      await scene.play();
      // Months of notices to every officer would bury the letters in the mailbox. The notices themselves are kept.
      await db().mail.deleteMany({ where: { state: 'queued', kind: { not: 'letter' } } });
      await deliverAll();
    }
  }
  moveClockTo(opening);
  await catchUp();
}
