import { forgetLayout, recallLayouts, rememberLayout } from '@/lib/server/layouts/remembered-layouts';
import { answerJson } from '../answer-json';

export const GET = (request: Request): Promise<Response> => answerJson(request, recallLayouts);
export const PUT = (request: Request): Promise<Response> => answerJson(request, rememberLayout);
export const DELETE = (request: Request): Promise<Response> => answerJson(request, forgetLayout);
