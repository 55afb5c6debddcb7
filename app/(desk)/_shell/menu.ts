import type { MessageKey } from '@/lib/i18n/words';
import type { Actor } from '@/lib/server/accounts/actor';
import { isAdmin, isStaff } from '@/lib/server/accounts/roles';

export interface MenuGroup {
  title?: MessageKey;
  links: { href: string; label: MessageKey }[];
}

type Entry = [href: string, label: MessageKey, shownTo?: (actor: Actor) => boolean];

const MENU: { title?: MessageKey; entries: Entry[] }[] = [
  {
    entries: [
      ['/', 'menu.home'],
      ['/check', 'menu.check'],
      ['/requests', 'menu.requests', isStaff],
      ['/applications', 'application.title'],
      ['/preliminary', 'preliminary.title'],
      ['/interference', 'interference.title', isStaff],
      ['/letters', 'letterBook.title', isStaff],
    ],
  },
  {
    entries: [
      ['/register', 'register.title'],
      ['/library', 'library.title'],
      ['/arrangement', 'arrangement.title'],
      ['/account', 'account.title'],
    ],
  },
  {
    title: 'menu.administration',
    entries: [
      ['/admin/users', 'menu.users', isAdmin],
      ['/admin/operators', 'operatorAdmin.title', isAdmin],
      ['/admin/contacts', 'menu.contacts', isAdmin],
      ['/admin/status', 'statusPage.title', isAdmin],
      ['/admin/audit', 'audit.title', isAdmin],
    ],
  },
];

export function menuFor(actor: Actor): MenuGroup[] {
  return MENU.map(({ title, entries }) => ({
    title,
    links: entries.filter(([, , shownTo]) => shownTo?.(actor) ?? true).map(([href, label]) => ({ href, label })),
  })).filter(({ links }) => links.length > 0);
}
