import { DocsContext } from "@storybook/addon-docs/blocks";
import { useContext, type ReactElement } from "react";
import { componentOf } from "../props/argTypes";
import { ComponentPage } from "./ComponentPage";
import { Example, Note } from "./Example";
import { componentPage } from "./links";
import { componentAt, Manual } from "./Manual";
import { Link } from "./Site";

function ManualPage({ path, text }: { path: string; text: string }): ReactElement {
  const component = componentAt(path);
  return (
    <>
      {component && (
        <p className="hint">
          <Link to={componentPage(component)}>Try the props of {component.name}</Link>
        </p>
      )}
      <Manual path={path} text={text} />
    </>
  );
}

/** The docs page of a file: one of the manual's, a component's stories, or any other stories. */
export function SitePage(): ReactElement {
  const stories = useContext(DocsContext).componentStories();
  const [{ title, parameters }] = stories;
  if (parameters.manual) return <ManualPage key={title} {...parameters.manual} />;
  const component = componentOf(title);
  if (component) return <ComponentPage key={title} component={component} stories={stories} />;
  return (
    <>
      <h1>{title.split("/").at(-1)}</h1>
      <Note text={parameters.docs?.description?.component} />
      <div className="examples">
        {stories.map((story) => (
          <Example key={story.id} story={story} />
        ))}
      </div>
    </>
  );
}
