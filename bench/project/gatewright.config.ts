import { blog } from '../../src/examples/blog/index.ts';
import { orders } from '../../src/examples/orders/index.ts';
import { defineConfig } from '../../src/index.ts';

export default defineConfig({ apps: [blog, orders] });
