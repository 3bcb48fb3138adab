export interface Options {
  readonly quick: boolean;
  /** Only Gatewright runs. */
  readonly alone: boolean;
  readonly cpuProf: boolean;
}

/** What each file in `parts/` exports. */
export interface Part {
  readonly run: (options: Options) => Promise<void>;
}
