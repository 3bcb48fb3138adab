import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';

/** Vite collects the licences of scripts only. */
const fontLicense: Plugin = {
  name: 'font-license',
  generateBundle() {
    const source = readFileSync(new URL(import.meta.resolve('@fontsource-variable/inter/LICENSE')));
    this.emitFile({ type: 'asset', fileName: 'font-license.txt', source });
  },
};

/** The console, or with `--mode graphiql` the explorer, which shares no file with it. */
export default defineConfig(({ mode }) => {
  const explorer = mode === 'graphiql';
  return {
    root: `${import.meta.dirname}${explorer ? '/graphiql' : ''}`,
    base: './',
    logLevel: 'warn',
    plugins: explorer ? [] : [fontLicense],
    // A build under NODE_ENV=test or development would otherwise ship React's debugging code.
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    build: {
      outDir: `${import.meta.dirname}/dist${explorer ? '/graphiql' : ''}`,
      emptyOutDir: true,
      // The content security policy admits no data: URLs.
      assetsInlineLimit: 0,
      license: { fileName: 'licenses.txt' },
      reportCompressedSize: false,
      chunkSizeWarningLimit: explorer ? 1500 : 600,
      rolldownOptions: { checks: { pluginTimings: false, moduleLevelDirective: false } },
    },
  };
});
