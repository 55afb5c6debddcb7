import type { ReactNode } from 'react';
import { getWords } from '@/app/_server/words';
import { addressOf } from '@/app/_ui/address';
import { Field, Select } from '@/app/_ui/fields';
import { Link } from '@/app/_ui/link';
import { MAIL_STATES } from '@/lib/server/mail/mail-state';
import { MAIL_KINDS, type Outbox } from '@/lib/server/mail/outbox';

interface Props {
  query: Record<string, string | undefined>;
  counts: Outbox['counts'];
}

export async function Filters({ query: { state, kind, search }, counts }: Props): Promise<ReactNode> {
  const { t } = await getWords();
  const tabs = [
    { value: undefined, label: t('outbox.all'), count: MAIL_STATES.reduce((sum, each) => sum + counts[each], 0) },
    ...MAIL_STATES.map((value) => ({ value, label: t(`outbox.state.${value}`), count: counts[value] })),
  ];
  const kinds = MAIL_KINDS.map((value) => ({ value, label: t(`outbox.kind.${value}`) }));
  return (
    <div className="space-y-3 print:hidden">
      <nav aria-label={t('outbox.states')} className="flex flex-wrap gap-2">
        {tabs.map(({ value, label, count }) => (
          <Link
            key={label}
            href={addressOf('/outbox', { state: value, kind, search })}
            aria-current={value === state ? 'page' : undefined}
            className={`button button-small ${value === state ? 'button-primary' : ''}`}
          >
            {t('outbox.filter', { label, count })}
          </Link>
        ))}
      </nav>
      <form key={`${kind}/${search}`} role="search" action="/outbox" className="flex flex-wrap items-end gap-3">
        {state && <input type="hidden" name="state" value={state} />}
        <Field
          name="search"
          type="search"
          maxLength={200}
          label={t('outbox.search')}
          defaultValue={search}
          className="w-72 max-w-full"
        />
        <Select
          name="kind"
          label={t('outbox.column.kind')}
          defaultValue={kind}
          choices={[{ value: '', label: t('outbox.anyKind') }, ...kinds]}
        />
        <button className="button">{t('outbox.apply')}</button>
      </form>
    </div>
  );
}
