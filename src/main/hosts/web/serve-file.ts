import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { extname, join } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** Sends the page or one of its assets; rejects for any other path. */
export async function serveFile(
  folder: string,
  path: string,
  response: ServerResponse,
): Promise<void> {
  if (path !== '/' && !/^\/assets\/\w[\w.-]*$/.test(path)) throw new Error(`${path} is not served`);
  const file = join(folder, path === '/' ? 'index.html' : path);
  const content = await readFile(file);
  response.writeHead(200, {
    'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
    'Content-Security-Policy': "frame-ancestors 'none'",
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-cache',
  });
  response.end(content);
}
