import { Button, Column, defineWidget, Fit, Row, Stack, Text, toast, withEffects, type Env, type Role } from "widgeon";
import * as z from "zod/mini";

const PROMPTS = [
  "Drink some water",
  "Stretch your back",
  "Look out of the window",
  "Take five slow breaths",
  "Walk round the block",
  "Write one line",
  "Call a friend",
  "Tidy one thing",
  "Read a page",
  "Rest your eyes",
];
const COLORS: Role[] = ["primary", "tertiaryContainer", "secondary", "primaryContainer", "tertiary"];

/** Each card behind shows a strip that grows with the widget's width, and its text must stay out of that. */
const inset = ({ size }: Env): number => Math.max(14, Math.ceil(size.width / 22));

export default defineWidget({
  name: "stack",
  label: "Card stack",
  description: "Ten cards that turn by themselves",
  cells: { columns: 2, rows: 2 },

  state: z.object({ cards: z.array(z.string()) }),
  action: z.discriminatedUnion("type", [
    z.object({ type: z.literal("touch"), position: z.int() }),
    z.object({ type: z.literal("clear") }),
    z.object({ type: z.literal("deal") }),
  ]),
  initial: { cards: PROMPTS },
  samples: {
    "The longest cards": { state: { cards: PROMPTS.slice(2) } },
    "No cards": { state: { cards: [] } },
  },

  reduce(state, action) {
    switch (action.type) {
      case "touch":
        return withEffects(state, toast(`Card ${action.position} of ${state.cards.length}`));
      case "clear":
        return { cards: [] };
      case "deal":
        return { cards: PROMPTS };
    }
  },

  view: ({ cards }, { send, env }) => (
    <Stack
      autoAdvance
      padding={0}
      // Android leaves 4 dp around a stack's cards.
      margin={cards.length > 0 ? -4 : 0}
      background={cards.length > 0 ? "transparent" : "background"}
      empty={
        <Column align="center" gap={8} padding={8}>
          <Text textStyle="title" maxLines={1} shrink>
            No cards left
          </Text>
          <Button maxLines={1} shrink onTap={send({ type: "deal" })}>
            Deal again
          </Button>
        </Column>
      }
    >
      {cards.map((card, index) => (
        <Column
          key={card}
          background={COLORS[index % COLORS.length]}
          cornerRadius={20}
          onTap={send({ type: "touch", position: index + 1 })}
        >
          <Fit minWidth={130}>
            <Row padding={{ start: inset(env), end: 4 }} margin={{ bottom: -12 }}>
              <Text weight={1} textStyle="label" maxLines={1}>
                Card {index + 1}
              </Text>
              <Button variant="plain" size={18} padding={0} label="Clear the cards" onTap={send({ type: "clear" })}>
                ×
              </Button>
            </Row>
          </Fit>
          <Column weight={1} justify="end" padding={{ horizontal: inset(env), vertical: 12 }}>
            <Fit
              columns={4}
              rows={3}
              otherwise={
                <Text size={28} shrink>
                  {card}
                </Text>
              }
            >
              <Text size={48} shrink>
                {card}
              </Text>
            </Fit>
          </Column>
        </Column>
      ))}
    </Stack>
  ),
});
