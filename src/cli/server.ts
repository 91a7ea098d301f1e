import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import http from 'node:http';
import https from 'node:https';
import type { AddressInfo } from 'node:net';
import path from 'node:path';

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.csv': 'text/csv',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain; charset=utf-8',
  '.xlsx': 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  '.xml': 'application/xml; charset=utf-8',
};
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/i;

export interface ServerOptions {
  /** The folder to serve. */
  root: string;
  /** 0 picks a free port. */
  port: number;
  /** Serves HTTPS when given. */
  tls?: https.ServerOptions;
  /** Files from outside the folder, by URL path. */
  extraFiles?: Readonly<Record<string, string>>;
}

export interface RunningServer {
  /** For example "http://127.0.0.1:3100". */
  origin: string;
  close(): Promise<void>;
}

/** Requests are looked up in this list and never joined to a path, so none can leave the folder. */
function listFiles(folder: string, urlPath = ''): [string, string][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, string][] => {
    const [url, file] = [`${urlPath}/${entry.name}`, path.join(folder, entry.name)];
    if (entry.isDirectory()) return listFiles(file, url);
    return entry.isFile() && path.extname(file) in CONTENT_TYPES ? [[url, file]] : [];
  });
}

/** Serves a folder's files on the loopback address only. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const files = new Map([...listFiles(options.root), ...Object.entries(options.extraFiles ?? {})]);

  async function respond(request: http.IncomingMessage, response: http.ServerResponse) {
    const refuse = (status: number) => response.writeHead(status).end(http.STATUS_CODES[status]);
    if (!LOOPBACK_HOST.test(request.headers.host ?? '')) return refuse(403);
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405);
    const urlPath = (request.url ?? '/').split('?')[0]!;
    const file = files.get(urlPath === '/' ? '/index.html' : urlPath);
    const body = file && (await readFile(file).catch(() => undefined));
    if (!body) return refuse(404);
    response.writeHead(200, {
      'Content-Type': CONTENT_TYPES[path.extname(file)] ?? 'application/octet-stream',
      // Office requires that it may cache the ribbon's icons.
      'Cache-Control': urlPath.startsWith('/assets/') ? 'max-age=3600' : 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      // Excel on the web reads the function metadata and script from its own origin.
      ...(urlPath.startsWith('/functions.') && { 'Access-Control-Allow-Origin': '*' }),
    });
    return response.end(body);
  }

  const listener: http.RequestListener = (request, response) => void respond(request, response);
  const server = options.tls
    ? https.createServer(options.tls, listener)
    : http.createServer(listener);
  await new Promise<void>((resolve, reject) => {
    server.once('error', reject).listen(options.port, '127.0.0.1', resolve);
  });
  const { port } = server.address() as AddressInfo;
  return {
    origin: options.tls ? `https://localhost:${port}` : `http://127.0.0.1:${port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
