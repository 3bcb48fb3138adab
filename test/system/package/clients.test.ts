import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { parsePage, read, ROOT } from '../../docs/pages.ts';
import { shellIn } from './shell.ts';
import { follow } from './tutorial.ts';

const folder = mkdtempSync(join(tmpdir(), 'gatewright-clients-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

// The command here is the checkout's own, on the machine's Node.
test(
  'the clients of the manual are generated, type-check and work',
  { timeout: 300_000 },
  async () => {
    cpSync(join(ROOT, 'templates/init'), folder, { recursive: true });
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
    mkdirSync(join(folder, 'client'));
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'client/tsconfig.json'), '{ "extends": "../tsconfig.json" }');
    const gatewright = `node "${join(ROOT, 'bin/gatewright.js')}"`;
    const shell = shellIn(folder);
    const text = read('docs/clients.md').replaceAll('npx gatewright', gatewright);
    await follow(parsePage('docs/clients.md', text), shell);
    await shell.run('npx tsc --project client');

    const server = shell.serve(`${gatewright} serve`);
    try {
      const url = await server.url();
      const tokenOf = async (email: string) =>
        (await server.as(email)).headers.authorization.replace('Bearer ', '');
      const [ann, bob] = [await tokenOf('ann@city.test'), await tokenOf('bob@city.test')];
      const { myBooks } = await import(join(folder, 'client/with-fetch.ts'));
      const { clientFor, retitle } = await import(join(folder, 'client/with-apollo.ts'));

      const [book] = await myBooks(url, bob);
      expect(book).toMatchObject({ title: 'Tides', canUpdate: { allowed: false } });
      await expect(myBooks(url, 'wrong')).rejects.toMatchObject({
        cause: { code: 'UNAUTHENTICATED' },
      });
      expect(await retitle(clientFor(url, bob, 'city'), book.id, 'Mine')).toBe(
        book.canUpdate.message,
      );
      expect(await retitle(clientFor(url, ann, 'city'), book.id, 'Waves')).toBe('Waves');
    } finally {
      await server.stop();
    }
  },
);
