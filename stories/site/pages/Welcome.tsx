import { useState, type ReactElement, type ReactNode } from "react";
import { Arch, Catenary, HLine, Line, Plot, Point, Pointless, Segment } from "react-pointless";
import gallery from "../../../docs/gallery.md?raw";
import { riceHouse } from "../../data";
import { Handles } from "../../playground/chain/Handles";
import { POSTS, type View } from "../../playground/chain/posts";
import { unemployed } from "../../realData";
import { componentPage, manualPage } from "./links";
import { Manual } from "./Manual";
import { Link } from "./Site";

const VIEW: View = { x: [0.4, 9.6], y: [0, 4] };
const BARE = { axis: false, expand: 0 };

function Chain(): ReactElement {
  const [posts, setPosts] = useState(POSTS);
  return (
    <Plot
      data={posts}
      mapping={{ x: "x", y: "y" }}
      xScale={{ ...BARE, domain: VIEW.x }}
      yScale={{ ...BARE, domain: [-0.8, 4] }}
      height={190}
      role="group"
    >
      <Catenary space="screen" sag={28} lineWidth={3} />
      <Point size={7} color="#d55e00" />
      <Handles posts={posts} view={VIEW} onChange={setPosts} />
    </Plot>
  );
}

function Feature({
  name,
  does,
  children,
}: {
  name: string;
  does: string;
  children: ReactNode;
}): ReactElement {
  return (
    <section>
      <p>
        <Link to={componentPage({ name, kind: "layer" })}>
          <code>{`<${name}>`}</code>
        </Link>{" "}
        {does}
      </p>
      {children}
    </section>
  );
}

export function Welcome(): ReactElement {
  return (
    <>
      <h1>react-pointless</h1>
      <p className="lead">
        React charts that are right, look good with no set-up, and arrive whole from the server. They bring
        the layers of R&apos;s ggpointless to React, and take you from raw rows to a dashboard.
      </p>
      <nav className="control" aria-label="Where to start">
        <Link className="button primary" to={manualPage("README.md")}>
          Install and start
        </Link>
        <Link className="button" to="/docs/ggpointless-examples--docs">
          The original&apos;s 18 examples
        </Link>
        <Link className="button" to="/story/playground--your-data">
          Try your own data
        </Link>
      </nav>
      <div className="features">
        <Feature name="Catenary" does="hangs a chain between points. Drag one.">
          <Chain />
        </Feature>
        <Feature name="Arch" does="stands the chain upside down, as on the Rice House.">
          <Plot
            data={riceHouse}
            mapping={{ x: "x", y: "y" }}
            xScale={{ axis: false }}
            yScale={{ axis: false }}
            unitRatio={1}
            height={200}
          >
            <Arch archHeight={0.15} lineWidth={4} />
            <Segment yEnd={0} />
            <HLine yIntercept={0} color="forestgreen" lineWidth={6} />
          </Plot>
        </Feature>
        <Feature name="Pointless" does="marks a line's first, last, lowest and highest rows.">
          <Plot
            data={unemployed}
            mapping={{ x: "date", y: "value" }}
            xScale={{ label: null }}
            yScale={{ label: null, format: "," }}
            caption="Unemployed in the US, thousands. Source: FRED"
            height={220}
          >
            <Line />
            <Pointless location="all" color="#d55e00" label />
          </Plot>
        </Feature>
      </div>
      <Manual path="docs/gallery.md" text={gallery} />
    </>
  );
}
