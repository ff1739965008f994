import type { Meta, StoryObj } from "@storybook/react-vite";
import { useState, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import { Arch, Catenary, Plot, usePanel, type PlotWarning } from "react-pointless";
import { xy } from "./data";

interface Post {
  x: number;
  y: number;
}

const X = [0, 10] as const;
const Y = [-4, 6] as const;
const STEPS: Record<string, Post> = {
  ArrowLeft: { x: -0.1, y: 0 },
  ArrowRight: { x: 0.1, y: 0 },
  ArrowUp: { x: 0, y: 0.1 },
  ArrowDown: { x: 0, y: -0.1 },
};

const within = (value: number, [low, high]: readonly [number, number]): number =>
  Math.max(low, Math.min(high, value));

function Handle({
  post,
  name,
  onMove,
}: {
  post: Post;
  name: string;
  onMove: (to: Post) => void;
}): ReactElement {
  const { xScale, yScale } = usePanel();
  const move = (x: number, y: number): void => onMove({ x: within(x, X), y: within(y, Y) });
  const drag = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent<SVGCircleElement>): void => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    move(Number(xScale.invert(x)), Number(yScale.invert(y)));
  };
  const nudge = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    move(post.x + step.x, post.y + step.y);
  };
  return (
    <circle
      cx={xScale(post.x)}
      cy={yScale(post.y)}
      r={9}
      fill="#d55e00"
      cursor="grab"
      role="button"
      tabIndex={0}
      aria-label={`${name} at ${post.x.toFixed(1)}, ${post.y.toFixed(1)}. Drag it, or use the arrow keys.`}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  );
}

interface Args {
  layer: "catenary" | "arch";
  by: "sag" | "length";
  sag: number;
  length: number;
}

function Playground({ layer, by, sag, length }: Args): ReactElement {
  const [posts, setPosts] = useState<Post[]>([
    { x: 1, y: 2 },
    { x: 4, y: 3 },
    { x: 6, y: 1 },
    { x: 9, y: 3 },
  ]);
  const [notice, setNotice] = useState<{ about: string; warning: PlotWarning }>();
  const [givenSag, givenLength] = by === "sag" ? [sag, null] : [null, length];
  const about = JSON.stringify([posts, by]);
  return (
    <>
      <Plot
        data={posts}
        mapping={xy}
        xScale={{ domain: X }}
        yScale={{ domain: Y }}
        height={480}
        role="group"
        style={{ touchAction: "none" }}
        onWarning={(warning) => setNotice({ about, warning })}
      >
        {layer === "arch" ? (
          <Arch archHeight={givenSag} archLength={givenLength} lineWidth={3} />
        ) : (
          <Catenary sag={givenSag} chainLength={givenLength} lineWidth={3} />
        )}
        {posts.map((post, i) => (
          <Handle
            key={i}
            post={post}
            name={`Post ${i + 1}`}
            onMove={(to) => setPosts((old) => old.with(i, to))}
          />
        ))}
      </Plot>
      <p role="status">
        {notice?.about === about ? `Last warning: ${notice.warning.message}` : "Drag a post."}
      </p>
    </>
  );
}

const meta: Meta<Args> = {
  title: "Playground",
  render: (args) => <Playground {...args} />,
  args: { layer: "catenary", by: "sag", sag: 1.5, length: 6 },
  argTypes: {
    layer: { control: "inline-radio", options: ["catenary", "arch"] },
    by: { control: "inline-radio", options: ["sag", "length"] },
    sag: { control: { type: "range", min: 0, max: 5, step: 0.05 }, if: { arg: "by", eq: "sag" } },
    length: { control: { type: "range", min: 0, max: 15, step: 0.05 }, if: { arg: "by", eq: "length" } },
  },
};
export default meta;

export const DragThePosts: StoryObj<Args> = {};
