import type { Parameters } from "@storybook/react-vite";
import { writeFile, type Props } from "./file";

interface Story {
  parameters: Parameters;
  initialArgs: Props;
}

/** A story's whole file under these args: a recipe's own, or one made from its template. */
export function storyCode({ parameters, initialArgs }: Story, args = initialArgs): string | undefined {
  return parameters.file ?? (parameters.template && writeFile(parameters.template, args, initialArgs));
}
