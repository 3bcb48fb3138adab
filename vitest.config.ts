import { createRequire } from 'node:module';
import { join } from 'node:path';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

export function suite(files: { include: string[]; exclude?: string[] }): ViteUserConfig {
  return defineConfig({
    resolve: {
      // Vite would pick graphql's ES build and Node its CommonJS one, and the two do not mix.
      alias: [
        { find: /^graphql$/, replacement: createRequire(import.meta.url).resolve('graphql') },
        // The templates import the package by its name, which would lead to the build.
        { find: /^gatewright$/, replacement: join(import.meta.dirname, 'src/index.ts') },
      ],
    },
    test: {
      ...files,
      globalSetup: ['test/support/global-setup.ts'],
      testTimeout: 60_000,
      hookTimeout: 60_000,
    },
  });
}

export default suite({ include: ['test/**/*.test.ts'], exclude: ['test/system/**'] });
