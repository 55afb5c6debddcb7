import { startInstallation, type Installation, type InstallationOptions } from './installation';

// A cold server costs more processor time than most journeys. It keeps no state of its own, so a test may take over
// the last one's, with the database emptied.

const spares = new Map<string, Installation>();

const EMPTY_ALL = `DO $$ DECLARE name text; BEGIN
  SET LOCAL session_replication_role = replica;
  FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations' LOOP
    EXECUTE format('DELETE FROM %I', name);
  END LOOP;
END $$`;

/** A running installation with no data. */
export async function takeInstallation({ parties = 'LVA,RUS', now }: Pick<InstallationOptions, 'parties' | 'now'>) {
  const spare = spares.get(parties);
  if (!spare) return startInstallation({ parties, now });
  spares.delete(parties);
  await spare.sweep();
  await spare.sql(EMPTY_ALL);
  spare.mails.length = spare.smtp.refused.length = 0;
  spare.smtp.accept();
  await spare.smtp.start();
  spare.moveClockTo(now ?? new Date());
  await spare.sweep();
  return spare;
}

export async function giveBack(installation: Installation) {
  const parties = installation.env.BORDERBAND_PARTIES;
  if (installation.isRunning() && !spares.has(parties)) spares.set(parties, installation);
  else await installation.remove();
}

export async function removeSpares() {
  await Promise.all([...spares.values()].map((spare) => spare.remove()));
  spares.clear();
}
