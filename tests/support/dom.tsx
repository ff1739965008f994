import { Plot } from "react-pointless";
import { posts } from "./draw";

export function Chart({ children, ...props }) {
  return (
    <Plot data={posts} mapping={{ x: "x", y: "y" }} {...props}>
      {children}
    </Plot>
  );
}

/** What is to be seen of a plot: its markup without ids, which depend on the React tree. */
export function picture(source) {
  const holder = document.createElement("div");
  holder.innerHTML = typeof source === "string" ? source : source.innerHTML;
  return holder.innerHTML.replace(/rp-\w+|<!--.*?-->/g, "");
}
