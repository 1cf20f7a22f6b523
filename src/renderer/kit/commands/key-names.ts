const isMac = navigator.userAgent.includes('Mac OS');
const SYMBOLS: Record<string, string> = {
  Left: '←',
  Right: '→',
  Up: '↑',
  Down: '↓',
  '-': '−',
  Escape: 'Esc',
};

/** A key press as `Command.keys` spell it. */
export function keyName(event: KeyboardEvent): string {
  const withCtrl = isMac ? event.metaKey : event.ctrlKey;
  // In another script, a shortcut's letter is known by its place on the keyboard.
  const isForeignLetter = withCtrl && event.key > '\x7f' && event.code.startsWith('Key');
  const key = isForeignLetter
    ? event.code.slice(3)
    : event.key.replace('Arrow', '').replace(' ', 'Space');
  const isSymbol = /^[^\p{L}]$/u.test(key);
  const modifiers = [
    withCtrl && 'Ctrl',
    event.altKey && 'Alt',
    event.shiftKey && !isSymbol && 'Shift',
  ];
  return [...modifiers, key.length === 1 ? key.toUpperCase() : key].filter(Boolean).join('+');
}

export function showKeys(keys: string): string {
  return keys
    .replace(/\w+$|-$/, (key) => SYMBOLS[key] ?? key)
    .replace('Ctrl+', isMac ? '⌘' : 'Ctrl+');
}

/** Only these are a command's even while text is being typed, or go into the native menu. */
export function isGlobalKey(keys: string): boolean {
  if (/^Ctrl\+(Shift\+)?[ACVXYZ]$/.test(keys)) return false;
  return /^Ctrl\+(Shift\+)?.$|(^|\+)F\d+$/.test(keys);
}
