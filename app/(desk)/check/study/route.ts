import { z } from 'zod';
import { parseInput } from '@/lib/server/platform/input';
import { answerJson } from '../answer-json';
import { answer, QUESTIONS } from './answers';

const query = z.object({ question: z.enum(QUESTIONS) });

export function POST(request: Request): Promise<Response> {
  return answerJson(request, (actor, subject) => {
    const { question } = parseInput(query, { question: new URL(request.url).searchParams.get('question') });
    return answer(actor, question, subject);
  });
}
