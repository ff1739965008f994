import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import "./style.css";

export const metadata = { title: "react-pointless in Next.js", icons: { icon: "data:," } };

const PAGES = { "/": "Live", "/static": "Static", "/hover": "Hover", "/responsive": "Phone and desktop" };

export default function RootLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body>
        <nav>
          {/* Without prefetching, the network panel shows what each page costs by itself. */}
          {Object.entries(PAGES).map(([href, name]) => (
            <Link key={href} href={href} prefetch={false}>
              {name}
            </Link>
          ))}
          <a href="/chart.svg?width=800">SVG file</a>
        </nav>
        {children}
      </body>
    </html>
  );
}
