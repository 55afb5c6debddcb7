import { signIn } from 'next-auth/react';

const OBSTACLES = ['code-needed', 'code-wrong', 'too-many-attempts', 'unexpected'] as const;

/** Signs in with the form's address, password and code, and opens a page. Otherwise returns what stood in the way. */
export async function enter(form: FormData, path = '/'): Promise<(typeof OBSTACLES)[number] | 'refused' | null> {
  const answer = await signIn('credentials', {
    email: form.get('email'),
    password: form.get('password'),
    code: form.get('code') ?? '',
    redirect: false,
  });
  if (!answer?.ok || answer.error) return OBSTACLES.find((code) => code === answer?.error) ?? 'refused';
  location.assign(path);
  return null;
}
