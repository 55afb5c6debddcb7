const HERE = 'http://borderband.invalid';

/** The page to open after signing in. Whatever a browser could read as another site becomes the home page. */
export function returnPath(asked: string | null | undefined): string {
  const url = asked?.startsWith('/') ? URL.parse(asked, HERE) : null;
  if (url?.origin !== HERE || url.pathname.startsWith('//')) return '/';
  // Next's own mark on a navigation.
  url.searchParams.delete('_rsc');
  return url.pathname + url.search;
}
