/**
 * Runs in a component's page. It sets each control to each of its choices or to sample values, and back again. Each
 * setting must give a chart or a message of the library's, and going back must give the first picture.
 */
export async function tryControls() {
  const picture = document.querySelector(".workbench .picture");
  // An attribute that comes back is added at the end, so their order is left out of account.
  const written = (node) =>
    [node.nodeName, ...[...node.attributes].map((a) => `${a.name}=${a.value}`).sort()].join(" ");
  const markup = () =>
    [...[...picture.querySelectorAll("*")].map(written), picture.textContent]
      .join("\n")
      .replace(/rp-\w+/g, "id");
  const frame = () => new Promise(requestAnimationFrame);
  const pause = () => new Promise((resolve) => queueMicrotask(resolve));
  const first = markup();
  const result = { faults: [], untried: [], charts: 0, messages: 0 };

  function set(control, value) {
    if (control.type === "checkbox") return void (control.checked !== value && control.click());
    // React notices only a value that is set past its own setter.
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), "value").set.call(control, value);
    control.dispatchEvent(new Event(control.tagName === "SELECT" ? "change" : "input", { bubbles: true }));
  }

  function valuesFor(control) {
    if (control.tagName === "SELECT") return [...control.options].map(({ value }) => value);
    if (control.type === "checkbox") return [!control.checked];
    if (control.type === "range") return [control.min, control.max];
    if (control.type === "color") return ["#009e73"];
    return [...control.placeholder.replace("e.g. ", "").split(" or "), "-1", "{}"];
  }

  async function check(what) {
    await pause();
    const message = picture.querySelector("[role=alert]")?.textContent;
    result[message ? "messages" : "charts"]++;
    const isSound = message ? /^[A-Z]\w+: .*[.?]$/s.test(message) : picture.querySelector("svg");
    if (!isSound || /NaN|undefined/.test(picture.innerHTML))
      result.faults.push(`${what}: ${message ?? "no sound chart"}`);
  }

  const controlsIn = (row) => [...row.querySelectorAll(":scope > .control :is(input, select)")];

  async function tryRow(row) {
    const fold = row.querySelector("details");
    if (fold) {
      fold.open = true;
      while (!fold.querySelector("[data-prop]")) await frame();
      for (const key of fold.querySelectorAll("[data-prop]")) await tryRow(key);
      fold.open = false;
      return;
    }
    const controls = controlsIn(row);
    if (!controls.length) result.untried.push(row.dataset.prop);
    const stateOf = (control) => (control.type === "checkbox" ? control.checked : control.value);
    // A slider and a picker cannot be emptied. The box beside them holds the value.
    const holders = controls.filter(({ type }) => type !== "range" && type !== "color");
    const before = holders.map(stateOf);
    for (const control of controls) {
      for (const value of valuesFor(control)) {
        const what = `${row.dataset.prop} = ${value}`;
        set(control, value);
        await check(what);
        // "other…" brings a box to type in.
        for (const added of controlsIn(row).filter(
          (each) => each.type === "text" && !controls.includes(each),
        )) {
          for (const typed of valuesFor(added)) {
            set(added, typed);
            await check(`${what}, ${typed}`);
          }
        }
        // A choice among several may be followed by the next, with no way back in between.
        if (control.tagName === "SELECT" && !picture.querySelector("[role=alert]") && control.isConnected)
          continue;
        await recover(what);
      }
      await recover(row.dataset.prop);
    }

    async function recover(what) {
      for (const [i, state] of before.entries()) {
        const holder = controlsIn(row).filter(({ type }) => type !== "range" && type !== "color")[i];
        if (stateOf(holder) !== state) set(holder, state);
        await pause();
      }
      for (let frames = 0; frames < 30 && markup() !== first; frames++) await frame();
      if (markup() !== first) {
        const lines = first.split("\n");
        const wrong = markup()
          .split("\n")
          .find((line, i) => line !== lines[i]);
        result.faults.push(`after ${what}, the first picture does not come back: ${wrong}`);
      }
    }
  }

  for (const row of document.querySelectorAll(".settings [data-prop]")) {
    await tryRow(row);
    if (result.faults.length > 5) break;
  }
  return result;
}
