// When an entry that has to be asked for is asked for again.
import * as is from "../checks.ts";
import { onRefresh, onSettings } from "../subscriptions/lifecycle.ts";
import { periodic } from "../subscriptions/periodic.ts";
import { at, every } from "../subscriptions/timers.ts";
import type { Answer, Cell } from "./cell.ts";
import type { Plan } from "./entry.ts";
import { shapeOf } from "./shape.ts";
import type { Schema } from "../schema.ts";

export interface DataOptions<Body, Value> {
  /** Milliseconds between renewals, 15 minutes or more. Without it, only a tap or an update from Android renews it. */
  readonly every?: number;
  /** The age at which it counts as `stale`. Defaults to twice `every`. With no `every`, an update renews it only from then. */
  readonly staleAfter?: number;
  /** Reduces what came to what the view needs. Only its result is stored. If it throws, that is an "invalid" failure. */
  readonly select?: (body: Body) => Value;
}

const MINUTE = 60_000;
const LEAST_PERIOD = 15 * MINUTE;
const LONGEST_PAUSE = 6 * 60 * MINUTE;

/** Android may run a periodic job this long before its period is over. */
const earliness = (period: number): number => Math.max(5 * MINUTE, period / 10) + MINUTE;

const pauseAfter = (failures: number): number => Math.min(LONGEST_PAUSE, LEAST_PERIOD * 2 ** Math.max(0, failures - 1));

function isDue({ askedAt, failure, updatedAt = -Infinity }: Cell, now: number, period: number): boolean {
  // A time that is yet to come means that the clock was set back.
  const hasPassed = (since: number, wait: number): boolean => now - since >= wait || now < since;
  // An effect can be lost. Asking again joins a request that is still under way.
  if (askedAt !== undefined) return hasPassed(askedAt, MINUTE);
  if (failure) return hasPassed(failure.at, pauseAfter(failure.count) - earliness(0));
  return hasPassed(updatedAt, period - earliness(period));
}

/** The parts of a plan that its options decide. `read` checks an answer, before `select` takes it. */
export function renewing<Body, Value>(
  subject: string,
  schema: Schema,
  options: DataOptions<Body, Value>,
  how: { readonly network: boolean; readonly read: (value: unknown) => Answer },
): Omit<Plan, "ask"> {
  is.checkArguments(subject, options, {
    every: { ...is.whole(LEAST_PERIOD, 31_536_000_000), expected: "whole milliseconds, from 15 minutes to a year" },
    staleAfter: is.between(MINUTE, Infinity, "milliseconds"),
    select: is.callable,
  });
  const { every: period, select, staleAfter = 2 * (period ?? Infinity) } = options;
  return {
    identity: shapeOf(schema, select),
    staleAfter,
    isDue: (cell, now) => isDue(cell, now, period ?? Math.min(options.staleAfter ?? LEAST_PERIOD, Number.MAX_VALUE)),
    read(value) {
      const answer = how.read(value);
      try {
        return select && "value" in answer ? { value: select(answer.value as Body) } : answer;
      } catch (error) {
        return { error: { reason: "invalid", message: `select threw ${String(error)}` } };
      }
    },
    subscriptions: ({ askedAt, failure, updatedAt }, check) => [
      onRefresh(check),
      onSettings(check),
      period !== undefined && periodic(period, check, { network: how.network }),
      askedAt !== undefined && every(LEAST_PERIOD, check),
      askedAt === undefined && failure?.retry === "entry" && every(pauseAfter(failure.count), check),
      // Draws the view again as the value goes stale.
      updatedAt !== undefined && updatedAt + staleAfter < 8.64e15 && at(updatedAt + staleAfter),
    ],
  };
}
