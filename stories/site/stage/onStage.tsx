import type { Decorator, StoryContext } from "@storybook/react-vite";
import { useEffect, useMemo, type ReactElement, type ReactNode } from "react";
import { emitTransformCode } from "storybook/preview-api";
import type { Props } from "../code/file";
import { format } from "../code/format";
import { storyCode } from "../code/storyCode";
import { Site } from "../pages/Site";
import { propsFromPanel } from "../props/argTypes";
import { Stage } from "./Stage";

/** The JSX that a story's own `render` gives, which uses no hooks. `story` stands in for Storybook's context. */
export function chartOf(story: { originalStoryFn: unknown }, args: Props): ReactNode {
  return (story.originalStoryFn as (args: Props, context: object) => ReactNode)(args, story);
}

function StagedStory({
  Story,
  context,
}: {
  Story: Parameters<Decorator>[0];
  context: StoryContext;
}): ReactElement {
  const args = useMemo(() => propsFromPanel(context), [context]);
  const chart = useMemo(() => chartOf(context, args), [context, args]);
  useEffect(() => {
    const code = context.viewMode === "story" && storyCode(context, args);
    if (code) void format(code, 100).then((text) => emitTransformCode(text, context));
  }, [context, args]);
  return (
    <Stage chart={chart}>
      <Story args={args} />
    </Stage>
  );
}

/** Shows a story with its messages, and hands its code to the Code panel. */
export const onStage: Decorator = (Story, context) => (
  <Site className={context.viewMode === "story" ? "story" : undefined}>
    {context.tags.includes("page") ? <Story /> : <StagedStory Story={Story} context={context} />}
  </Site>
);
