import type { FormattedExecutionResult, GraphQLFormattedError } from 'graphql';

type Step = IteratorResult<FormattedExecutionResult, undefined>;

/** Carries the errors that end an operation through graphql-ws, which takes one thrown error. */
export class Ended extends Error {
  readonly errors: readonly GraphQLFormattedError[];

  constructor(errors: readonly GraphQLFormattedError[]) {
    super('The operation has ended.');
    this.errors = errors;
  }
}

/** What one operation sends, in the form in which graphql-ws reads it. It does so without delay. */
export class Answers implements AsyncIterableIterator<FormattedExecutionResult, undefined> {
  readonly #waiting: FormattedExecutionResult[] = [];
  #errors: readonly GraphQLFormattedError[] | undefined;
  #sent: FormattedExecutionResult | undefined;
  #wake: (() => void) | undefined;
  readonly #onOver: (() => void)[] = [];

  get isOver(): boolean {
    return this.#errors !== undefined;
  }

  /** Hears once that it has ended, or that the client has lost interest. */
  whenOver(listener: () => void): void {
    if (this.isOver) listener();
    else this.#onOver.push(listener);
  }

  /** Takes `result` over, and empties it once it has been sent. */
  push(result: FormattedExecutionResult): void {
    if (this.isOver) return;
    this.#waiting.push(result);
    this.#wake?.();
  }

  end(errors: readonly GraphQLFormattedError[] = []): void {
    if (this.isOver) return;
    this.#errors = errors;
    for (const listener of this.#onOver.splice(0)) listener();
    this.#wake?.();
  }

  async next(): Promise<Step> {
    // graphql-ws holds on to what it has sent until there is more, which may be never.
    if (this.#sent) this.#sent.data = this.#sent.errors = undefined;
    while (this.#waiting.length === 0 && !this.#errors)
      await new Promise<void>((resolve) => (this.#wake = resolve));
    const value = (this.#sent = this.#waiting.shift());
    if (value) return { value, done: false };
    if (this.#errors?.length) throw new Ended(this.#errors);
    return { value: undefined, done: true };
  }

  async return(): Promise<Step> {
    this.#waiting.length = 0;
    this.end();
    return { value: undefined, done: true };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
