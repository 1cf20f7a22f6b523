const METRIC = String.raw`[nuµμmcdhkMG]?(?:m|s|g|V|A|W|Hz|Pa|N|J|T|l|L|Wh|Ah|Ohm|ohm|Ω|bar|rad|deg|bps)`;
const OTHER =
  'sec|msec|usec|min|h|K|°[CF]?|deg ?[CF]|%(?:RH)?|ppm|rpm|RPM|dps|dB[mi]?|dB-?Hz|psi|Nm|lx|lux|ft|kn|mph|kph|gauss|' +
  '(?:milli|micro|nano|centi|kilo)?(?:seconds|met(?:er|re)s|volts|amps|amperes|watts|grams)|' +
  'degrees|radians|minutes|hours|knots|bytes|percent|[Cc]elsius|litres|liters';
const RUSSIAN = '(?:мк|[нмскМГ])?(?:м|с|г|В|А|Вт|Гц|Па|Н|Ом)|сек|мин|ч|град|рад|об|дБм?|°С';
const FACTOR = String.raw`(?:${METRIC}|${OTHER}|${RUSSIAN})(?:\^-?\d|[23²³])?`;
/** A count of steps keeps its step, as in `0.1 deg`: the value is shown as it was sent. */
const UNIT = String.raw`((?:(?:\d+(?:[.,]\d+)?(?:e-?\d+)?) ?|1/)?${FACTOR}(?: ?[/*·] ?${FACTOR}){0,3})`;

/** Where people put a unit. A word elsewhere in a sentence is not taken for one. */
const PLACES = [
  `^${UNIT}(?:\\.?$|[,;:] )`,
  `\\[${UNIT}\\]`,
  `\\(${UNIT}\\)`,
  `(?:^|[ (])(?:in|[Uu]nits? ?[:=]|цмр) ?${UNIT}(?:\\.?$|[,;)]|\\. | \\()`,
  `(?:, |; |: | - )${UNIT}\\.?$`,
].map((source) => new RegExp(source, 'u'));

/** With such a factor in the comment, the unit that it names is not the value's. */
const SCALED =
  /[*×] ?\d|\d ?[*×]|\bx ?10|10x|\/ ?\d|10\^|\bscal|\btimes\b|\bLSB\b|\bQ\d|multipl|divid/i;
const LONGEST_COMMENT = 300;

/** The unit that a member's comment states, such as `// m/s` or `///< Speed [m/s]`. */
export function unitIn(comment = ''): string | undefined {
  if (comment.length > LONGEST_COMMENT) return undefined;
  const text = comment
    .replace(/^\/[/*][/*!]*<?|\*+\/$|[@\\]brief/g, '')
    .replace(/\s*\n\s*\*?\s*|\s+/g, ' ')
    .trim();
  if (SCALED.test(text)) return undefined;
  for (const place of PLACES) {
    const unit = place.exec(text)?.[1];
    // A lone N or T is more often a count or a time.
    if (unit && !/^[NTJLlh]$/.test(unit)) return unit.replace(/^1 /, '');
  }
  return undefined;
}
