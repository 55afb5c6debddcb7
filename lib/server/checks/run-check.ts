import { checkStations } from '@/lib/compliance/check';
import type { StationResult } from '@/lib/compliance/result';
import type { Station } from '@/lib/compliance/station';
import type { Actor } from '../accounts/actor';
import { checkContext } from './check-context';

/** Article 2 for any role. Nothing is stored. */
export async function runCheck(actor: Actor, stations: Station[]): Promise<StationResult[]> {
  return checkStations(stations, await checkContext(actor.party));
}
