import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** In bytes, between two collections. Much less costs a third of a server's speed, and more gains nothing. */
const YOUNG_GENERATION = 12e6;
const LOOK_EVERY = 250;

/**
 * Has this process collect garbage sooner, for the rest of its life. Left alone, V8 lets the heap
 * grow to several times what is in use, which doubles the memory of a busy server or a large import.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
  // After one burst, V8 would put what some lines make straight into the old generation, for good.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // A running process can stop its young generation from growing, but not give it a limit. V8 also
  // shrinks it when there is little to do, and it must then be let grow again.
  let grows = false;
  setFlagsFromString('--semi-space-growth-factor=1');
  const adjust = (): void => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
    const isSmall =
      (young ? young.space_used_size + young.space_available_size : 0) < YOUNG_GENERATION;
    if (grows === isSmall) return;
    grows = isSmall;
    setFlagsFromString(`--semi-space-growth-factor=${grows ? 2 : 1}`);
  };
  setInterval(adjust, LOOK_EVERY).unref();
}
