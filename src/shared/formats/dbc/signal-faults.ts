import { MAX_NESTING } from '../../limits';
import { MAX_SIGNAL_BITS, type Signal } from './signal';

/** Why a signal cannot be read, in words that follow its name. `all` has its message's by name. */
export function faultOf(signal: Signal, all: Map<string, Signal>): string | undefined {
  let link = signal;
  for (let depth = 0; depth <= MAX_NESTING; depth++) {
    const own = ownFault(link);
    if (own) return link === signal ? own : `depends on ${link.name}, which ${own}`;
    if (!link.when) return undefined;
    const multiplexer = all.get(link.when.signal);
    if (!multiplexer) return `depends on ${link.when.signal}, which this message does not have`;
    link = multiplexer;
  }
  return `has multiplexers that go in a circle, or over ${MAX_NESTING} deep`;
}

function ownFault({ width, type }: Signal): string | undefined {
  if (type === 'float' && width !== 32 && width !== 64) {
    return `is a float of ${width} bits, not of 32 or 64`;
  }
  if (width >= 1 && width <= MAX_SIGNAL_BITS) return undefined;
  return `has ${width} bits, not 1 to ${MAX_SIGNAL_BITS}`;
}
