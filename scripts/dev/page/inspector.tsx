/** @jsxImportSource preact */
import type { JSX } from "preact";
import type { CopyModel, Entry } from "../model.ts";
import { send } from "./connection.ts";
import { DataEntry } from "./data-entry.tsx";

function Step({ copy, entry }: { copy: number; entry: Entry }): JSX.Element {
  return (
    <li>
      <button
        aria-current={entry.current}
        title="Go back to this state"
        onClick={() => void send({ type: "rewind", copy, entry: entry.id })}
      >
        <strong>{entry.title}</strong>
        <small>
          {new Date(entry.time).toLocaleTimeString("en-GB")} · {entry.millis.toFixed(1)} ms ·{" "}
          {(entry.bytes / 1000).toFixed(1)} KB
        </small>
        {entry.actions.map((action, index) => (
          <code key={index}>{action}</code>
        ))}
        {entry.effects.map((effect, index) => (
          <code key={index} class="effect">
            {effect}
          </code>
        ))}
      </button>
    </li>
  );
}

export function Inspector({ copy }: { copy: CopyModel | undefined }): JSX.Element {
  if (copy === undefined) return <aside class="inspector" aria-label="Inspector" />;
  const { id, label, picture } = copy;
  return (
    <aside class="inspector" aria-label="Inspector">
      <h2 class="name">
        {label}
        <small>
          copy {id} · {Math.round(picture.width)} × {Math.round(picture.height)} dp
        </small>
      </h2>
      <div class="buttons three">
        <button disabled={!copy.configurable} onClick={() => void send({ type: "openSettings", copy: id })}>
          Settings
        </button>
        <a href={`/recordings/${id}`} download>
          Export test
        </a>
        <button onClick={() => void send({ type: "remove", copy: id })}>Remove</button>
      </div>

      {(copy.state !== "null" || copy.data.length === 0) && (
        <>
          <h2>State</h2>
          <pre class="state" tabIndex={0} aria-label="State">
            {copy.state}
          </pre>
        </>
      )}

      {copy.data.length > 0 && <h2>Data</h2>}
      {copy.data.map((entry) => (
        <DataEntry key={`${id} ${entry.name}`} copy={id} entry={entry} />
      ))}

      <h2>Subscriptions</h2>
      <ul class="subscriptions" aria-label="Subscriptions">
        {copy.subscriptions.map((line) => (
          <li key={line}>{line}</li>
        ))}
        {copy.subscriptions.length === 0 && <li class="none">None</li>}
      </ul>

      <h2>Actions</h2>
      <ol class="steps" aria-label="Actions">
        {copy.entries.toReversed().map((entry) => (
          <Step key={entry.id} copy={id} entry={entry} />
        ))}
      </ol>
    </aside>
  );
}
