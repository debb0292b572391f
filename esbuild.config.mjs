// The one configuration with which widgets are bundled: for the APK, the simulator, hot swap and the test kit.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const root = dirname(createRequire(import.meta.url).resolve("widgeon/package.json"));

/**
 * Gives every widget this package's engine and zod, so that a lone file works anywhere and a bundle has one of each.
 * @param {boolean} forCheck
 * @returns {import("esbuild").Plugin}
 */
const ownPackages = (forCheck) => ({
  name: "widgeon-packages",
  setup(build) {
    build.onResolve({ filter: /^widgeon(\/jsx(-dev)?-runtime)?$/ }, ({ path }) => ({
      path: join(root, "engine", forCheck ? "check/runtime.ts" : path === "widgeon" ? "index.ts" : "jsx-runtime.ts"),
      sideEffects: false,
    }));
    build.onResolve({ filter: /^zod($|\/)/ }, ({ path, kind, resolveDir }) =>
      resolveDir === root ? undefined : build.resolve(path, { kind, resolveDir: root }),
    );
  },
});

/** @type {import("esbuild").BuildOptions & { write: false, metafile: true }} */
const COMMON = {
  bundle: true,
  write: false,
  metafile: true,
  minify: true,
  format: "iife",
  target: "es2022",
  // QuickJS is neither Node nor a browser, so importing a Node module is an error.
  platform: "neutral",
  mainFields: ["module", "main"],
  define: { "process.env.NODE_ENV": '"production"', WIDGEON_BUNDLE: "true" },
  // A surrounding project's tsconfig.json may be set up for React.
  tsconfigRaw: {},
  legalComments: "none",
  logLevel: "silent",
};

/**
 * For a widget with a package whose plain build needs Node. A build for workers comes first, since it needs no DOM.
 * @type {import("esbuild").BuildOptions}
 */
const FOR_BROWSERS = { platform: "browser", mainFields: ["browser", "module", "main"], conditions: ["worker"] };

/**
 * @param {string} file the widget's absolute path
 * @param {import("esbuild").Plugin[]} plugins loaders for its pictures and sources
 * @param {{ asBrowser?: boolean, forCheck?: boolean }} [kind] whether to take packages' builds for browsers, and whether
 *   views carry their places in the source, for `widgeon check`
 * @returns {import("esbuild").BuildOptions & { write: false, metafile: true }}
 */
export default function widgetOptions(file, plugins, { asBrowser = false, forCheck = false } = {}) {
  const engine = (/** @type {string} */ name) => JSON.stringify(join(root, "engine", name));
  return {
    ...(asBrowser ? { ...COMMON, ...FOR_BROWSERS, write: false, metafile: true } : COMMON),
    stdin: {
      contents: `
        import ${engine("globals/console.ts")};
        import { createBridge } from ${engine(forCheck ? "check/bridge.ts" : "bridge.ts")};
        import * as exported from ${JSON.stringify(file)};
        globalThis.widgeon = createBridge(exported.default);`,
      resolveDir: dirname(file),
    },
    absWorkingDir: dirname(file),
    outfile: "widget.js",
    sourcemap: "external",
    // Errors quote only the author's files, which a bundle keeps. zod's text would be most of the map.
    sourcesContent: false,
    jsx: "automatic",
    jsxDev: forCheck,
    jsxImportSource: "widgeon",
    plugins: [...plugins, ownPackages(forCheck)],
  };
}

/**
 * The globals that go before a widget.
 * @param {string} contents a module in `engine/globals/` that installs them
 * @returns {import("esbuild").BuildOptions & { write: false, metafile: true }}
 */
export function globalsOptions(contents) {
  const folder = join(root, "engine", "globals");
  return {
    ...COMMON,
    stdin: { contents, resolveDir: folder },
    absWorkingDir: join(root, "engine"),
    outfile: "globals.js",
    alias: { tr46: join(folder, "url-domain.ts") },
  };
}
