import type { ReactNode } from 'react';

export function Logo(): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 text-lg font-semibold tracking-tight">
      <svg aria-hidden viewBox="0 0 32 32" className="size-7" fill="none" strokeWidth="2.4" strokeLinecap="round">
        <rect width="32" height="32" rx="7" fill="#1a56a0" />
        <path d="M11 11.5a6.5 6.5 0 0 1 0 9M15 8a11.5 11.5 0 0 1 0 16" stroke="#fff" />
        <circle cx="7" cy="16" r="2" fill="#fff" />
        <path d="M25 5v22" stroke="#ffd27a" strokeDasharray="3 4.5" />
      </svg>
      Borderband
    </span>
  );
}
