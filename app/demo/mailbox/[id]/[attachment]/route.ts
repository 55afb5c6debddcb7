import { notFound } from 'next/navigation';
import { onlyInDemo } from '@/app/_demo/only-in-demo';
import { fileResponse } from '@/app/_server/http';
import { findMessage } from '@/lib/server/demo/mailbox';

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ id: string; attachment: string }> },
): Promise<Response> {
  await onlyInDemo();
  const { id, attachment } = await params;
  return fileResponse(findMessage(id)?.attachments[Number(attachment)] ?? notFound());
}
