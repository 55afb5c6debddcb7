/** The wording of mail servers and mail programs. A space stands for any white space, since lines wrap anywhere. */
const any = (...patterns: string[]): RegExp => new RegExp(patterns.join('|').replaceAll(' ', '\\s+'), 'i');
const opening = (...patterns: string[]): RegExp => new RegExp(`^[\\s*[(]*(?:${any(...patterns).source})`, 'i');

export const DAEMON = any(
  'mail(er)?[-_.\\s]?d(a?e|ae?)mon|mail delivery (sub)?(system|service)|internet mail delivery|microsoftexchange[\\da-f]{32}',
);
export const CARETAKER = any(
  'post[-_.]?master|(system|mail|e-mail) administrator|no-?reply|do-?not-?reply|(^|\\s)(bounces?|mailer|daemon|mail-?admin|admin|root)@',
  '-(admin|bounces|owner|request)@|системный администратор|почтов\\S+ (систем|сервер|служб)|sistēmas administrators|pasta (sistēma|serveris)',
);

export const PASSED_ON =
  /^\s*(\[[^\]]{0,30}\]\s*)?(re|fwd?|aw|wg|tr|atb|pārs\S{0,8}|отв(ет)?|пересл\S{0,8}|на)\.?\s?(\[\d+\])?\s?:/i;
export const PERSONAL = any(
  '(^|\\n)[^\\S\\n]{0,9}(dear (colleague|sir|madam|mr|ms|all)|(hello|hi),? (colleague|all)|good (morning|afternoon)|colleagues[,!])',
  '(best|kind|warm) regards|regards,|yours (sincerely|faithfully)|уважаемые коллеги|коллеги[,!]|добрый день|с уважением',
  'labdien|sveiki|kolēģi|ar cieņu|forwarded message|пересылаемое сообщение|pārsūtīt\\S+ ziņojum',
);

export const FAILED_SUBJECT = opening(
  'undeliver|returned (e?-?mail|message)|failure (notice|delivery)|non-?[\\s]?deliver|delivery (has )?(fail|error|problem|report|status|notification)',
  '(e?-?mail|message) (delivery )?(fail|error|returned|rejected|could not|not deliver|undeliver|status|system error)|(permanent|fatal) (delivery )?(fail|error)',
  'failed (mail|delivery|message)|error (sending|delivering)|unable to deliver|postmaster notify|notice: mail delivery|there was an error sending',
  '(ваше )?(сообщение|письмо) не (может быть |было )?доставлен|не\\s?доставлен|не уда[её]тся доставить|не удалось доставить|ошибка доставки|сбой доставки',
  'невозможно доставить|доставка (не удалась|невозможна)|(уведомление|отч[её]т) о (не|невозможности |сбое |ошибке )доставк',
  'nepiegād|nav piegādā|nevar piegādāt|neizdevās piegādāt|piegāde neizdevās|piegādes kļūda|(ziņojums|vēstule) (nav|netika) piegādāt',
  'unzustellbar|non remis|non recapitabile|no se puede entregar|onbestelbaar|não é possível entregar|olevererbart|niedostarcz|配信不能|メール(送信)?エラー',
);
export const FAILED = any(
  '(could not|couldn.t|cannot|can.t|can not|was not|wasn.t|were not|not) (be |been )?delivered|(unable|not able|n.t able|failed|failure) to (deliver|send|reach)',
  'undeliver|delivery (has |to .{1,80} )?fail|did not reach|(permanent|fatal) (fatal )?(error|failure)|failed permanently|(error|problems?|trouble) (while |occurred while )?(deliver|sending)',
  'user unknown|unknown (user|recipient|address)|no such (user|mailbox)|(mailbox|quota) (is )?(full|exceeded|unavailable)|over quota|invalid (recipient|address|user|final)',
  '(address|recipient|user|mailbox)\\S{0,3} (was )?(not found|rejected|not listed|does not exist)|(message|mail) (was|has been) (rejected|blocked|returned)|following address\\S{0,4} (had|failed)|recipients? was rejected',
  'не (может быть |было |был |были )?доставлен|недоставлен|не уда(лось|[её]тся) (выполнить )?достав|невозможно доставить|(ошибка|сбой) (при )?доставк',
  '(nav|netika) piegādāt|(nevar\\S{0,3}|neizdevās) (tikt )?piegādāt|piegāde\\s[^.]{0,80}neizdevās|nepiegādāt|送信できません|配信できません',
);
export const FINAL = any(
  'permanent(ly)? (fatal )?(error|fail)|failed permanently|giv(en|ing) up|gave up|not going to try again|no (further|more) (delivery )?attempts|will be (deleted|removed) from (the )?queue\\s*(\\n|$)',
  'retry time(out)? (exceeded|not reached)|(message|delivery time) expired|попытки\\s[^.]{0,30}прекращены|больше не будет|mēģinājumi (ir )?pārtraukti',
);

export const DELAYED_SUBJECT = opening(
  '(mail |message )?delivery (is |has been )?(delay|warning|incomplete)|delayed (mail|message|delivery)|(message|mail) (is )?(delayed|deferred)|[^:]{0,40}\\(delay(ed)?\\)',
  'warning: (message|could not|delayed)|доставка\\s[^:]{0,20}(задерж|отложен)|задержка доставки|(сообщение|письмо) (задерж|(пока|ещ[её]) не доставлен)',
  '(уведомление|предупреждение) о задержке|piegāde (ir )?(aizkav|kavējas|atlikta)|aizkavēta piegāde|(ziņojums|vēstule) (ir )?aizkavē',
);
export const DELAYED = any(
  'warning (message )?only|only a (temporary failure )?(warning|report)|(not|n.t) (need|have) to re-?send|(not|n.t) yet been delivered|(not|n.t) been delivered yet',
  '(has been|is|was) delayed|will (be )?(retr(y|ied)|keep trying|continue (to try|trying))|attempts will continue|still (being retried|trying|undelivered)',
  '(пока|ещ[её]) не (было )?доставлен|доставка\\s[^.]{0,60}(задерж|отложена)|попытки\\s[^.]{0,40}(продолж|повтор)|продолжит попытки|повторно отправлять\\s[^.]{0,20}не',
  'vēl nav piegādāt|piegāde\\s[^.]{0,60}(aizkav|kavējas)|turpinās mēģin|mēģinājumi (tiks )?turpin',
);

export const DELIVERED_SUBJECT = opening(
  '(delivered|relayed|expanded|доставлено|ретранслировано|передано|piegādāts|pārraidīts)\\s?:|successful (mail )?delivery|[^:]{0,40}\\((success|relay(ed)?)\\)',
  'return receipt|delivery (receipt|confirmation)|(уведомление|отч[её]т) (о|об успешной) доставке|(ваше )?(сообщение|письмо) (успешно )?доставлено|piegādes apstiprinājums',
);
export const DELIVERED = any(
  'successfully (delivered|relayed)|(has been|was) (delivered|relayed)|delivery to\\s[^.]{0,60}is complete|(delivered|relayed) successfully',
  '(сообщение|письмо) (было )?(успешно )?доставлено|доставка\\s[^.]{0,60}(выполнена|завершена)|(ir|tika|veiksmīgi) piegādāt',
);

export const READ_SUBJECT = opening(
  '(read|not read|read receipt|прочитано|прочтено|не прочитано|не прочтено|izlasīts|lasīts|nav (iz)?lasīts|gelesen)\\s?:|return receipt \\(displayed',
  '(уведомление о прочтении|подтверждение прочтения|(iz)?lasīšanas apstiprinājums|disposition notification)',
);
export const READ = any(
  'was (read|displayed) on|has been (read|displayed)|deleted without being read|(было|сообщение|письмо) (прочитано|прочтено|показано|открыто|удалено без)',
  'tika (iz)?lasīt|ir izlasīt|tika parādīt|wurde\\s[^.]{0,80}gelesen',
);

/** What a program puts before the subject that it answers. */
export const AUTOMATIC_SUBJECT = opening(
  'auto:|auto(matic|mated)?[-_\\s]?(reply|response|answer)\\s?([:\\])–-]|$)|out of (the )?office auto|автоматический ответ\\s?([:\\])]|$)|автоответ(чик)?\\s?([:\\])]|$)',
  'automātisk[aā] atbilde\\s?([:\\])]|$)|automatische antwort:|réponse automatique\\s?:|abwesenheitsnotiz:|自動(応答|返信)',
);
export const ABSENT = any(
  'out of (the )?office|(am|.m|be) (currently )?(away|absent)|on (annual |sick |parental )?(vacation|leave|holiday)|automat(ic|ed) (reply|response)|auto-?reply',
  'в отпуске|в командировке|отсутствую(?!т)|(вне|нет в|не в) офис|нет на (рабочем )?месте|автоматический ответ|автоответ',
  'atvaļinājumā|komandējumā|prombūtn|ārpus biroja|neesmu (birojā|darbā)|automātisk[aā] atbilde',
);

/** Where a notice's own words end and the returned message begins. */
export const RETURNED = new RegExp(
  `^[ \\t>|*=-]{0,40}(?:${
    any(
      'this is a copy of|below this line is|(the )?original (message|mail)( headers| follows| is following| as follows)?[\\s:.*=-]{0,40}$|(returned|unsent) message',
      'message headers follow|below is a copy|included is a copy|the header of the original|(received|return-path|dkim-signature):|content-type: (message/rfc822|text/rfc822)',
      '(заголовки )?исходно(е|го) (сообщени|письм)\\S[\\s:-]{0,40}$|sākotnēj\\S+ ziņojum',
    ).source
  })`,
  'im',
);
/** A bare 4.2.1 may be an item of the Arrangement, and a bare 450 a height. */
export const SERVER_REPLY = any(
  '\\b[45][0-7]\\d[\\s#-]{1,3}[45]\\.[0-7]\\.\\d|(#|status:\\s?)[45]\\.[0-7]\\.\\d|(said:|smtp;|error:|response:|<<<|[\\]>]:)\\s{0,9}[45][0-7]\\d[\\s-]',
  '\\b5[05][0-4][\\s:-]{1,3}(<|requested|user|unknown|no such|mailbox|invalid|sorry|recipient|message)',
);
export const TRANSCRIPT = /\bRCPT TO:/;
/** Servers set a failed address apart; people write it in a sentence. */
export const LISTED_ADDRESS = /(?:^|:)[ \t*<]{0,20}[^\s@]{1,64}@\S/m;
export const AWAY_MYSELF = any(
  'i( am|.m| will be) (currently |now )?(away|absent|out of|on (annual )?(vacation|leave|holiday))|this is an automat(ic|ed) (reply|response)',
  '((?<![а-я])я|нахожусь|буду) (сейчас )?в (отпуске|командировке)|отсутствую(?!т)|это автоматический ответ|(esmu|atrodos|būšu) (atvaļinājumā|komandējumā|prombūtnē|ārpus biroja)',
);
