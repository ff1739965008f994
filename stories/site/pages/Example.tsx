import { Story } from "@storybook/addon-docs/blocks";
import type { ReactElement } from "react";
import type { PreparedStory } from "storybook/internal/types";
import { Code } from "../code/Code";
import { storyCode } from "../code/storyCode";
import { Comment, Fold } from "../props/PropList";
import { Link } from "./Site";

/** The doc comment of a story, or of its file. */
export function Note({ text }: { text: string | undefined }): ReactElement | undefined {
  if (!text) return undefined;
  return (
    <p>
      <Comment text={text} />
    </p>
  );
}

/** A story as it starts, with its code. */
export function Example({ story }: { story: PreparedStory }): ReactElement {
  return (
    <section className="example">
      <h2>
        <Link to={`/story/${story.id}`}>{story.name}</Link>
      </h2>
      <Note text={story.parameters.docs?.description?.story} />
      <Story of={story.moduleExport} />
      <Fold title="Code">
        <Code code={storyCode(story) ?? ""} />
      </Fold>
    </section>
  );
}
