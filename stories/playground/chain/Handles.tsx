import type { KeyboardEvent, PointerEvent, ReactElement, ReactNode } from "react";
import { usePanel } from "react-pointless";
import { STEP, withinView, type Post, type View } from "./posts";

const DIRECTIONS: Record<string, Post> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

/** A finger on a handle drags it. Anywhere else on the chart, it scrolls the page. */
function holdPage(handle: SVGCircleElement | null): void {
  // Browsers do not all apply `touch-action` within an SVG, and React's own touch listeners are passive.
  handle?.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
}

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
  const drag = ({ currentTarget, pointerId, clientX, clientY }: PointerEvent<SVGCircleElement>): void => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(currentTarget.getScreenCTM()?.inverse());
    onMove({ x: Number(xScale.invert(x)), y: Number(yScale.invert(y)) });
  };
  const nudge = (event: KeyboardEvent): void => {
    const direction = DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    onMove({ x: post.x + STEP * direction.x, y: post.y + STEP * direction.y });
  };
  return (
    <circle
      ref={holdPage}
      data-handle=""
      cx={xScale(post.x)}
      cy={yScale(post.y)}
      r={16}
      role="button"
      tabIndex={0}
      aria-label={`${name} at ${post.x}, ${post.y}. Drag it, or use the arrow keys.`}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={drag}
      onKeyDown={nudge}
    />
  );
}

interface HandlesProps {
  posts: readonly Post[];
  view: View;
  onChange: (posts: Post[]) => void;
}

/** A ring around each post, by which it is moved. It is a plot's child. */
export function Handles({ posts, view, onChange }: HandlesProps): ReactNode {
  return posts.map((post, i) => (
    <Handle
      key={i}
      post={post}
      name={`Post ${i + 1}`}
      onMove={(to) => onChange(posts.with(i, withinView(to, view)))}
    />
  ));
}
