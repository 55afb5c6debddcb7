import { admit, type SignIn } from '../accounts/sign-in';
import { db } from '../database/client';
import { settings } from '../platform/settings';

/** Signs in with no password, in the demo alone. */
export async function signInToDemo(email: string): Promise<SignIn | null> {
  const user = settings().demo ? await db().user.findUnique({ where: { email } }) : null;
  return user && admit(user, true);
}
