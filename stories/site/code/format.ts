/** Lays code out in lines of up to `printWidth`. Prettier is large, so it is loaded only now. */
export async function format(code: string, printWidth = 80): Promise<string> {
  const [prettier, ...plugins] = await Promise.all([
    import("prettier/standalone"),
    import("prettier/plugins/babel"),
    import("prettier/plugins/estree"),
  ]);
  return prettier.format(code, { parser: "babel-ts", plugins, printWidth, objectWrap: "collapse" });
}
