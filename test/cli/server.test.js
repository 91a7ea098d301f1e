import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startServer } from '../../src/cli/server';

let folder, server;

beforeAll(async () => {
  folder = mkdtempSync(path.join(tmpdir(), 'shoring-server-'));
  mkdirSync(path.join(folder, 'site'));
  writeFileSync(path.join(folder, 'site/index.html'), 'home');
  mkdirSync(path.join(folder, 'site/assets'));
  writeFileSync(path.join(folder, 'site/assets/icon.png'), 'icon');
  writeFileSync(path.join(folder, 'outside.json'), '{}');
  server = await startServer({ root: path.join(folder, 'site'), port: 0 });
});

afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

const statusOf = (options) =>
  new Promise((resolve, reject) => {
    http
      .request(server.origin, options, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end();
  });

test.each([
  [{ path: '/' }, 200],
  [{ path: '/index.html?_host_Info=Excel' }, 200],
  [{ path: '/../outside.json' }, 404],
  [{ path: '/%2e%2e/outside.json' }, 404],
  [{ path: '/', method: 'POST' }, 405],
  [{ path: '/', headers: { host: 'other.example' } }, 403],
])('%j gets %i', async (options, status) => {
  expect(await statusOf(options)).toBe(status);
});

test('an icon may be cached, as Office requires, and a page may not', async () => {
  const caching = async (name) => (await fetch(server.origin + name)).headers.get('Cache-Control');
  expect(await caching('/assets/icon.png')).toMatch(/^max-age=/);
  expect(await caching('/index.html')).toBe('no-cache');
});
