export { default } from './src/examples/demo/config.ts';
