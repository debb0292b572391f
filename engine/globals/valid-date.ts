/** A method of `Date` that gives a valid date as text. */
export function dateToText(write: (date: Date, ...args: unknown[]) => string): (this: Date) => string {
  return function (...args) {
    return Number.isNaN(Date.prototype.getTime.call(this)) ? "Invalid Date" : write(this, ...args);
  };
}
