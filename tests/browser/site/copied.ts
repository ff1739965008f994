// Code that was copied from the site, used as a visitor would: in files of an app that has the built package.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { bundle } from "../../support/bundle";
import { typeErrors } from "../../support/compile";

/** Without the project's `paths`, the package's name leads to `dist`. */
const STRICT_APP = { paths: {}, noUnusedLocals: true };

export function saveFiles(files) {
  mkdirSync("storybook-static/copied", { recursive: true });
  const folder = mkdtempSync(resolve("storybook-static/copied/app"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return {
    typeErrors: () =>
      typeErrors(
        Object.keys(files).map((name) => join(folder, name)),
        {},
        STRICT_APP,
      ),
    /** Puts the modules of these names into a page, as `window.copied`. */
    async addTo(page, names) {
      const entry = join(folder, "entry.js");
      writeFileSync(
        entry,
        `import { createElement } from "react";
        import { createRoot } from "react-dom/client";
        ${names.map((name, i) => `import * as m${i} from "./${name}.tsx";`).join("\n")}
        window.copied = { createElement, createRoot, modules: { ${names.map((name, i) => `"${name}": m${i}`)} } };`,
      );
      await page.addScriptTag({ content: (await bundle(entry)).code, type: "module" });
      await page.waitForFunction(() => window.copied);
    },
  };
}

/** Runs in the page: the markup of the site's picture, and that of a copied module which is drawn beside it. */
export async function bothPictures(name) {
  const { createElement, createRoot, modules } = window.copied;
  const picture = document.querySelector(".picture");
  const file = picture.querySelector("img");
  if (file) return Promise.all([(await fetch(file.src)).text(), modules[name].GET().text()]);

  // The recipe for shadcn stands within a style sheet, as it would in an app.
  const original = picture.querySelector(".app") ?? picture;
  const copy = original.cloneNode();
  original.after(copy);
  const root = createRoot(copy);
  root.render(createElement(modules[name].default));
  const markupOf = (element) => {
    const bare = element.cloneNode(true);
    // A playground's handles are no part of its code, and nor is the role that they need.
    const hasHandles = original.querySelector("[data-handle]");
    for (const own of bare.querySelectorAll("[data-handle], .app > style")) own.remove();
    if (hasHandles) bare.firstChild?.removeAttribute("role");
    const ids = [];
    return bare.innerHTML.replace(
      /rp-\w+/g,
      (id) => `id${ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1}`,
    );
  };
  // Each plot measures its container, and is drawn again.
  for (let frames = 0; frames < 60 && markupOf(copy) !== markupOf(original); frames++)
    await new Promise(requestAnimationFrame);
  const pictures = [markupOf(original), markupOf(copy)];
  root.unmount();
  copy.remove();
  return pictures;
}

/** The code under a chart, once it has caught up with the controls. */
export async function codeIn(page) {
  await page.waitForSelector(".workbench .code[aria-busy=false] pre");
  return page.locator(".workbench .code pre").last().innerText();
}
