import { useMemo, useState, type ReactElement } from "react";
import { components } from "virtual:components";
import { Code } from "../../site/code/Code";
import type { Props } from "../../site/code/file";
import { PropList } from "../../site/props/PropList";
import { Workbench } from "../../site/stage/Workbench";
import { codeOf, elementOf, part, type Chart } from "../chart";
import { Handles } from "./Handles";
import { nextPost, POSTS, VIEW, viewOf, type Post } from "./posts";
import { PostTable } from "./PostTable";

const LAYERS = ["Catenary", "Arch"] as const;
type Layer = (typeof LAYERS)[number];

export function ChainPlayground(): ReactElement {
  const [posts, setPosts] = useState(POSTS);
  const [view, setView] = useState(VIEW);
  const [layer, setLayer] = useState<Layer>("Catenary");
  const [propsOf, setPropsOf] = useState<Record<Layer, Props>>({
    Catenary: { lineWidth: 3 },
    Arch: { lineWidth: 3 },
  });
  const retype = (next: Post[]): void => {
    setPosts(next);
    setView(viewOf(next));
  };
  const chart = useMemo(
    (): Chart => ({
      rows: posts,
      props: {
        mapping: { x: "x", y: "y" },
        xScale: { domain: view.x },
        yScale: { domain: view.y },
        height: 320,
      },
      parts: [part(layer, propsOf[layer]), part("Point", { size: 7, color: "#d55e00" })],
    }),
    [posts, view, layer, propsOf],
  );
  const element = useMemo(
    () => elementOf(chart, <Handles posts={posts} view={view} onChange={setPosts} />),
    [chart, posts, view],
  );
  return (
    <div className="site">
      <h1>Drag a chain</h1>
      <p className="lead">Move a post with the pointer or the arrow keys, or type its place.</p>
      <Workbench chart={element} code={<Code code={codeOf(chart)} tables={{ rows: posts }} />}>
        <h2>Posts</h2>
        <PostTable posts={posts} onChange={retype} />
        <button type="button" onClick={() => setPosts([...posts, nextPost(posts, view)])}>
          Add a post
        </button>
        <h2>Layer</h2>
        <div role="radiogroup" aria-label="Layer" className="checks">
          {LAYERS.map((name) => (
            <label key={name}>
              <input type="radio" name="layer" checked={name === layer} onChange={() => setLayer(name)} />
              {name}
            </label>
          ))}
        </div>
        <PropList
          key={layer}
          props={components[layer].props.filter(({ group }) => group === "own" || group === "style")}
          values={propsOf[layer]}
          fields={["x", "y"]}
          onChange={(props) => setPropsOf({ ...propsOf, [layer]: props })}
        />
      </Workbench>
    </div>
  );
}
