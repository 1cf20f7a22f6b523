import { readFileSync } from 'node:fs';

/** Each `js` block of a page as a file, with the `text` block under it as what it must print. */
export function examplesOf(page) {
  const blocks = readFileSync(page, 'utf8').matchAll(/```js\n(.*?)```\n(?:\n```text\n(.*?)```)?/gs);
  return [...blocks].map(([, code, output = ''], k) => {
    const file = `example-${k + 1}.${code.includes('require(') ? 'cjs' : 'mjs'}`;
    return { file, code, output };
  });
}
