import { suite } from './vitest.config.ts';

export default suite({ name: 'system', include: ['test/system/**/*.test.ts'], isolate: true });
