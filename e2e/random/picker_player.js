// Runs in the page: plays steps on a form of pickers, and after each checks that what is shown would be sent.
{
  const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
  const next = (type) =>
    new Promise((resolve) => addEventListener(type, resolve, { once: true, capture: true }));
  const rows = () => [...document.querySelectorAll(".row")];
  const fieldOf = (row) => row.querySelector("[role=combobox]");
  const controlOf = (row) => row.querySelector("select, [data-live-search-picker-target=value]");
  const form = () => document.querySelector("form");

  let place = 0;
  let copies = 0;
  /** The picker whose text the user is saving, and the values in that text. */
  let saving;
  const row = () => rows()[place % rows().length];
  /** The fields whose text is the user's own, and stands for nothing yet. */
  const typedIn = new WeakSet();

  function focused() {
    const field = fieldOf(row());
    field.focus();
    return field;
  }

  function edit(change) {
    const field = focused();
    typedIn.add(field);
    field.select();
    change(field);
  }

  function press(key) {
    const isFree = focused().dispatchEvent(
      new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }),
    );
    if (isFree && key === "Tab") document.querySelector("#title").focus();
  }

  function clickOne(selector, index) {
    const all = [...row().querySelectorAll(selector)].filter((element) => element.checkVisibility());
    all[index % all.length]?.click();
  }

  const STEPS = {
    goTo(index) {
      place = index;
      focused().click();
    },
    type(text) {
      edit(() => document.execCommand("insertText", false, text));
      intent.typed(fieldOf(row()), text);
    },
    typeAndPress([text, key]) {
      STEPS.type(text);
      press(key);
    },
    async typeAndSave(text) {
      await probe.settled();
      const button = document.querySelector("#save");
      form().action = "/form?invalid";
      STEPS.type(text);
      intent.willSave(fieldOf(row()));
      saving = {
        name: controlOf(row()).name,
        parts: intent.partsOf(text).filter((part) => !part.includes(",")),
      };
      button.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
      button.focus();
      button.dispatchEvent(new PointerEvent("pointerup", { bubbles: true }));
      button.click();
      await probe.settled();
      saving = undefined;
    },
    erase: () => edit(() => document.execCommand("delete")),
    paste(text) {
      intent.typed(fieldOf(row()), text);
      edit((field) =>
        field.dispatchEvent(
          Object.assign(new Event("paste", { cancelable: true }), { clipboardData: { getData: () => text } }),
        ),
      );
    },
    press,
    leave: () => document.querySelector("#title").focus(),
    clickRow: (index) => clickOne("[role=option]", index),
    removeChip: (index) => clickOne(".live-search__chip button", index),
    clear: () => clickOne("[data-live-search-target=clearButton]", 0),
    reset: () => form().reset(),
    script(index) {
      const select = row().querySelector("select");
      if (select) select.selectedIndex = index % Math.max(1, select.length);
    },
    removeOption: (index) => row().querySelector("select")?.options[index]?.remove(),
    clone() {
      const copy = row().cloneNode(true);
      const select = copy.querySelector("select");
      if (!select || copy.querySelector("[data-live-search-picker-create-name-value]")) return;
      select.id = select.name = copy.querySelector("label").htmlFor = `copy${copies++}`;
      form().append(copy);
    },
    async reconnect() {
      const root = row().querySelector("[data-controller]");
      const { controller } = root.dataset;
      root.dataset.controller = "";
      await wait(0);
      root.dataset.controller = controller;
    },
    changeData: (seed) => fetch(`/change?${seed}`),
    morph: () => Turbo.visit(location.href, { action: "replace", shouldCacheSnapshot: false }),
    async streamMorph() {
      const page = new DOMParser().parseFromString(await (await fetch("/form")).text(), "text/html");
      Turbo.renderStreamMessage(
        `<turbo-stream action="replace" method="morph" target="form"><template>${page.forms[0].outerHTML}</template></turbo-stream>`,
      );
    },
    async submit(outcome) {
      await probe.settled();
      form().action = `/form?${outcome}`;
      form().requestSubmit();
      await probe.settled();
    },
    async leaveAndReturn() {
      await probe.settled();
      Turbo.visit("/elsewhere");
      await next("turbo:load");
      history.back();
      await next("turbo:load");
    },
  };

  /** The picker is waiting for the server to say what its text stands for, and the form cannot be sent meanwhile. */
  const isUnresolved = (row) =>
    /resolving|failed|unresolved/.test(row.querySelector("[data-state]")?.dataset.state);

  function breaches(labels, isBeingSent) {
    const data = new FormData(form());
    return rows().flatMap((row) => {
      const { name, multiple } = controlOf(row);
      const field = fieldOf(row);
      if (row.querySelectorAll("[role=combobox]").length !== 1) return `${name} has not one field`;
      const sent = [
        ...data.getAll(name).flatMap((id) => (id ? (labels[id] ?? `record ${id}`) : [])),
        ...data.getAll(`new_${name}`),
      ];
      const lost =
        isBeingSent &&
        saving?.name === name &&
        saving.parts.find((part) => !sent.some((label) => label.includes(part)));
      if (lost) return `${name} was saved without "${lost}", as [${sent}]`;
      const chips = [...row.querySelectorAll(".live-search__chip bdi")].map((chip) => chip.textContent);
      const hasFocus = typedIn.has(field) && row.contains(document.activeElement);
      // With `keepQuery`, text that has been picked from stays in the field.
      const isTyping = isBeingSent ? name === "jsons[]" && hasFocus : hasFocus || isUnresolved(row);
      if (isTyping && !multiple) return [];
      const shown = [...chips, ...(field.value && !isTyping ? [field.value] : [])];
      return String(shown.sort()) === String(sent.sort())
        ? []
        : `${name} shows [${shown}] and sends [${sent}]`;
    });
  }

  window.play = async (steps, labels) => {
    const whenSent = [];
    intent.watch(labels);
    document.addEventListener(
      "submit",
      ({ target }) => target === form() && whenSent.push(...breaches(labels, true)),
    );
    for (const [index, [name, argument, pause]] of [...steps, ["leave", null, 0]].entries()) {
      await STEPS[name](argument);
      await wait(pause);
      const found = [
        ...breaches(labels),
        ...intent.breaches,
        ...whenSent.map((breach) => `when it was sent, ${breach}`),
      ];
      if (found.length) return found.map((breach) => `after step ${index}, ${name}: ${breach}`);
    }
    await probe.settled();
    // After a stream, Turbo gives the focus back to the field that had it, even if the user has left meanwhile.
    STEPS.leave();
    await probe.settled();
    const open = document.querySelector(":not([data-state=failed]) > :popover-open, [data-loading]");
    return [
      ...breaches(labels),
      ...intent.breaches,
      ...(open
        ? [`${controlOf(open.closest(".row")).name} was left, and is ${open.popover ? "open" : "loading"}`]
        : []),
    ];
  };
}
