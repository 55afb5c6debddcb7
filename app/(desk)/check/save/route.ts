import { saveCheck } from '@/lib/server/checks/kept/saved';
import { answerParts } from '../work/parts';

export function POST(request: Request): Promise<Response> {
  return answerParts(request, saveCheck);
}
