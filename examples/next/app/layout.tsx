import type { ReactElement, ReactNode } from "react";

export const metadata = { title: "react-pointless in Next.js", icons: { icon: "data:," } };

export default function RootLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en" style={{ colorScheme: "light dark" }}>
      <body style={{ maxWidth: 800, margin: "auto", padding: 16, fontFamily: "sans-serif" }}>{children}</body>
    </html>
  );
}
