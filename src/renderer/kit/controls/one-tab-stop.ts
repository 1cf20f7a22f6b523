const CONTROLS = ':is(button, input):enabled';
/** Up and Down pass these by, to reach the next entry. */
const BESIDE_ENTRY = '.side-actions *, [data-beside-entry] *';

/**
 * A `ref` that makes a list one Tab stop. Up and Down go from entry to entry, and Left and Right
 * through every control. After a click, arrows go on stepping through records.
 */
export function oneTabStop(list: HTMLElement | null): (() => void) | undefined {
  if (!list) return undefined;
  let current: HTMLElement | undefined;
  let isByPointer = false;
  const controls = (): HTMLElement[] => [...list.querySelectorAll<HTMLElement>(CONTROLS)];
  const assign = (): void => {
    const all = controls();
    const stop = all.find((control) => control === current) ?? all[0];
    for (const control of all) {
      const index = control === stop ? 0 : -1;
      if (control.tabIndex !== index) control.tabIndex = index;
    }
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (isByPointer || event.shiftKey || event.ctrlKey || event.altKey || event.metaKey) return;
    const all = controls();
    const at = all.indexOf(event.target as HTMLElement);
    const isEntry = (control: HTMLElement): boolean => !control.matches(BESIDE_ENTRY);
    const targets: Record<string, HTMLElement | undefined> = {
      ArrowDown: all.slice(at + 1).find(isEntry),
      ArrowUp: all
        .slice(0, at + 1)
        .filter(isEntry)
        .at(-2),
      ArrowRight: all[at + 1],
      ArrowLeft: all[at - 1],
      Home: all[0],
      End: all.findLast(isEntry),
    };
    if (at < 0 || !(event.key in targets)) return;
    event.preventDefault();
    targets[event.key]?.focus();
  };
  const onFocus = ({ target }: FocusEvent): void => {
    current = target as HTMLElement;
    isByPointer = !current.matches(':focus-visible');
    assign();
  };

  const controller = new AbortController();
  list.addEventListener('keydown', onKeyDown, controller);
  list.addEventListener('focusin', onFocus, controller);
  const observer = new MutationObserver(assign);
  observer.observe(list, { childList: true, subtree: true, attributeFilter: ['disabled'] });
  assign();
  return () => {
    controller.abort();
    observer.disconnect();
  };
}
