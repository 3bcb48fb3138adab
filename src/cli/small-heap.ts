import { setFlagsFromString } from 'node:v8';

/**
 * Has this process collect garbage sooner, for the rest of its life. Left alone, V8 lets the heap
 * grow to several times what is in use, which doubles the memory of a busy server or a large import.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--heap-growing-percent=30');
}
