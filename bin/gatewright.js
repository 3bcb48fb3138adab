#!/usr/bin/env node
import { codeUrl } from './hooks.js';
import './register.js';

await import(codeUrl('cli/main'));
