import type { ReactNode } from 'react';
import { DeadEnd } from './_ui/dead-end';

export default function NotFound(): ReactNode {
  return (
    <main className="p-4">
      <DeadEnd kind="notFound" />
    </main>
  );
}
