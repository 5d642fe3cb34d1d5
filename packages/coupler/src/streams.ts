/**
 * The consumers of these streams cannot harm the run that feeds them. By itself rxjs rethrows a consumer's error on a
 * timer, which ends the process while the run goes on writing checkpoints. Here that error becomes the failure of the
 * run.
 */
import { setImmediate as eventLoopTurn } from 'node:timers/promises';
import { Observable, type Observer, type Operator, type Subscription } from 'rxjs';
import { copyData } from './copy-data.ts';
import { messageOf } from './errors.ts';

export interface Stream<Value> {
  /** Consumers subscribe to this. */
  readonly values$: Observable<Value>;
  /** Gives each subscriber its own copy of the value, synchronously. It never throws. */
  emit(value: Value): void;
}

/** The streams of one run fail together, and the first error is kept. */
export interface Streams {
  open<Value>(): Stream<Value>;
  /** Records a failure that did not come from a consumer. */
  fail(error: unknown): void;
  hasFailed(): boolean;
  throwIfFailed(): void;
  /** Completes every stream. A consumer can fail in this too, so call `throwIfFailed` afterwards. */
  complete(): Promise<void>;
}

type Report = (error: unknown) => void;
type Handlers<Value> = Partial<Observer<Value>>;

/**
 * Calls a consumer's handlers, and reports what they throw, what they reject with, and errors that they do not handle.
 */
class GuardedObserver<Value> implements Observer<Value> {
  /** A consumer of merged streams can belong to several runs. */
  readonly reports: Set<Report>;
  readonly #handlers: Handlers<Value>;

  constructor(handlers: Handlers<Value>, report: Report) {
    this.#handlers = handlers;
    this.reports = new Set([report]);
  }

  next(value: Value): void {
    this.#attempt(() => this.#handlers.next?.(value));
  }

  error(error: unknown): void {
    if (this.#handlers.error) this.#attempt(() => this.#handlers.error?.(error));
    else this.#report(error);
  }

  complete(): void {
    this.#attempt(() => this.#handlers.complete?.());
  }

  #report(error: unknown): void {
    for (const report of this.reports) report(error);
  }

  #attempt(call: () => unknown): void {
    try {
      const result = call();
      // The run does not wait for the promise, because the handler may itself be waiting for the run to end.
      if (result instanceof Promise) result.catch((error) => this.#report(error));
    } catch (error) {
      this.#report(error);
    }
  }
}

/** rxjs 7 builds a chain of subscribers. The last link holds the consumer's handlers. */
interface Link {
  readonly destination?: Link | null;
  partialObserver?: Handlers<unknown>;
}

/**
 * Guards the consumer at the end of an operator's subscriber. Functions such as `merge` and `combineLatest` return a
 * plain Observable, so this chain is the only way to their consumers.
 */
function guardEndOf(subscriber: object, report: Report): void {
  let link = subscriber as Link;
  while (link.destination) link = link.destination;
  if (link.partialObserver instanceof GuardedObserver) link.partialObserver.reports.add(report);
  else if (link.partialObserver) link.partialObserver = new GuardedObserver(link.partialObserver, report);
}

/** Reports the error of a `finalize`, which rxjs would lose behind an operator such as `take`. */
function guardTeardown(subscription: Subscription, report: Report): void {
  const unsubscribe = subscription.unsubscribe.bind(subscription);
  subscription.unsubscribe = (): void => {
    try {
      unsubscribe();
    } catch (error) {
      report(error);
    }
  };
}

/** This Observable guards its subscribers, as does every Observable that is piped from it. */
class GuardedObservable<Value> extends Observable<Value> {
  readonly #report: Report;

  constructor(source: Observable<Value>, report: Report) {
    super((subscriber) => {
      guardTeardown(subscriber, report);
      return source.subscribe(subscriber);
    });
    this.#report = report;
  }

  override lift<Result>(operator?: Operator<Value, Result>): Observable<Result> {
    return new GuardedObservable(super.lift(operator), this.#report);
  }

  override subscribe(
    first?: Handlers<Value> | ((value: Value) => void) | null,
    error?: ((error: unknown) => void) | null,
    complete?: (() => void) | null,
  ): Subscription {
    if (first && typeof first === 'object' && 'destination' in first && 'add' in first) {
      guardEndOf(first, this.#report);
      return super.subscribe(first as Handlers<Value>);
    }
    const handlers =
      first && typeof first === 'object'
        ? first
        : { next: first ?? undefined, error: error ?? undefined, complete: complete ?? undefined };
    return super.subscribe(new GuardedObserver(handlers, this.#report));
  }
}

/** rxjs wraps the errors of `finalize` and of other teardowns in an `UnsubscriptionError`. */
function unwrap(error: unknown): unknown {
  const isWrapper = error instanceof Error && error.name === 'UnsubscriptionError' && 'errors' in error;
  return isWrapper ? (error.errors as unknown[])[0] : error;
}

/** `onFailure` hears of the first failure at once, so that it can stop whatever feeds the streams. */
export function createStreams(onFailure?: (error: unknown) => void): Streams {
  const audiences: Set<Observer<never>>[] = [];
  let failure: { error: unknown } | undefined;
  let phase: 'open' | 'completing' | 'ended' = 'open';

  function fail(error: unknown): void {
    if (failure) return;
    failure = { error };
    onFailure?.(error);
  }

  function report(error: unknown): void {
    // A delayed consumer can fail when no run is left to reject, and its error must not vanish.
    if (phase === 'ended') process.emitWarning(`a consumer failed after the run had ended: ${messageOf(error)}`);
    else fail(unwrap(error));
  }

  function tellEach<Value>(audience: Set<Observer<Value>>, tell: (observer: Observer<Value>) => void): void {
    for (const observer of [...audience]) {
      try {
        tell(observer);
      } catch (error) {
        report(error);
      }
    }
  }

  return {
    open<Value>(): Stream<Value> {
      const audience = new Set<Observer<Value>>();
      audiences.push(audience);
      const source = new Observable<Value>((subscriber) => {
        if (phase === 'open') audience.add(subscriber);
        else subscriber.complete();
        return () => audience.delete(subscriber);
      });
      return {
        values$: new GuardedObservable(source, report),
        emit: (value) => tellEach(audience, (observer) => observer.next(copyData(value))),
      };
    },
    fail,
    hasFailed: () => failure !== undefined,
    throwIfFailed(): void {
      if (failure) throw failure.error;
    },
    async complete(): Promise<void> {
      if (phase !== 'open') return;
      phase = 'completing';
      for (const audience of audiences) tellEach(audience, (observer) => observer.complete());
      // This turn lets the rejection of an `async` handler arrive.
      await eventLoopTurn();
      phase = 'ended';
    },
  };
}
