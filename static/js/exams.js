// During a paper: shows the server's clock, and sends each change until the server has it.
"use strict";

(() => {
  const TYPING_PAUSE_MS = 300;
  const HEARTBEAT_MS = 30_000;
  const PATIENCE_MS = 10_000;
  const LONGEST_RETRY_MS = 5000;
  const WARNING_MINUTES = 5;

  const exam = document.getElementById("exam").dataset;
  const form = document.getElementById("question");
  const here = form?.dataset.saveUrl;
  const parts = [...document.querySelectorAll("[data-part]")];
  const boxesOf = (part) => [...part.querySelectorAll('[name^="answer-"]')];
  const show = (id, text) => (document.getElementById(id).textContent = text);

  // The clock: only its difference from the server's matters, and each reply renews that.

  let ahead, deadline;
  // No change is dated before this, even if the computer's clock is put back.
  let lastMade = 0;
  const serverNow = () => Date.now() + ahead;

  function setClock(times) {
    ahead = Number(times.now) - Date.now();
    deadline = Number(times.deadline);
    lastMade = Math.max(lastMade, Number(times.now));
  }

  function tick() {
    const left = Math.max(0, Math.ceil((deadline - serverNow()) / 1000));
    const pair = (number) => String(Math.floor(number) % 60).padStart(2, "0");
    show("time-left", `${Math.floor(left / 3600)}:${pair(left / 60)}:${pair(left)}`);
    const isLow = left <= WARNING_MINUTES * 60;
    const { classList } = document.getElementById("time-left");
    if (isLow && !classList.contains("low")) show("time-warning", "Five minutes or less are left.");
    classList.toggle("low", isLow);
    // The server says whether that is so: the deadline may have moved.
    if (!left && !failures) sync();
  }

  // The outbox: a change is kept, across reloads too, until the server has it.

  const PREFIX = `exam ${exam.name} `;
  const outbox = new Map();

  // Storage can be full or switched off, and then the outbox lasts as long as the page.
  function withStorage(use) {
    try {
      use(localStorage);
    } catch {}
  }

  function remember(name, values) {
    lastMade = Math.max(lastMade + 1, serverNow());
    const change = { url: here, name, values, made: lastMade };
    outbox.set(here + name, change);
    withStorage((storage) => storage.setItem(PREFIX + here + name, JSON.stringify(change)));
    show("save-state", "Saving…");
  }

  function forget(change) {
    const key = change.url + change.name;
    if (outbox.get(key) === change) outbox.delete(key);
    withStorage((storage) => {
      if (JSON.parse(storage.getItem(PREFIX + key))?.made === change.made) storage.removeItem(PREFIX + key);
    });
  }

  function recall() {
    withStorage((storage) => {
      for (const key of Object.keys(storage).filter((key) => key.startsWith(PREFIX))) {
        const change = JSON.parse(storage.getItem(key));
        outbox.set(change.url + change.name, change);
        if (change.url === here) fill(change.name, change.values);
      }
    });
  }

  // The page

  function fill(name, values) {
    form.querySelectorAll(`[name="${name}"]`).forEach((box, at) => {
      if (box.type === "radio" || box.type === "checkbox") box.checked = box.value === values[0];
      else if (box.value !== (values[at] ?? "")) box.value = values[at] ?? "";
    });
  }

  // Another tab or device may have changed the answer since this page was served.
  function showSaved(saved) {
    for (const part of parts) {
      const name = `answer-${part.dataset.part}`;
      if (outbox.has(here + name)) continue;
      const { text, echo, unreadable } = saved.parts[part.dataset.part];
      fill(name, text.split("\n"));
      const line = part.querySelector(".echo");
      if (line.textContent !== echo) line.textContent = echo;
      line.classList.toggle("unreadable", unreadable);
    }
    if (!outbox.has(`${here}marked`)) fill("marked", [saved.marked ? "1" : "0"]);
    const place = document.querySelector(".navigator [aria-current]");
    place.dataset.status = saved.status;
    place.toggleAttribute("data-marked", saved.marked);
    place.querySelector(".status").textContent = saved.label;
  }

  function showTrouble(words) {
    const holder = document.getElementById("trouble");
    if (holder.textContent === words) return;
    const notice = Object.assign(document.createElement("p"), { className: "notice warning", textContent: words });
    holder.replaceChildren(...(words ? [notice] : []));
  }

  function troubleWith(error) {
    if (error.isRefusal) return "The server no longer knows you here. Sign in from another tab, or reload this page.";
    if (serverNow() >= deadline) return "Time is up. The answers that reached the server will be marked. Trying to reconnect.";
    const unsaved = outbox.size ? "Your last change is not saved yet." : "Your answers so far are saved.";
    return `No connection to the server. ${unsaved} Trying again; the clock is still running.`;
  }

  // Sending: one request at a time, so that replies come in order.

  let failures = 0;
  let isSending = false;
  let isLeaving = false;
  let timer, afterSaving;

  function request(url, changes, options) {
    const body = new URLSearchParams();
    for (const { name, values, made } of changes) {
      for (const value of values) body.append(name, value);
      if (name !== "marked") body.append(name.replace("answer", "made"), made);
    }
    const token = document.cookie.match(/(?:^|; )lifequiz_csrf=(\w+)/)?.[1] ?? "";
    const post = { method: "POST", body, headers: { "X-CSRFToken": token } };
    return fetch(url, { ...(url === exam.clockUrl ? {} : post), redirect: "manual", ...options });
  }

  const changesFor = (url) => [...outbox.values()].filter((change) => change.url === url);

  async function send(url) {
    const changes = changesFor(url);
    const response = await request(url, changes, { signal: AbortSignal.timeout(PATIENCE_MS) });
    if (!response.ok && response.status !== 409) {
      throw Object.assign(new Error(), { isRefusal: response.status < 500 });
    }
    const reply = await response.json();
    setClock(reply);
    (reply.running ? changes : [...outbox.values()]).forEach(forget);
    if (!reply.running) afterSaving = () => location.replace(exam.url);
    else if (url === here) showSaved(reply);
    // The list of saved answers lacks what has only now arrived.
    else if (!form && changes.length) afterSaving ??= () => location.reload();
    if (changes.length && !outbox.size) show("save-state", reply.running ? "Saved" : "");
  }

  function syncIn(delay) {
    clearTimeout(timer);
    timer = setTimeout(() => (document.hidden && !outbox.size && !failures ? syncIn(HEARTBEAT_MS) : sync()), delay);
  }

  async function sync() {
    if (isSending || isLeaving) return;
    isSending = true;
    try {
      do await send(outbox.values().next().value?.url ?? here ?? exam.clockUrl);
      while (outbox.size);
      failures = 0;
      showTrouble("");
      isLeaving = Boolean(afterSaving);
      afterSaving?.();
    } catch (error) {
      failures += 1;
      // Moving on unasked, minutes later, would be a surprise.
      afterSaving = null;
      showTrouble(troubleWith(error));
      show("save-state", outbox.size ? "Not saved" : "");
    }
    isSending = false;
    syncIn(failures ? Math.min(LONGEST_RETRY_MS, 500 * 2 ** failures) : HEARTBEAT_MS);
  }

  form?.addEventListener("input", ({ target }) => {
    if (target.name === "marked") remember("marked", [target.checked ? "1" : "0"]);
    else {
      const boxes = boxesOf(target.closest("[data-part]")).filter((box) => box.type !== "radio" || box.checked);
      remember(target.name, boxes.map((box) => box.value));
    }
    const isTyping = target.type === "text" && deadline - serverNow() > PATIENCE_MS;
    syncIn(isTyping ? TYPING_PAUSE_MS : 0);
  });

  // A page is left only once the server has answered, so a lost connection never loses the page.
  document.addEventListener("submit", (event) => {
    const { target, submitter } = event;
    if (target !== form && !("afterSaving" in target.dataset)) return;
    event.preventDefault();
    afterSaving = () => (target === form ? location.assign(submitter.dataset.url) : target.submit());
    isLeaving = false;
    sync();
  });

  // The last moment at which a closing page can still send.
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) sync();
    else if (here && (!isLeaving || outbox.size)) request(here, changesFor(here), { keepalive: true }).catch(() => {});
  });

  addEventListener("focus", sync);
  addEventListener("online", sync);
  addEventListener("pageshow", ({ persisted }) => persisted && location.reload());

  setClock(exam);
  recall();
  tick();
  setInterval(tick, 500);
  syncIn(outbox.size ? 0 : HEARTBEAT_MS);
})();
