// Around a part's form: keeps unchecked typing across a reload, and moves on with the keyboard.
"use strict";

(() => {
  const boxes = (form) => [...form.querySelectorAll('[name="answer"], [name="step"]')];
  const isOpen = (form) => form.querySelector('[name="part"]');
  const slot = (form) => `draft ${location.pathname} ${form.id}`;

  // Storage can be full or switched off, and then only the draft is lost.
  function withStorage(use) {
    try {
      return use(sessionStorage);
    } catch {
      return null;
    }
  }

  function restoreDrafts() {
    for (const form of [...document.querySelectorAll("form.work")].filter(isOpen)) {
      const draft = withStorage((storage) => JSON.parse(storage.getItem(slot(form))));
      if (draft?.length !== boxes(form).length) continue;
      boxes(form).forEach((box, at) => (box[box.type === "radio" ? "checked" : "value"] = draft[at]));
    }
  }

  // Only what really scrolls needs to be a stop for the Tab key.
  function markScrollers() {
    for (const wrapper of document.querySelectorAll(".maths-block, .figures")) {
      if (wrapper.scrollWidth > wrapper.clientWidth) wrapper.tabIndex = 0;
      else wrapper.removeAttribute("tabindex");
    }
  }

  document.addEventListener("input", ({ target }) => {
    const form = target.closest("form.work");
    if (!form) return;
    const draft = boxes(form).map((box) => (box.type === "radio" ? box.checked : box.value));
    withStorage((storage) => storage.setItem(slot(form), JSON.stringify(draft)));
  });

  document.addEventListener("htmx:beforeSwap", ({ detail }) => {
    const button = detail.requestConfig.triggeringEvent?.submitter;
    const isUnchecked = button?.value.startsWith("hint");
    if (detail.shouldSwap && !isUnchecked) withStorage((storage) => storage.removeItem(slot(detail.target)));
  });

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[data-onward]");
    const [box] = link ? boxes(document.querySelector(link.hash)) : [];
    if (!box) return;
    event.preventDefault();
    box.focus({ preventScroll: true });
    box.closest(".part").scrollIntoView({ block: "nearest" });
  });

  // Enter submits from a text box by itself, but not from a list.
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("form.work select")) return;
    event.preventDefault();
    event.target.form.querySelector('button[value="check"]')?.click();
  });

  document.addEventListener("htmx:afterSettle", markScrollers);
  document.addEventListener("toggle", markScrollers, true);
  addEventListener("resize", markScrollers);
  document.fonts.ready.then(markScrollers);
  restoreDrafts();
})();
