// Draws resources/icon.svg into resources/icons, for each system. Run it when the icon changes.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { ROOT } from './set-up.mjs';
import { HOSTS } from './test-hosts.mjs';

const LINUX_SIZES = [16, 32, 48, 128, 256, 512];
const WINDOWS_SIZES = [16, 32, 48, 256];
const MAC_SIZES = { ic11: 32, ic12: 64, ic07: 128, ic08: 256, ic09: 512, ic10: 1024 };

if (HOSTS.web.missing) throw new Error(`The icons cannot be drawn: ${HOSTS.web.missing}.`);
const browser = await chromium.launch({ executablePath: HOSTS.web.binary });
const page = await browser.newPage();
await page.setContent(`<body style="margin: 0">${readFileSync(`${ROOT}resources/icon.svg`)}`);

async function png(size) {
  await page.setViewportSize({ width: size, height: size });
  return page.screenshot({ omitBackground: true });
}

/** A count, a directory entry of 16 bytes for each image, then the images. */
async function ico() {
  const head = Buffer.alloc(6 + 16 * WINDOWS_SIZES.length);
  head.set([0, 0, 1, 0, WINDOWS_SIZES.length]);
  const pieces = [head];
  for (const [k, size] of WINDOWS_SIZES.entries()) {
    const image = await png(size);
    const entry = head.subarray(6 + 16 * k);
    entry.set([size % 256, size % 256, 0, 0, 1, 0, 32]);
    entry.writeUInt32LE(image.length, 8);
    entry.writeUInt32LE(Buffer.concat(pieces).length, 12);
    pieces.push(image);
  }
  return Buffer.concat(pieces);
}

/** Boxes of a type, a length and an image, inside one such box. */
async function icns() {
  const box = (type, content) => {
    const bytes = Buffer.concat([Buffer.from(type), Buffer.alloc(4), content]);
    bytes.writeUInt32BE(bytes.length, 4);
    return bytes;
  };
  const boxes = [];
  for (const [type, size] of Object.entries(MAC_SIZES)) boxes.push(box(type, await png(size)));
  return box('icns', Buffer.concat(boxes));
}

const folder = `${ROOT}resources/icons`;
mkdirSync(folder, { recursive: true });
for (const size of LINUX_SIZES) writeFileSync(`${folder}/${size}x${size}.png`, await png(size));
writeFileSync(`${folder}/icon.ico`, await ico());
writeFileSync(`${folder}/icon.icns`, await icns());
await browser.close();
