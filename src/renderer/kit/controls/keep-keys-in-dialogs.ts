import { useDialogs } from './dialogs';

/** How many dialogs were open when each key that is held went down. */
const depthAtPress = new Map<string, number>();

/** Whether a dialog has opened or closed since this key went down. */
export function isStrayKey({ code }: KeyboardEvent): boolean {
  const depth = useDialogs.getState().length;
  return (depthAtPress.get(code) ?? depth) !== depth;
}

/**
 * One press of a key is several events. If the first closes a dialog, the rest would go to whatever
 * had the focus before, and press it. So would the repeats of a key that is held.
 */
export function keepKeysInDialogs(signal: AbortSignal): void {
  const guard = (event: KeyboardEvent): void => {
    const depth = useDialogs.getState().length;
    const isPress = event.type === 'keydown' && !event.repeat;
    if (isPress) depthAtPress.set(event.code, depth);
    // A dialog that has just opened takes the focus a frame later.
    const isBehind = depth > 0 && (event.target as Element).closest('.app') !== null;
    const isActivation = event.key === 'Enter' || event.key === ' ';
    if (isStrayKey(event) || (isBehind && isActivation)) {
      event.preventDefault();
      event.stopPropagation();
    }
    if (event.type === 'keyup') depthAtPress.delete(event.code);
  };
  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    addEventListener(type, guard, { signal, capture: true });
  }
}
