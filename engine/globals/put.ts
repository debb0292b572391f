/**
 * Adds members to a built-in object, getters as getters. Each file here has an `install` that takes one: a bundle's
 * lasts for ever, and the test kit's is undone after each step.
 */
export type Put = (target: object, members: object) => void;

export const put: Put = (target, members) => {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members)))
    Object.defineProperty(target, name, { ...member, enumerable: false });
};
