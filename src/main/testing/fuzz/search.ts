import { dice } from '../../../shared/testing/damage';
import { MAX_INPUT_BYTES, pick } from './mutate';
import { outcomeOf } from './target';

const MAX_KEPT_INPUTS = 2000;
const MAX_KEPT_BYTES = 8192;
const SHRINK_TRIES = 2000;

/** A message without what it quotes or counts, so that it stands for a place in the parser. */
const shapeOf = (text) => text.slice(0, 200).replace(/"[^]*"|\d+/g, '');

/** The kind of error and the line that threw it. Where a stack overflows is chance. */
function faultOf(error) {
  const { name, message, stack } = error.cause ?? error;
  return message.includes('call stack') ? message : `${name} ${/^ +at .*\.ts:\d+/m.exec(stack)}`;
}

/** Cuts ever smaller stretches out of an input, while it `stillFails`. */
function shrink(input, stillFails) {
  let tries = 0;
  for (let size = input.length >> 1; size > 0; size >>= 1) {
    for (let at = 0; at < input.length && tries++ < SHRINK_TRIES;) {
      const shorter = Buffer.concat([input.subarray(0, at), input.subarray(at + size)]);
      if (stillFails(shorter)) input = shorter;
      else at += size;
    }
  }
  return input;
}

/**
 * Runs mutated inputs without end, and yields after each: with a finding, if it met a new fault.
 * An input with a new outcome is kept to be mutated further. `watch` is told of each before it runs.
 */
export function* search(target, seeds, seed, watch = () => {}) {
  const roll = dice(seed);
  const kept = [...seeds];
  const seen = new Set();
  const attempt = (input) => {
    watch(input);
    try {
      return { shape: shapeOf(outcomeOf(target.run, input)) };
    } catch (error) {
      return { shape: faultOf(error), error };
    }
  };
  for (;;) {
    let input = pick(roll, roll(2) ? seeds : kept);
    for (let changes = pick(roll, [1, 1, 1, 2, 3, 6]); changes > 0; changes--) {
      input = target.mutate(roll, input, pick(roll, seeds)).subarray(0, MAX_INPUT_BYTES);
    }
    const { shape, error } = attempt(input);
    const isNew = !seen.has(shape);
    seen.add(shape);
    if (isNew && error) {
      input = shrink(input, (shorter) => attempt(shorter).shape === shape);
      yield { input, fault: attempt(input).error?.stack ?? error.stack };
      continue;
    }
    if (isNew && input.length <= MAX_KEPT_BYTES && kept.length < MAX_KEPT_INPUTS) kept.push(input);
    yield undefined;
  }
}
