// What every page does around htmx. docs/pages.md describes the data- attributes.
"use strict";

(() => {
  const announcer = document.getElementById("announcer");
  const failure = document.querySelector("#request-failed .notice");
  const KEPT = "What you typed is still here.";
  const REASONS = {
    0: `The server could not be reached. ${KEPT} Check your connection and try again.`,
    403: `That was not allowed. ${KEPT} Reload the page, or sign in again.`,
    404: "That is no longer there. Reload the page.",
    413: `That is too large to send. ${KEPT}`,
  };

  // A new node each time, so that the same words twice running are read out twice.
  function announce(text) {
    announcer.replaceChildren(Object.assign(document.createElement("p"), { textContent: text }));
  }

  // Each mark acts once: a later swap elsewhere must not bring the focus back.
  function takeMarks(attribute) {
    return [...document.querySelectorAll(`[${attribute}]`)].map((element) => {
      const value = element.getAttribute(attribute);
      element.removeAttribute(attribute);
      return { element, value };
    });
  }

  function focus(element) {
    if (element.tabIndex < 0) element.tabIndex = -1;
    element.focus();
  }

  function showFailure({ detail: { elt, xhr } }) {
    if (elt.closest("[data-quiet-failure]")) return;
    const isPlain = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
    failure.querySelector("p").textContent =
      (isPlain && xhr.responseText.slice(0, 300)) ||
      REASONS[xhr.status] ||
      `The server could not do that (error ${xhr.status}). ${KEPT} Try again.`;
    failure.hidden = false;
  }

  async function copy(button) {
    const text = button.dataset.copy;
    let outcome = "Copied";
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // A site on plain HTTP has no clipboard interface.
      const box = Object.assign(document.createElement("textarea"), { value: text });
      box.className = "visually-hidden";
      button.after(box);
      box.select();
      if (!document.execCommand("copy")) outcome = "Could not copy";
      box.remove();
      button.focus();
    }
    button.dataset.label ??= button.textContent;
    button.textContent = outcome;
    announce(outcome);
    setTimeout(() => (button.textContent = button.dataset.label), 2000);
  }

  for (const name of ["htmx:responseError", "htmx:sendError", "htmx:timeout"]) {
    document.addEventListener(name, showFailure);
  }

  document.addEventListener("htmx:beforeOnLoad", ({ detail: { xhr } }) => {
    if (xhr.status < 400 || xhr.status === 422) failure.hidden = true;
  });

  // The cookie is newer than the page's token when the person has signed in from another tab.
  document.addEventListener("htmx:configRequest", ({ detail }) => {
    const token = document.cookie.match(/(?:^|; )lifequiz_csrf=(\w+)/)?.[1];
    if (!token || detail.verb === "get") return;
    detail.headers["X-CSRFToken"] = token;
    detail.formData.delete("csrfmiddlewaretoken");
  });

  document.addEventListener("htmx:afterSettle", () => {
    const words = takeMarks("data-announce").map(({ element, value }) => value || element.innerText);
    if (words.length) announce(words.join(" "));
    const [first] = takeMarks("data-focus");
    if (first) focus(first.element);
  });

  document.addEventListener("click", ({ target }) => {
    const button = target.closest("[data-copy]");
    if (button) copy(button);
    if (target.closest("#request-failed button")) failure.hidden = true;
  });

  // A new guest or account starts in this time zone.
  const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  document.cookie = `lifequiz_zone=${zone}; path=/; samesite=lax`;

  takeMarks("data-announce");
  takeMarks("data-focus");
  document.querySelector('form [aria-invalid="true"]')?.focus();
})();
