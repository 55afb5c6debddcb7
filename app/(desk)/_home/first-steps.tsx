import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { Badge } from '@/app/_ui/badge';
import { Link } from '@/app/_ui/link';
import { Section } from '@/app/_ui/section';
import type { Actor } from '@/lib/server/accounts/actor';
import { isAdmin } from '@/lib/server/accounts/roles';
import { firstSteps } from '@/lib/server/installation/first-steps';

const STEPS = [
  ['contacts', '/admin/contacts'],
  ['mail', '/admin/contacts'],
  ['users', '/admin/users'],
  ['register', '/register/import'],
  ['request', '/check'],
] as const;

/** Leads a new installation's administrator to the first request, and then goes away. */
export async function FirstSteps({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { t } = await getWords();
  const done = isAdmin(actor) && (await firstSteps(actor));
  if (!done) return null;
  return (
    <Section title={t('firstSteps.title')} hint={t('firstSteps.hint')}>
      <ol>
        {STEPS.map(([step, href]) => (
          <li
            key={step}
            className="border-line flex items-baseline justify-between gap-4 border-t py-2.5 text-sm last:pb-0"
          >
            <div className="min-w-0">
              <Link href={href} className="font-medium">
                {t(`firstSteps.${step}`)}
              </Link>
              <p className="text-muted">{t(`firstSteps.${step}Hint`)}</p>
            </div>
            {done[step] && <Badge tone="good">{t('firstSteps.done')}</Badge>}
          </li>
        ))}
      </ol>
    </Section>
  );
}
