/** A message's name, then names of fields and indexes of elements. */
export type PathSteps = (string | number)[];

const PLAIN_NAME = String.raw`[\p{L}_][\p{L}\p{M}\p{N}_]*`;
const NAME = `(?:${PLAIN_NAME}|\`[^\`]+\`)`;
const INDEX = String.raw`\[\s*\d+\s*\]`;

/** The source of a regular expression (flag `u`) for `NAV_SAT.svs[2].cno` and ``Oven.`t °C` ``. */
export const PATH_PATTERN = String.raw`${NAME}(?:\.${NAME}|${INDEX})*`;

const IS_PLAIN = new RegExp(`^${PLAIN_NAME}$`, 'u');
const IS_PATH = new RegExp(`^${PATH_PATTERN}$`, 'u');
const STEP = new RegExp(`${NAME}|${INDEX}`, 'gu');

export function formatPath(steps: PathSteps): string {
  return steps
    .map((step, i) => {
      if (typeof step === 'number') return `[${step}]`;
      return (i ? '.' : '') + (IS_PLAIN.test(step) ? step : `\`${step}\``);
    })
    .join('');
}

export function parsePath(text: string): PathSteps | undefined {
  if (!IS_PATH.test(text)) return undefined;
  return Array.from(text.matchAll(STEP), ([step]) =>
    step.startsWith('[') ? Number(step.slice(1, -1)) : step.replaceAll('`', ''),
  );
}
