import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { onlyCleanup } from '../scripts/lint/only-cleanup.mjs';

const config = {
  languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  plugins: { ours: { rules: { onlyCleanup } } },
  rules: { 'ours/onlyCleanup': 'error' },
};

test.for([
  ['useEffect(() => { if (!row) return list.scrollTo(); })', ['returns']],
  ['useEffect(() => box?.focus())', ['returns']],
  ['React.useLayoutEffect(function () { return scrollTo(); })', ['returns']],
  ['useEffect(async () => {})', ['returns']],
  ['const run = () => scrollTo(); useEffect(run)', ['returns']],
  ['useEffect(props.run)', ['unseen']],
  ['<p ref={(box) => box?.focus()} />', ['returns']],
  ['<p ref={shown ? show : undefined} />; function show(box) { return box.scrollIntoView(); }', ['returns']],
  ['const show = useCallback((box) => box.focus(), []); <p ref={show} />', ['returns']],
  ['useEffect(() => { if (!row) return; rows.map((row) => { return row.id; }); return () => stop(); })', []],
  ['useEffect(() => () => reader.close())', []],
  ['const box = useRef(); <p ref={box} onClick={() => box.current.focus()} />', []],
])('%s', ([source, faults]) => {
  expect(new Linter().verify(source, config).map(({ messageId }) => messageId)).toEqual(faults);
});
