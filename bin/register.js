// What `gatewright test` has Node import before each test file.
import { codeUrl, IN_CHECKOUT, register } from './hooks.js';

if (!IN_CHECKOUT) await import(codeUrl('testing/index'));
register();
