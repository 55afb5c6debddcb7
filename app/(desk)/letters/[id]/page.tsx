import type { ReactNode } from 'react';
import { load } from '@/app/_server/actor';
import { getWords } from '@/app/_server/words';
import { addressOf } from '@/app/_ui/address';
import { Badge } from '@/app/_ui/badge';
import { Facts } from '@/app/_ui/facts';
import { LetterText } from '@/app/_ui/letter-preview';
import { Link } from '@/app/_ui/link';
import { PageFrame } from '@/app/_ui/page-frame';
import { Section } from '@/app/_ui/section';
import { pageOfCase } from '@/lib/record/paths';
import { getLetter, type WholeLetter } from '@/lib/server/cases/letter-book/get-letter';
import { FileLinks } from '../../cases/_parts/file-links';
import { MailBadge } from '../../outbox/mail-badge';

function correctionPage({ id, answers, isOrdinary, cases }: WholeLetter): string {
  if (answers) return addressOf('/letters/answer', { corrects: id });
  const { kind, reference, acts } = cases[0]!;
  return `/${kind === 'request' && !isOrdinary ? 'requests' : 'cases'}/${reference}/correct?number=${acts[0]}`;
}

export default async function LetterPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const words = await getWords();
  const { t } = words;
  const { id } = await params;
  const letter = await load((actor) => getLetter(actor, id, words));
  const { subject, direction, operator, party, answers, mail, files, text } = letter;
  return (
    <PageFrame
      narrow
      title={subject}
      mark={letter.voided && <Badge tone="warn">{t('cases.void')}</Badge>}
      back={{ href: '/letters', label: t('letterBook.title') }}
      actions={
        letter.mayCorrect && (
          <Link className="button" href={correctionPage(letter)}>
            {t('letterBook.correct')}
          </Link>
        )
      }
    >
      <Section title={t('letterBook.particulars')}>
        <Facts
          facts={[
            [t('letterBook.column.direction'), t(`letterBook.direction.${direction}`)],
            [t('letterBook.column.sender'), (direction === 'in' && operator) || t(`party.${party}`)],
            [t('letterBook.column.on'), words.day(letter.on)],
            [t('letterBook.column.letter'), letter.letter],
            [t('letterBook.column.inReplyTo'), letter.inReplyTo.join(', ')],
            [t('letterBook.answers'), answers && t('letterBook.sum', answers)],
            [
              t('letterBook.column.cases'),
              letter.cases.map((each) => (
                <Link key={each.reference} className="mr-3 inline-block" href={pageOfCase(each)}>
                  {each.reference}
                </Link>
              )),
            ],
            [
              t('letterBook.column.mail'),
              mail && (
                <>
                  <MailBadge mail={mail} /> <Link href={`/outbox/${mail.id}`}>{t('request.inOutbox')}</Link>
                </>
              ),
            ],
            [
              t('letterBook.files'),
              files.length > 0 &&
                files.map((file) => <FileLinks key={file.sha256} reference={file.reference} files={[file]} />),
            ],
          ]}
        />
      </Section>
      {text && (
        <Section title={t('ordinaryLetter.text')}>
          <LetterText text={text} label={subject} />
        </Section>
      )}
    </PageFrame>
  );
}
