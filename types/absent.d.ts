// Globals that a widget does not have. Left undeclared, they would get TypeScript's advice to add the DOM's or Node's
// types, which hides the fault until the widget runs.

// TypeScript prints the type of what cannot be called, so each of these types spells out what to use.
declare const fetch: { "A widget has no fetch: return the `http` effect from reduce": never };
declare const XMLHttpRequest: { "A widget has no XMLHttpRequest: return the `http` effect from reduce": never };
declare const WebSocket: { "A widget keeps no connection open: poll with `periodic` and the `http` effect": never };
declare const setTimeout: { "A widget has no timers: use the `at` subscription, or `every` to repeat": never };
declare const setInterval: { "A widget has no timers: use the `every` subscription, or `at` for one time": never };
declare const clearTimeout: { "A widget has no timers: an `at` subscription ends when it is left out": never };
declare const clearInterval: { "A widget has no timers: an `every` subscription ends when it is left out": never };

// These are only types, so that any use as a value is an error.
/** A widget has no DOM. Its `view` returns what to draw. */
type document = never;
/** A widget has no window. Its `env` has the size, the locale and the time. */
type window = never;
/** A widget has no navigator. Its `env` has the locale. */
type navigator = never;
/** A widget's state is saved after each action. */
type localStorage = never;
/** A widget does not run in Node. */
type process = never;
/** Use `import`. */
type require = never;
/** Use Uint8Array, with TextEncoder, TextDecoder, atob and btoa. */
type Buffer = Uint8Array;

declare namespace Intl {
  // The class comes in one library with those that a widget has, so it can only be made impossible to call.
  interface DisplayNamesOptions {
    "A widget has no Intl.DisplayNames": never;
  }
}
