import { useMemo, useState, type ReactElement } from "react";
import type { PreparedStory } from "storybook/internal/types";
import { Code } from "../code/Code";
import type { Props } from "../code/file";
import { storyCode } from "../code/storyCode";
import type { ComponentDoc } from "../props/propDoc";
import { Comment, PropGroups } from "../props/PropList";
import { chartOf } from "../stage/onStage";
import { fieldsIn } from "../stage/plots";
import { Workbench } from "../stage/Workbench";
import { Example } from "./Example";
import { manualPage, manualPathOf } from "./links";
import { Link } from "./Site";

/** A component's first story under all its props, and then its other stories. */
export function ComponentPage({
  component,
  stories,
}: {
  component: ComponentDoc;
  stories: PreparedStory[];
}): ReactElement {
  const [story, ...others] = stories;
  const initial: Props = story.initialArgs;
  const [args, setArgs] = useState(initial);
  // A reset makes all anew, which also undoes a zoom and empties what was half typed.
  const [resets, setResets] = useState(0);
  const reset = (): void => {
    setArgs(initial);
    setResets(resets + 1);
  };
  const chart = useMemo(() => chartOf(story, args), [story, args]);
  return (
    <>
      <h1>{component.name}</h1>
      <p className="lead">
        <Comment text={component.meaning} /> <Link to={manualPage(manualPathOf(component))}>Its rules</Link>{" "}
        are in the manual.
      </p>
      <Workbench key={resets} chart={chart} code={<Code code={storyCode(story, args) ?? ""} />}>
        <button type="button" className="reset" onClick={reset}>
          Reset
        </button>
        <PropGroups
          props={component.props}
          values={args}
          initial={initial}
          fields={fieldsIn(chart)}
          examples={story.parameters.examples}
          onChange={setArgs}
        />
      </Workbench>
      <div className="examples">
        {others.map((other) => (
          <Example key={other.id} story={other} />
        ))}
      </div>
    </>
  );
}
