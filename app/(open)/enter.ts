import { signIn } from 'next-auth/react';

/** Signs in with the form's address and password and opens a page. False if they are not accepted. */
export async function enter(form: FormData, path = '/'): Promise<boolean> {
  const answer = await signIn('credentials', {
    email: form.get('email'),
    password: form.get('password'),
    redirect: false,
  });
  if (!answer?.ok || answer.error) return false;
  location.assign(path);
  return true;
}
