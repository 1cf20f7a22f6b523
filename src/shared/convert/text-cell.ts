/** Text in quotes where it needs them, and after an apostrophe where it would start a formula. */
export function textCell(text: string): string {
  const safe = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
  // Semicolons and tabs separate cells in some locales, where a formula could start after one.
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
