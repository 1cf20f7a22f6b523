import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { LogdeckError, toFailure } from '../../../shared/errors';
import { MAX_PROFILE_BYTES } from '../../../shared/limits';
import { combineProfiles } from '../../../shared/profiles/combine-profiles';
import { parseProfile } from '../../../shared/profiles/parse-profile';
import type { Include, Profile } from '../../../shared/profiles/profile';
import { MAX_INCLUDES } from '../../../shared/profiles/profile-schema';
import { readDefinition } from '../../../shared/profiles/read-definition';
import { writeProfile } from '../../../shared/profiles/write-profile';
import { plural } from '../../../shared/units';
import { readLegacyText, readText } from '../../engine/files/read-text';
import { BUILT_IN_PROFILES } from './built-in-profiles';

/** A definition and all that it includes. */
const MAX_DEFINITION_BYTES = 4 * MAX_PROFILE_BYTES;
const TOLD_WARNINGS = 5;

export interface LoadedProfile {
  profile: Profile;
  /** As YAML or JSON, which needs no other file. */
  text: () => string;
  /** The file's own text, where that differs since it includes others. An edit goes into this. */
  written?: string;
  /** What it was read from. */
  files: string[];
  /** What is wrong in its definitions and was read past, each with its file and line. */
  warnings: string[];
}

/** The files that lead to an include, and how many includes the first has come to so far. */
interface Trail {
  files: string[];
  count: { includes: number };
}

/**
 * A built-in profile, a profile's file or a definition such as a DBC. A built-in's name wins over a
 * file of that name, which `./ubx` still reaches. `origin` names the file in mistakes.
 */
export function openProfile(nameOrFile: string, origin = nameOrFile): LoadedProfile {
  return open(nameOrFile, origin, { files: [], count: { includes: 0 } });
}

export const loadProfile = (nameOrFile: string): Profile => openProfile(nameOrFile).profile;

export function profileOfText(text: string): LoadedProfile {
  return withIncludes(text, 'profile', '.', { files: [], count: { includes: 0 } });
}

/** As many as a command should print before its results. */
export function firstWarnings(warnings: string[]): string[] {
  if (warnings.length <= TOLD_WARNINGS + 1) return warnings;
  const more = plural(warnings.length - TOLD_WARNINGS, 'more warning');
  return [...warnings.slice(0, TOLD_WARNINGS), `"logdeck profile show" lists ${more}.`];
}

function open(source: string, origin: string, { files, count }: Trail): LoadedProfile {
  const builtIn = BUILT_IN_PROFILES.get(source.toLowerCase());
  if (builtIn) return { profile: builtIn.profile(), text: builtIn.text, files: [], warnings: [] };
  if (/^[\w-]*$/.test(source) && !existsSync(source)) {
    throw new LogdeckError(
      'usage',
      `There is no profile "${source}".`,
      `Give a file, or one of ${[...BUILT_IN_PROFILES.keys()].join(', ')}.`,
    );
  }
  if (/\.proto$/i.test(source)) {
    throw new LogdeckError(
      'usage',
      `${origin} does not say which ids hold its types.`,
      'Make a profile of it with "logdeck profile from-proto", or drop it on the window.',
    );
  }
  const defined = openDefinition(source);
  if (defined) return defined;
  const text = readText(source, MAX_PROFILE_BYTES);
  const trail = { files: [...files, resolve(source)], count };
  const loaded = withIncludes(text, origin, dirname(source), trail);
  return { ...loaded, files: [source, ...loaded.files] };
}

function withIncludes(text: string, origin: string, folder: string, trail: Trail): LoadedProfile {
  const own = parseProfile(text, origin);
  if (!own.include) return { profile: own, text: () => text, files: [], warnings: [] };
  const placeOf = ({ line }: Include): string => `${origin}, line ${line}`;
  const parts = own.include.map((include) => {
    const { from } = include;
    const isBuiltIn = BUILT_IN_PROFILES.has(from.toLowerCase());
    const source = isBuiltIn ? from : resolve(folder, from.replaceAll('\\', '/'));
    try {
      if (trail.files.includes(source)) throw new Error(`${from} includes itself.`);
      if (++trail.count.includes > MAX_INCLUDES) {
        throw new Error(`This is over the limit of ${MAX_INCLUDES} includes in all.`);
      }
      return { include, ...open(source, source, trail) };
    } catch (error) {
      const { message, tip } = toFailure(error);
      throw new LogdeckError('profile', `${placeOf(include)}: ${message}`, tip);
    }
  });
  const warnings: string[] = [];
  const profile = combineProfiles(own, parts, (include, message) =>
    warnings.push(`${placeOf(include)}: ${message}`),
  );
  return {
    profile,
    text: lazyText(profile),
    written: text,
    files: [...new Set(parts.flatMap(({ files }) => files))],
    warnings: [...new Set([...warnings, ...parts.flatMap((part) => part.warnings)])],
  };
}

function openDefinition(first: string): LoadedProfile | undefined {
  const [files, warnings]: string[][] = [[], []];
  let size = 0;
  const profile = readDefinition(first, {
    read(file, { maxBytes = MAX_PROFILE_BYTES, codePage } = {}) {
      const read = readLegacyText(file, maxBytes);
      const rival = codePage && read.guess?.codePage !== codePage ? read.guess : undefined;
      const { text } = rival ? readLegacyText(file, maxBytes, codePage) : read;
      if (rival) {
        const [line] = rival.lines;
        warnings.push(
          `${file}, line ${line}: This is read as ${codePage}, but may be ${rival.codePage}. If so, save the file as UTF-8.`,
        );
      }
      files.push(file);
      if ((size += text.length) <= MAX_DEFINITION_BYTES) return text;
      const limit = `${MAX_DEFINITION_BYTES / 2 ** 20} MiB`;
      throw new LogdeckError('limit', `With its includes, ${first} is over the limit of ${limit}.`);
    },
    resolve: (name, file) => resolve(dirname(file), name.replaceAll('\\', '/')),
    warn: (warning) => warnings.push(warning),
  });
  return profile && { profile, text: lazyText(profile), files, warnings };
}

function lazyText(profile: Profile): () => string {
  let text: string | undefined;
  return () => (text ??= writeProfile(profile));
}
