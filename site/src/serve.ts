import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join, sep } from 'node:path'

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
}

export interface Served {
  /** The top of the site, ending in a slash. */
  readonly url: string
  close(): void
}

/** Serves a folder on loopback, as the plainest static host would: with no special headers. Port 0 is any free one. */
export async function serve(folder: string, { port = 0, base = '/' } = {}): Promise<Served> {
  async function read(url: string): Promise<{ file: string; bytes: Buffer }> {
    const path = decodeURIComponent(new URL(url, 'http://localhost').pathname).replace(/\/$/, '/index.html')
    const file = join(folder, path.slice(base.length))
    if (!path.startsWith(base) || !file.startsWith(join(folder, sep))) throw new Error('Outside the site')
    return { file, bytes: await readFile(file) }
  }
  const server = createServer((request, response) => {
    read(request.url ?? '/').then(
      ({ file, bytes }) =>
        response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' }).end(bytes),
      () => response.writeHead(404, { 'content-type': TYPES['.txt'] }).end('There is no such page.'),
    )
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    close: () => server.close().closeAllConnections(),
  }
}
