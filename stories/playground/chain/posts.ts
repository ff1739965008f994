export interface Post {
  x: number;
  y: number;
}

/** The domains of the plot. They stay put during a drag, or the post would run from the pointer. */
export type View = Record<"x" | "y", [number, number]>;

export const POSTS: Post[] = [
  { x: 1, y: 2 },
  { x: 4, y: 3 },
  { x: 6, y: 1 },
  { x: 9, y: 3 },
];
export const VIEW: View = { x: [0, 10], y: [-4, 6] };

/** How far an arrow key moves a post. */
export const STEP = 0.1;

const rounded = (value: number): number => Math.round(100 * value) / 100;

export function withinView(post: Post, view: View): Post {
  const along = (axis: "x" | "y"): number =>
    rounded(Math.max(view[axis][0], Math.min(view[axis][1], post[axis])));
  return { x: along("x"), y: along("y") };
}

/** The first view, widened to hold posts that were typed beyond it. */
export function viewOf(posts: readonly Post[]): View {
  const along = (axis: "x" | "y"): [number, number] => {
    const values = posts.map((post) => post[axis]);
    return [Math.min(VIEW[axis][0], ...values), Math.max(VIEW[axis][1], ...values)];
  };
  return { x: along("x"), y: along("y") };
}

/** A post in the middle of the widest gap, counting those to the sides of the view. */
export function nextPost(posts: readonly Post[], view: View): Post {
  const xs = [...view.x, ...posts.map(({ x }) => x)].sort((a, b) => a - b);
  const gaps = xs.slice(1).map((x, i) => x - xs[i]);
  const widest = gaps.indexOf(Math.max(...gaps));
  return withinView({ x: xs[widest] + gaps[widest] / 2, y: 4 }, view);
}
