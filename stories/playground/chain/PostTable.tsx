import { useState, type ReactElement } from "react";
import type { Post } from "./posts";

interface CoordinateProps {
  label: string;
  value: number;
  onChange: (value: number) => void;
}

/** While what is typed is no number, such as "-", the post stays where it was. */
function Coordinate({ label, value, onChange }: CoordinateProps): ReactElement {
  const [typed, setTyped] = useState<{ text: string; value: number }>();
  const type = ({ value: text, valueAsNumber }: HTMLInputElement): void => {
    const next = Number.isFinite(valueAsNumber) ? valueAsNumber : value;
    setTyped({ text, value: next });
    onChange(next);
  };
  return (
    <input
      type="number"
      step="any"
      aria-label={label}
      value={typed?.value === value ? typed.text : value}
      onChange={(event) => type(event.target)}
      onBlur={() => setTyped(undefined)}
    />
  );
}

export function PostTable({
  posts,
  onChange,
}: {
  posts: readonly Post[];
  onChange: (posts: Post[]) => void;
}): ReactElement {
  return (
    <table className="posts">
      <thead>
        <tr>
          <th>Post</th>
          <th>x</th>
          <th>y</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {posts.map((post, i) => (
          <tr key={i}>
            <th scope="row">{i + 1}</th>
            {(["x", "y"] as const).map((axis) => (
              <td key={axis}>
                <Coordinate
                  label={`${axis} of post ${i + 1}`}
                  value={post[axis]}
                  onChange={(value) => onChange(posts.with(i, { ...post, [axis]: value }))}
                />
              </td>
            ))}
            <td>
              <button
                type="button"
                aria-label={`Remove post ${i + 1}`}
                onClick={() => onChange(posts.toSpliced(i, 1))}
              >
                Remove
              </button>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
