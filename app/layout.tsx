import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { DemoBar } from './_demo/demo-bar';
import { getWords } from './_server/words';
import { WordsProvider } from './_ui/words';
import './globals.css';

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  // Every page depends on the installation, so none may be rendered at build time.
  await connection();
  const { locale } = await getWords();
  return (
    <html lang={locale}>
      <body>
        <WordsProvider locale={locale}>
          <DemoBar />
          {children}
        </WordsProvider>
      </body>
    </html>
  );
}
