import type { z } from 'zod';
import { LogdeckError } from '../errors';
import { MAX_PROFILE_BYTES } from '../limits';
import { checkFormulaNames, checkMessages } from './check-messages';
import { formatProblem, type Mistake, type Problem } from '../fields/problem';
import type { Profile } from './profile';
import { profileSchema } from './profile-schema';
import { YamlSource } from './yaml-source';

const MOST_PROBLEMS = 20;

const KIND_WORDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of keys and values',
  record: 'a set of keys and values',
};

export class ProfileError extends LogdeckError {
  constructor(
    origin: string,
    readonly problems: Problem[],
  ) {
    super('profile', problems.map((problem) => `${origin}, ${formatProblem(problem)}`).join('\n'));
  }
}

function profileTooLarge(origin: string): LogdeckError {
  const limit = `${MAX_PROFILE_BYTES / 2 ** 20} MiB`;
  return new LogdeckError('limit', `${origin} is over the limit of ${limit} for a profile.`);
}

/**
 * Reads a profile from YAML or JSON, or throws a `ProfileError` with the place of each mistake.
 * `origin` is the file's name, for messages and for a profile that has no name of its own.
 */
export function parseProfile(text: string, origin = 'profile'): Profile {
  if (text.length > MAX_PROFILE_BYTES) throw profileTooLarge(origin);
  const source = new YamlSource(text);
  if (source.problems.length > 0) {
    throw new ProfileError(origin, source.problems.slice(0, MOST_PROBLEMS));
  }
  const { data, error } = profileSchema.safeParse(source.data, { error: wordingOf });
  const mistakes = data
    ? [...checkMessages(data.messages, data.sections?.length), ...checkFormulaNames(data)]
    : error.issues.flatMap(mistakesOf);
  if (!data || mistakes.length > 0) {
    const problems = mistakes
      .slice(0, MOST_PROBLEMS)
      .map((mistake) => source.locate({ ...mistake, message: asSentence(mistake.message) }))
      .sort((a, b) => a.line - b.line || a.column - b.column);
    throw new ProfileError(origin, problems);
  }
  const {
    name = origin.replace(/^.*[\\/]|\.\w+$/g, ''),
    description,
    framing,
    body,
    messages,
    formulas,
    sections,
  } = data;
  const include = data.include?.map((one, k) => ({
    ...one,
    line: source.locate({ path: ['include', k], message: '' }).line,
  }));
  return { name, description, framing, body, messages, formulas, include, sections };
}

const asSentence = (text: string) => (/[.?…]$/.test(text) ? text : `${text}.`);

function wordingOf(issue: z.core.$ZodRawIssue): string | undefined {
  const key = issue.path?.at(-1);
  const subject = typeof key === 'string' ? key : key === undefined ? 'A profile' : 'This entry';
  if (issue.input === undefined)
    return key === undefined ? 'The file is empty' : `${subject} is missing`;
  switch (issue.code) {
    case 'invalid_type':
      return `${subject} must be ${KIND_WORDS[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return `${subject} must be one of ${issue.values.join(', ')}`;
    case 'too_small':
      return `${subject} must be ${issue.inclusive ? 'at least' : 'above'} ${issue.minimum}`;
    case 'too_big':
      return `${subject} must be at most ${issue.maximum}`;
    default:
      return undefined;
  }
}

function mistakesOf(issue: z.core.$ZodIssue): Mistake[] {
  const { path, message, code } = issue;
  if (code !== 'unrecognized_keys') return [{ path, message, atKey: code === 'invalid_key' }];
  return issue.keys.map((key) => ({
    path: [...path, key],
    message: `"${key}" is not a key that belongs here`,
    atKey: true,
  }));
}
