import { existsSync, watch, type FSWatcher } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { BundleError, createBundler, type Bundle, type Bundler } from "../bundle/bundle.ts";
import { describeBundle, distinct, type BuiltWidget } from "../bundle/widget.ts";
import { messageOf, UserError } from "../errors.ts";
import { Declined, type Target } from "./requests.ts";
import { replaceWidget } from "./swap.ts";

/** Why a widget's latest code is not the code that runs. */
export interface Problem {
  readonly file: string;
  readonly message: string;
  /** Whether resetting the stored state would let it run. */
  readonly resettable: boolean;
}

export interface Listener {
  /** Runs work on the target when nothing else is using it. */
  exclusively(work: () => Promise<void>): Promise<void>;
  onReplaced(widget: string, line: string, began: number): void | Promise<void>;
  /** The problems have changed. `latest` is new among them, if any is. */
  onProblems(latest: Problem | undefined): void;
  /** Some file beside a widget changed. */
  onTouched?(name: string): void;
}

/** An editor's save is several events, of which the first may find the file empty. Most come at once. */
const START_MILLIS = 2;
const QUIET_MILLIS = 15;

interface Watched {
  readonly bundler: Bundler;
  running: BuiltWidget;
  folders: Set<string>;
  timer?: NodeJS.Timeout;
}

/** Bundles some widgets, and swaps each into a target whenever one of its files is saved. */
export class LiveWidgets {
  private readonly problemsByFile = new Map<string, Problem>();
  private watchers: FSWatcher[] = [];
  private session: { target: Target; listener: Listener } | undefined;

  private constructor(private readonly watched: readonly Watched[]) {}

  static async load(files: readonly string[]): Promise<LiveWidgets> {
    const watched = files.map(async (file): Promise<Watched> => {
      const bundler = await createBundler(file);
      const running = await describeBundle(await bundler.build());
      return { bundler, running, folders: foldersOf(running.bundle) };
    });
    return new LiveWidgets(await Promise.all(watched));
  }

  get widgets(): BuiltWidget[] {
    return distinct(this.watched.map(({ running }) => running));
  }

  get problems(): Problem[] {
    return [...this.problemsByFile.values()];
  }

  start(target: Target, listener: Listener): void {
    this.session = { target, listener };
    // Anything saved while the target was starting is picked up now.
    for (const entry of this.watched) this.schedule(entry);
    this.watchFolders();
  }

  /** Swaps in each widget that only its stored state holds back, and sets that state aside. */
  async reset(): Promise<void> {
    for (const entry of this.watched) {
      if (this.problemsByFile.get(entry.bundler.file)?.resettable) await this.refresh(entry, true);
    }
  }

  /** Notes a problem found outside a save, such as by the first swap onto a phone. */
  report(file: string, error: UserError): void {
    const problem = { file, message: error.message, resettable: error instanceof Declined && error.resettable };
    if (this.problemsByFile.get(file)?.message === problem.message) return;
    this.problemsByFile.set(file, problem);
    this.session?.listener.onProblems(problem);
  }

  /**
   * Watches folders and not files, because many editors save by renaming a new file over the old. A watcher goes deaf
   * when its folder is replaced, as by `git checkout`, so all are made anew each time.
   */
  private watchFolders(): void {
    const wanted = new Set(this.watched.flatMap(({ folders }) => [...folders]));
    const old = this.watchers;
    this.watchers = [...wanted].flatMap((folder) => {
      try {
        return watch(nearestThere(folder), (_, name) => this.touched(folder, name ?? "")).on("error", () => undefined);
      } catch (error) {
        console.error(`warning: saves in ${folder} will go unnoticed (${messageOf(error)})`);
        return [];
      }
    });
    for (const watcher of old) watcher.close();
  }

  private touched(folder: string, name: string): void {
    this.session?.listener.onTouched?.(name);
    for (const entry of this.watched) {
      if (entry.folders.has(folder) || this.problemsByFile.has(entry.bundler.file)) this.schedule(entry);
    }
  }

  private schedule(entry: Watched): void {
    clearTimeout(entry.timer);
    const began = performance.now();
    entry.timer = setTimeout(() => void this.refresh(entry, false, began), START_MILLIS);
  }

  private async refresh(entry: Watched, reset: boolean, began = performance.now()): Promise<void> {
    const { target, listener } = this.session ?? {};
    await listener?.exclusively(async () => {
      const { file } = entry.bundler;
      try {
        // If the save goes on as the build begins, its later event brings another build.
        const { timer } = entry;
        const building = entry.bundler.build();
        const [isOver] = await Promise.all([
          pause(QUIET_MILLIS).then(() => entry.timer === timer),
          building.catch(() => undefined),
        ]);
        if (!isOver && !reset) return;
        const bundle = await building;
        entry.folders = foldersOf(bundle);
        const { code, texts } = entry.running.bundle;
        const unchanged = bundle.code === code && isDeepStrictEqual(bundle.texts, texts);
        if (target === undefined || (unchanged && !this.problemsByFile.has(file))) return;
        const next = await describeBundle(bundle);
        const line = await replaceWidget(target, entry.running.description.name, next, reset);
        entry.running = next;
        if (this.problemsByFile.delete(file)) listener.onProblems(undefined);
        await listener.onReplaced(next.description.name, line, began);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        // The file to be mended may be in a folder that no good build has reached.
        if (error instanceof BundleError) for (const broken of error.files) entry.folders.add(dirname(broken));
        this.report(file, error);
      } finally {
        this.watchFolders();
      }
    });
  }
}

function foldersOf(bundle: Bundle): Set<string> {
  return new Set([bundle.file, ...bundle.sources].map((file) => dirname(file)));
}

/** A folder that has gone is awaited from the one above it. */
function nearestThere(folder: string): string {
  return existsSync(folder) || dirname(folder) === folder ? folder : nearestThere(dirname(folder));
}
