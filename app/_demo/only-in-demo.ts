import { notFound } from 'next/navigation';
import { connection } from 'next/server';
import { settings } from '@/lib/server/platform/settings';

export async function onlyInDemo(): Promise<void> {
  await connection();
  if (!settings().demo) notFound();
}
