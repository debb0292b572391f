import { common, type CommonProps } from "./common.ts";
import { defineView } from "./define-view.ts";
import type { View } from "./element.ts";
import { textContent, textOps, textStyle, type TextContent, type TextStyle } from "./text-style.ts";

export interface TextProps extends CommonProps, TextStyle {
  readonly children?: TextContent;
}

export const Text: View<TextProps> = /* @__PURE__ */ defineView<TextProps>(
  {
    name: "Text",
    draw(props, scope) {
      const style = scope.textAlign && !props.textAlign ? { ...props, textAlign: scope.textAlign } : props;
      return { layout: "text", ops: textOps(props.children, style, scope) };
    },
  },
  () => ({ ...common, ...textStyle, children: textContent }),
);
