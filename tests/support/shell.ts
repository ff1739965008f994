import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";

// Vitest sets NODE_ENV to "test", which would turn every child's build into a development one.
const { NODE_ENV, ...inherited } = process.env;
const ENV = { ...inherited, NEXT_TELEMETRY_DISABLED: "1", NO_COLOR: "1" };

/** Runs a command to its end and returns what it printed. A failure's message holds all its output. */
export function run(command, args, cwd = ".", env = {}) {
  try {
    return execFileSync(command, args, { cwd, env: { ...ENV, ...env }, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")} failed:\n${error.stdout}\n${error.stderr}`, {
      cause: error,
    });
  }
}

/** Starts a server, and waits for it to print its local address. */
export async function start(command, args, cwd = ".", env = {}) {
  const child = spawn(command, args, { cwd, env: { ...ENV, ...env }, detached: true });
  let output = "";
  const address = await new Promise((resolve, reject) => {
    const read = (chunk) => {
      const found = /http:\/\/(localhost|127\.0\.0\.1):\d+(?=\D)/.exec((output += chunk));
      if (found) resolve(found[0]);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.on("exit", () => reject(new Error(`${command} stopped:\n${output}`)));
  });
  const stop = async () => {
    process.kill(-child.pid);
    await once(child, "exit");
  };
  return { address, stop, output: () => output };
}
