import { Column, defineWidget, fetched, Text } from "widgeon";
import * as z from "zod/mini";

const Quote = z.object({ quote: z.string(), author: z.string() });

export default defineWidget({
  name: "quote",
  label: "Quote",
  description: "A new quote each day, or at a tap",
  cells: { columns: 4, rows: 2 },
  minSize: { width: 245, height: 115 },
  data: { today: fetched("https://dummyjson.com/quotes/random", Quote, { every: 86_400_000 }) },
  previewData: { today: { quote: "Well done is better than well said.", author: "Benjamin Franklin" } },

  view(_, { data: { today }, env, refresh }) {
    const note = today.loading ? "Loading…" : today.error ? "Could not update. Tap to try again." : today.value?.author;
    const small = { maxLines: 1, color: today.error && !today.loading ? "error" : "onSurfaceVariant" } as const;
    const lines = Math.max(1, Math.floor((env.size.height / env.fontScale - 56) / 24));
    return (
      <Column gap={8} justify="center" onTap={refresh("today")}>
        {today.value && (
          <Text size={18} font="serif" italic maxLines={lines}>
            “{today.value.quote}”
          </Text>
        )}
        <Text {...small}>{note}</Text>
      </Column>
    );
  },
});
