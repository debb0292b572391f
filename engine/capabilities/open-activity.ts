import * as is from "../checks.ts";
import type { Opening } from "../effects/effect.ts";
import { appId, extras, type Extras } from "../effects/extras.ts";
import { link } from "./open-url.ts";
import { opening } from "../effects/opening.ts";

export interface ActivityTarget {
  /** An intent action, such as "android.settings.DATE_SETTINGS". */
  readonly action?: string;
  /** The app's id. With `className`, it defaults to the surrounding app. */
  readonly app?: string;
  readonly className?: string;
  readonly url?: string;
  readonly extras?: Extras;
}

export interface OpenActivity extends Opening, ActivityTarget {
  readonly type: "openActivity";
}

/** Starts an activity by its action or its class. */
export function openActivity(target: ActivityTarget): OpenActivity {
  const effect = opening("openActivity", target, {
    action: is.text,
    app: appId,
    className: is.text,
    url: link,
    extras,
  });
  if (!target.action && !target.className) throw new Error("openActivity got no target; pass an action or a className");
  return effect;
}
