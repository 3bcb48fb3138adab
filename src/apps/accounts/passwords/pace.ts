/** In milliseconds, as all here. */
const LONGEST_WAIT = 2000;

/**
 * An imported hash can take many times as long to check as one of ours, and a slow refusal would
 * give its account away. So each refusal waits as long as the slowest such check has taken.
 */
export class RefusalPace {
  #slowest = 0;

  noteOutdatedCheck(took: number): void {
    this.#slowest = Math.min(Math.max(this.#slowest, took), LONGEST_WAIT);
  }

  /** How much longer to wait after a check that took this long. */
  remainder(took: number): number {
    return Math.max(this.#slowest - took, 0);
  }
}
