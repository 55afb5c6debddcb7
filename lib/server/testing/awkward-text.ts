/** Texts that mean something to a spreadsheet, HTML, XML, SQL, ICU, iCalendar, a mail header or a path. */
export const AWKWARD = {
  formula: '=1+1 "Kārsava", Себеж',
  markup: '<img src=x onerror=alert(1)> &amp; ]]>',
  syntax: "'; -- {a} %s \\n ../x; Bcc: b@x.example",
};
