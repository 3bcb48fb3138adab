import type { Profiler as Protocol } from 'node:inspector';
import { Session } from 'node:inspector/promises';

export type Profile = Protocol.Profile;

/** Unlike Node's own `--cpu-prof`, it leaves out start-up and warm-up. */
export class Profiler {
  readonly #session = new Session();

  constructor() {
    this.#session.connect();
  }

  async start(): Promise<void> {
    await this.#session.post('Profiler.enable');
    await this.#session.post('Profiler.start');
  }

  async stop(): Promise<Profile> {
    return (await this.#session.post('Profiler.stop')).profile;
  }
}
