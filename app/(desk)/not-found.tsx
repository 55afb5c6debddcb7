import type { ReactNode } from 'react';
import { DeadEnd } from '@/app/_ui/dead-end';

export default function NotFound(): ReactNode {
  return <DeadEnd kind="notFound" />;
}
