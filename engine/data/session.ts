// A widget's declared data during one step. It makes a plain widget of it, with more actions, effects and subscriptions.
import { hashText } from "../draw/hash.ts";
import { unwrap, WithEffects, type Effect } from "../effects/effect.ts";
import type { Env } from "../env.ts";
import { extensions, type Extended } from "../extensions.ts";
import { remembering } from "../host/ask.ts";
import { isRecord, show } from "../json.ts";
import { parse, safeParse, type Schema } from "../schema.ts";
import type { Loaded } from "../stored.ts";
import { subscriptionsOf, type Subscription } from "../subscriptions/subscription.ts";
import type { Widget } from "../widget.ts";
import { answered, readingOf, type Cell } from "./cell.ts";
import { entriesOf, startingCells } from "./declaration.ts";
import type { DataAction, DataEntry, Plan } from "./entry.ts";
import type { Reading } from "./reading.ts";

/** A step works out its entries several times. */
const keyFor = /* @__PURE__ */ remembering(hashText, 50);

const isDataAction = (action: unknown): action is DataAction => isRecord(action) && "$data" in action;

/** The values of the entries that have been looked at so far, while `data` is being resolved. */
let resolving: Map<object, unknown> | undefined;

export function defineEntry<Value>(plan: DataEntry<Value>["plan"]): DataEntry<Value> {
  return {
    plan,
    get value() {
      if (resolving?.has(this)) return resolving.get(this) as Value | undefined;
      throw new Error(
        "an entry's value is only for the request of an entry after it; pass that request as a function, and read data in the view",
      );
    },
  };
}

class Session implements Extended {
  readonly widget: Widget;
  private cells: Record<string, Cell>;
  private plans = new Map<string, Plan>();
  private readings: Record<string, Reading<unknown>> = {};
  private readonly wanted = new Set<string>();

  constructor(
    private readonly authored: Widget,
    loaded: Loaded,
    private readonly isPreview: boolean,
  ) {
    this.cells = startingCells(authored, loaded, isPreview);
    const action = {
      safeParse: (data: unknown) => (isDataAction(data) ? { success: true, data } : safeParse(authored.action, data)),
    };
    const tap = (type: string, name: string): object => ({ type: "send", action: { $data: this.known(name), type } });
    const refresh = (name = "*"): object => tap("refresh", name);
    const allow = (name: string): object => tap("allow", name ?? "");
    this.widget = {
      ...authored,
      action: action as unknown as Schema,
      reduce: (state, action, env) => this.reduce(state, action, this.resolve(state, env)),
      subscriptions: (state, env) => this.subscriptions(state, this.resolve(state, env)),
      view: (state, context) => {
        const env = Object.assign(context.env, { data: this.readings });
        return authored.view(state, Object.assign(context, { env, data: this.readings, refresh, allow }));
      },
    };
  }

  /** Works out each entry's request, in order. An entry whose request has changed starts afresh. */
  private resolve(state: unknown, env: Env): Env {
    const entries = entriesOf(this.authored, state, env);
    const samples: Record<string, unknown> = this.authored.previewData ?? {};
    const cells: Record<string, Cell> = {};
    [this.plans, this.readings, resolving] = [new Map<string, Plan>(), {}, new Map()];
    try {
      for (const [name, entry] of entries) {
        const plan = entry.plan(this.authored);
        const key = plan && keyFor(plan.identity);
        const old = this.cells[name] ?? {};
        const cell = old.key === key || old.key === undefined ? { ...old, key } : { key, pin: old.pin };
        if (plan && cell.pin === undefined && !this.isPreview) this.plans.set(name, plan);
        cells[name] = cell;
        this.readings[name] = readingOf(cell, env.now, plan?.staleAfter ?? Infinity, samples[name]);
        resolving.set(entry, this.readings[name].value);
      }
    } finally {
      resolving = undefined;
    }
    this.cells = cells;
    return Object.assign(env, { data: this.readings });
  }

  private known(name: string): string {
    if (name === "*" || Object.hasOwn(this.cells, name)) return name;
    throw new Error(`data has no entry ${show(name)}; it has ${Object.keys(this.cells).join(", ") || "none"}`);
  }

  private want(name: string): void {
    for (const each of name === "*" ? this.plans.keys() : [name]) this.wanted.add(each);
  }

  private reduce(state: unknown, action: unknown, env: Env): unknown {
    if (!isDataAction(action)) return this.authored.reduce(state, action, env);
    const name = action.$data;
    const cell = this.cells[name] ?? {};
    const plan = this.plans.get(name);
    if (action.type === "allow" && plan?.permission !== undefined) {
      const reply = JSON.stringify({ $data: name, type: "refresh" });
      return new WithEffects(state, [
        { type: "requestPermission", permission: plan.permission, insist: true, reply } as Effect<unknown>,
      ]);
    }
    if (action.type === "pin") {
      this.cells[this.known(name)] = { ...cell, pin: action.pin === "live" ? undefined : action.pin };
    } else if (action.type === "answer") {
      // An answer to a request that has since changed is dropped. One in an exported test may have no key.
      if (plan && (action.key ?? cell.key) === cell.key)
        this.cells[name] = answered(name, cell, plan.read(action.value), env.now);
    } else if (action.type === "refresh" || plan?.isDue(cell, env.now)) {
      this.want(name);
    }
    const before = this.readings[name]?.value;
    this.resolve(state, env);
    const { value } = this.readings[name] ?? {};
    if (action.type === "pin" && action.pin === "stale" && value === undefined)
      throw new Error(`data.${name} has no value to show as stale; give it one first, or add it to previewData`);
    if (value === before) return state;
    const listeners = subscriptionsOf(this.authored, state, env).filter((it) => it.type === "data" && it.name === name);
    // Comparing large values is slow, so only a widget that listens pays for it.
    const isNews = listeners.length > 0 && JSON.stringify(value) !== JSON.stringify(before);
    return isNews ? this.tell(listeners, state, env) : state;
  }

  /** Gives the reducer the actions of `onData`. */
  private tell(listeners: readonly Subscription<unknown>[], start: unknown, env: Env): unknown {
    let state = start;
    const effects: Effect<unknown>[] = [];
    for (const listener of listeners) {
      const next = unwrap(this.authored.reduce(state, parse(this.authored.action, listener.action, "action"), env));
      state = next.state;
      effects.push(...next.effects);
    }
    return new WithEffects(state, effects);
  }

  private subscriptions(state: unknown, env: Env): Subscription<unknown>[] {
    const own = subscriptionsOf(this.authored, state, env).filter((it) => it.type !== "data" || !this.known(it.name));
    const ofEntries = [...this.plans].flatMap(([name, plan]) =>
      plan.subscriptions(this.cells[name] ?? {}, { $data: name, type: "check" }, this.replyFor(name)),
    );
    return [...own, ...ofEntries.filter((subscription) => !!subscription)];
  }

  private replyFor(name: string): object {
    return { $data: name, type: "answer", key: this.cells[name]?.key };
  }

  settle(state: unknown, effects: readonly Effect<unknown>[], env: Env): ReturnType<Extended["settle"]> {
    this.resolve(state, env);
    const asked: Effect<unknown>[] = [];
    for (const effect of effects) {
      if (effect.type === "refreshData") this.want(this.known((effect as { name?: string }).name ?? "*"));
      else asked.push(effect);
    }
    for (const [name, plan] of this.plans) {
      const cell = this.cells[name] ?? {};
      if (!this.wanted.has(name) && (cell.askedAt ?? cell.updatedAt ?? cell.failure ?? cell.denied) !== undefined)
        continue;
      this.cells[name] = { ...cell, askedAt: env.now };
      asked.push(plan.ask(this.replyFor(name)));
    }
    if (asked.length > 0) this.resolve(state, env);
    return { effects: asked, data: this.cells };
  }
}

// A bundle has this file, and so this line, only if its widget declares an entry.
extensions.data = (widget, loaded, isPreview) => new Session(widget, loaded, isPreview);
