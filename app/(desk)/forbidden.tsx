import type { ReactNode } from 'react';
import { DeadEnd } from '@/app/_ui/dead-end';

export default function Forbidden(): ReactNode {
  return <DeadEnd kind="forbidden" />;
}
