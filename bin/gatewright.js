#!/usr/bin/env node
import { codeUrl, IN_CHECKOUT, register } from './hooks.js';

// A checkout is TypeScript itself, so it needs the hooks from the start.
if (IN_CHECKOUT) register();
else (await import(codeUrl('cli/program'))).launcher.onCommandLoaded = register;

await import(codeUrl('cli/main'));
