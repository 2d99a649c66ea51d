// The editor: what is unsaved, where the error is, the symbol palette and the function search.
"use strict";

(() => {
  const $ = (selector) => document.querySelector(selector);

  document.addEventListener("input", ({ target }) => {
    if (target.id !== "find-function") return;
    const words = target.value.toLowerCase().split(/\s+/).filter(Boolean);
    for (const group of document.querySelectorAll(".functions details")) {
      for (const entry of group.querySelectorAll("dl > div")) {
        entry.hidden = !words.every((word) => entry.textContent.toLowerCase().includes(word));
      }
      group.hidden = !group.querySelector("dl > div:not([hidden])");
      group.open = words.length > 0;
    }
    $(".no-function").hidden = Boolean($(".functions details:not([hidden])"));
  });

  const form = $("#editor");
  if (!form) return;
  const source = $("#source");
  const RETRY_MS = 5000;
  // Counts of edits: made, sent, and known to be saved.
  let made = $("#status .warning") ? 1 : 0;
  let sent = 0;
  let saved = 0;
  let lastBox = null;

  function numberLines() {
    if (!source) return;
    const gutter = source.previousElementSibling;
    const faulty = Number($("[data-line]")?.dataset.line);
    const numbers = source.value.split("\n").map((_, at) => {
      const number = document.createElement(at + 1 === faulty ? "mark" : "span");
      number.textContent = `${at + 1}\n`;
      return number;
    });
    gutter.replaceChildren(...numbers);
    gutter.hidden = false;
    gutter.scrollTop = source.scrollTop;
  }

  function markError() {
    for (const box of form.querySelectorAll("[aria-invalid]")) {
      box.removeAttribute("aria-invalid");
      box.setAttribute("aria-describedby", box.getAttribute("aria-describedby").replace(" fault", ""));
    }
    const box = document.getElementById($("[data-place]")?.dataset.place);
    if (box?.matches("input, select, textarea")) {
      box.setAttribute("aria-invalid", "true");
      box.setAttribute("aria-describedby", `${box.getAttribute("aria-describedby") ?? ""} fault`);
    }
    numberLines();
  }

  function selectLine(line) {
    const lines = source.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    source.focus();
    source.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
    source.scrollTop = ((line - 5) / lines.length) * source.scrollHeight;
  }

  function insertSymbol(latex) {
    const box = lastBox ?? source ?? $("#f-text");
    const before = box.value.slice(0, box.selectionStart).replaceAll("\\$", "");
    const isInMaths = (before.match(/\$\$?/g) ?? []).length % 2 === 1;
    box.focus();
    // Unlike setting the value, this can be undone, and it raises "input".
    document.execCommand("insertText", false, isInMaths ? `${latex} ` : `$${latex}$`);
  }

  form.addEventListener("input", () => {
    made += 1;
    $("#saved").textContent = "Saving…";
    numberLines();
  });
  form.addEventListener("focusin", ({ target }) => {
    if (target.matches(".box-text textarea, #source")) lastBox = target;
  });
  form.addEventListener("htmx:beforeRequest", () => (sent = made));
  form.addEventListener("htmx:afterRequest", ({ detail: { xhr } }) => {
    if (xhr.status === 200) saved = sent;
    if (saved < made) $("#saved").textContent = xhr.status === 200 ? "Saving…" : "Not saved";
    if (xhr.status === 0 || xhr.status >= 500) setTimeout(() => htmx.trigger(form, "retry"), RETRY_MS);
    markError();
  });
  form.addEventListener("submit", (event) => {
    const question = event.submitter?.dataset.confirm;
    if (question && !confirm(question)) event.preventDefault();
    else saved = made;
  });
  addEventListener("beforeunload", (event) => {
    if (saved < made) event.preventDefault();
  });
  document.addEventListener("click", (event) => {
    const { latex, line } = event.target.closest("[data-latex], [data-line]")?.dataset ?? {};
    if (latex) insertSymbol(latex);
    if (line) {
      event.preventDefault();
      selectLine(Number(line));
    }
  });
  source?.addEventListener("scroll", () => (source.previousElementSibling.scrollTop = source.scrollTop));
  markError();
})();
