import module from 'node:module';
import { resolve } from './hooks.js';

if (process.features.typescript && module.registerHooks) module.registerHooks({ resolve });
else module.register('./hooks.js', import.meta.url);
