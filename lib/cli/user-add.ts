import { INVITATION_LIFETIME_DAYS, newPasswordLink } from '@/lib/server/accounts/password-link';
import { issueToken } from '@/lib/server/accounts/tokens';
import { createUser, newUserSchema } from '@/lib/server/accounts/users';
import { audit, commandLine } from '@/lib/server/audit/audit';
import { inTransaction } from '@/lib/server/database/client';
import { parseInput } from '@/lib/server/platform/input';
import { hostedParties } from '@/lib/server/installation/hosted-parties';
import { withDatabase } from '@/lib/server/runtime/with-database';
import { commandWords } from './words';

export async function runUserAdd({ token: wantsToken, ...given }: { token?: boolean }): Promise<void> {
  const { t } = commandWords();
  const user = parseInput(newUserSchema, given);
  await withDatabase(async () => {
    const { link, token } = await inTransaction(async (tx) => {
      const by = commandLine(user.party);
      const userId = await createUser(tx, user, { by });
      if (wantsToken) await audit(tx, by, { code: 'token-created', subject: user.email });
      return {
        link: await newPasswordLink(tx, userId),
        token: wantsToken && (await issueToken(tx, { userId, kind: 'api', label: 'borderband user add' })),
      };
    });
    if (!(await hostedParties()).includes(user.party))
      console.error(t('commands.userOfUnhostedParty', { party: { party: user.party } }));
    console.log(`${t('commands.userAdded', { name: user.name, days: INVITATION_LIFETIME_DAYS })}\n${link}`);
    if (token) console.log(`${t('commands.token')}\n${token}`);
  });
}
