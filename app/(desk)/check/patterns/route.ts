import { listPatterns } from '@/lib/server/library/patterns';
import { answerJson } from '../answer-json';

export const GET = (request: Request): Promise<Response> => answerJson(request, (actor) => listPatterns(actor));
