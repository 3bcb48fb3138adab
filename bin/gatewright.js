#!/usr/bin/env node
import { codeUrl, IN_CHECKOUT } from './hooks.js';

// On Node 20 the hooks take a thread, which --help need not wait for unless it is TypeScript itself.
const register = () => import('./register.js');
if (IN_CHECKOUT) await register();
const { program } = await import(codeUrl('cli/program'));
program.hook('preAction', register);

await import(codeUrl('cli/main'));
