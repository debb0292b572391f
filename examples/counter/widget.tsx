import { broadcast, Button, Column, deepLink, defineWidget, Fit, Row, Text, withEffects, type Element } from "widgeon";
import * as z from "zod/mini";

export default defineWidget({
  name: "counter",
  label: "Counter",
  description: "Count anything with a tap",
  minSize: { width: 110, height: 150 },

  settings: z.object({
    step: z._default(z.int().check(z.gte(1), z.lte(1000), z.meta({ title: "Step size" })), 1),
  }),
  settingsScreen: { skippable: true },

  state: z.object({ count: z.int() }),
  action: z.object({ type: z.enum(["minus", "plus", "reset"]) }),
  initial: { count: 0 },
  samples: { Large: { state: { count: -12_345 } } },

  reduce(state, action, { settings }) {
    const count = { minus: state.count - settings.step, plus: state.count + settings.step, reset: 0 }[action.type];
    return withEffects({ count }, count !== state.count && broadcast("dev.widgeon.counter.CHANGED", { count }));
  },

  view({ count }, { send }) {
    const spaced = (edge: number, gap: number): Element => (
      <Column padding={{ horizontal: edge, top: edge - 2, bottom: 2 }}>
        <Text
          weight={1}
          shrink
          size={96}
          textAlign="center"
          color="primary"
          cornerRadius={16}
          onTap={deepLink(`widgeon://counter?count=${count}`)}
        >
          {count}
        </Text>
        <Row gap={gap} height={48}>
          <Button weight={1} shrink size={22} variant="tonal" label="Subtract" onTap={send({ type: "minus" })}>
            −
          </Button>
          <Button weight={1} shrink size={22} label="Add" onTap={send({ type: "plus" })}>
            +
          </Button>
        </Row>
        <Button variant="plain" onTap={send({ type: "reset" })}>
          Reset
        </Button>
      </Column>
    );
    return (
      <Fit minWidth={130} minHeight={160} otherwise={spaced(5, 4)}>
        {spaced(12, 8)}
      </Fit>
    );
  },
});
