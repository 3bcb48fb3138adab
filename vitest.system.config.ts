import { suite } from './vitest.config.ts';

export default suite({ include: ['test/system/**/*.test.ts'] });
