import { expect, test } from 'vitest';
import { codePageDecoder, decodeLegacyText } from './text';

function encode(text, codePage) {
  const all = codePageDecoder(codePage)(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from(text, (character) => all.indexOf(character));
}

const RUSSIAN = ['float v; // скорость, м/с', '# Настройки порта', '// ВЫСОТА НАД МОРЕМ'];

test.each([
  ...['windows-1251', 'koi8-r', 'ibm866'].flatMap((page) => RUSSIAN.map((text) => [page, text])),
  ['windows-1251', 'float v; // м/с'],
  ['windows-1252', 'Höhe über Grund, 5 €'],
  ['windows-1252', 'température à côté'],
  ['windows-1252', 'float t; // °C, m/s²'],
])('guesses %s for %j', (codePage, line) => {
  expect(decodeLegacyText(encode(`a\r\n${line}\rb`, codePage), 'f')).toEqual({
    text: `a\n${line}\nb`,
    guess: { codePage, lines: new Set([2]) },
  });
});

test('guesses nothing for Unicode, or when it is told the code page', () => {
  const text = 'порт \ufffd';
  expect(decodeLegacyText(Buffer.from(text), 'f', 'koi8-r')).toEqual({ text });
  expect(decodeLegacyText(Buffer.from(`\ufeff${text}`, 'utf16le'), 'f')).toEqual({ text });
  for (const name of ['1250', 'CP1250', 'win-1250', 'windows-1250'])
    expect(decodeLegacyText(encode('Łódź', 'windows-1250'), 'f', name)).toEqual({ text: 'Łódź' });
  expect(() => decodeLegacyText(Buffer.from('a'), 'f', 'klingon')).toThrow('not a known code page');
});

test('reads a file that has lines of both kinds', () => {
  const bytes = Buffer.concat([Buffer.from('\ufeffвысота\n'), encode('скорость\n', 'cp1251')]);
  expect(decodeLegacyText(bytes, 'f').text).toBe('высота\nскорость\n');
});
