// Conveniences only: every page works without this file.
const on = (type, selector, handle, capture = false) =>
  document.addEventListener(type, (event) => {
    const element = event.target.closest?.(selector);
    if (element) handle(element, event);
  }, capture);
const pane = () => document.getElementById("rule-pane");
let citedBy = null;

function closePane() {
  if (!pane()?.classList.contains("open")) return;
  pane().classList.remove("open");
  citedBy?.focus();
}

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") closePane();
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.closest("input, textarea, select")) return;
  event.preventDefault();
  document.getElementById("search")?.focus();
});
on("click", "[data-close]", closePane);
on("click", "[data-print]", () => print());
on("click", "a.cite", (link) => (citedBy = link), true);

function showCited(anchor = pane()?.querySelector("[data-cited]")?.dataset.cited) {
  const paragraph = anchor && document.getElementById(`pane-${anchor}`);
  paragraph && paragraph.classList.add("cited-here");
  if (pane()) pane().scrollTop = paragraph ? paragraph.offsetTop - pane().firstElementChild.offsetHeight - 16 : 0;
}
showCited();
on("htmx:oobAfterSwap", "#rule-pane", () => showCited());
on("htmx:afterSwap", "#rule-pane", (element, event) => {
  if (!event.detail.requestConfig?.elt.matches("a.cite")) return;
  element.classList.add("open");
  element.focus({ preventScroll: true });
  showCited(citedBy.hash.slice(1));
});

on("click", "[data-copy]", async (button) => {
  const { citation, address } = button.closest("[data-citation]").dataset;
  const path = document.querySelector(":target > [data-paragraph]")?.dataset.paragraph ?? "";
  const text = `${citation.replace("{}", /^\w/.test(path) ? `.${path}` : path)}. ${location.origin}${address}${location.hash}`;
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = "Copied";
    setTimeout(() => (button.textContent = "Copy citation"), 2000);
  } catch {
    prompt("Copy this citation:", text);
  }
});

// Another product needs another example, so the calculator opens afresh.
on("input", "[data-reopens]", (select, event) => {
  event.stopPropagation();
  const kept = [...new FormData(select.form)].filter(([name, value]) => value && /^(product|date|known_at|draft)$/.test(name));
  location.assign(`${select.form.action}?${new URLSearchParams(kept)}`);
}, true);

// An address cannot carry a file, so a new date goes through the form that holds it.
on("submit", "form.date", (form, event) => {
  const date = document.querySelector("#calculator:has(#file) #date");
  if (!date) return;
  event.preventDefault();
  date.value = form.elements.date.value;
  date.form.requestSubmit();
});

// Signing in from another tab changes the CSRF token. A form that is already open takes up the new one.
addEventListener("focus", () => {
  const token = document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1];
  if (token) document.querySelectorAll("[name=csrfmiddlewaretoken]").forEach((input) => (input.value = token));
});

// A download must be an ordinary submission, which htmx would otherwise take over.
on("submit", "form", (form, event) => event.submitter?.matches("[data-download]") && event.stopPropagation(), true);

// Whichever was given last is what the calculator reads.
on("input", "#calculator:has(#file)", ({ elements }, { target }) => {
  const sources = [elements.file, elements.text, elements[elements.file.dataset.insteadOf]].filter(Boolean);
  if (sources.includes(target)) sources.forEach((source) => source === target || (source.value = ""));
}, true);

on("htmx:xhr:progress", "form", (form, { detail }) => {
  const bar = form.querySelector("progress");
  if (!bar || !form.querySelector("input[type=file]")?.files.length) return;
  bar.hidden = false;
  // Once it is all sent, the bar shows that the server is reading it.
  if (detail.loaded < detail.total) bar.value = (100 * detail.loaded) / detail.total;
  else bar.removeAttribute("value");
});
on("htmx:afterRequest", "form", (form) => {
  form.querySelectorAll("progress").forEach((bar) => (bar.hidden = true));
  for (const says of form.querySelectorAll(".says[id$=-says]")) {
    document.getElementById(says.id.slice(0, -5))?.setAttribute("aria-invalid", Boolean(says.querySelector(".error")));
  }
});

// An update that fails must not leave the old answer looking like the new one.
const ANSWERS = "#answer, #ladder, #limits, #hits, #live";
const CAUSES = {
  0: "The server cannot be reached.",
  413: "What you sent is too large for the server.",
  502: "The server is not answering (502).",
  503: "The server is unavailable (503).",
  504: "The server took too long to answer (504).",
};
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);
const isOurs = (xhr) => /HX-Request/i.test(xhr.getResponseHeader("Vary")) || xhr.response.includes("hx-swap-oob");
const isOurAlert = (xhr) => xhr.getResponseHeader("HX-Retarget") === "#alerts";
const isForeignError = (xhr) => xhr.status >= 400 && !isOurs(xhr) && !isOurAlert(xhr);
let nextTry = null;

function markOutOfDate(why, tryAgain) {
  for (const answer of document.querySelectorAll(ANSWERS)) {
    const note = create("p", { className: "notice blocks out-of-date" });
    note.append(create("strong", { textContent: "Out of date." }), ` This is not for what you last entered. ${why} `);
    note.append(create("button", { type: "button", textContent: "Try again", onclick: tryAgain }));
    answer.querySelector(".out-of-date")?.remove();
    answer.prepend(note);
  }
}

function reportFailure({ detail: { xhr, requestConfig } }) {
  const alerts = document.getElementById("alerts");
  if (!isOurAlert(xhr)) {
    const cause = CAUSES[xhr.status] ?? `The request was turned away (${xhr.status}).`;
    alerts.replaceChildren(create("p", { className: "refusal", textContent: cause }));
  }
  const { elt, triggeringEvent } = requestConfig;
  if (elt.matches("a.cite")) return;
  const tryAgain = () => htmx.trigger(elt, triggeringEvent.type);
  // A busy server asks for a short wait, and has done nothing, so it is safe to send the same again.
  const wait = Number(xhr.status === 429 && xhr.getResponseHeader("Retry-After"));
  if (wait && wait < 10) {
    nextTry = setTimeout(tryAgain, wait * 1000);
    alerts.firstElementChild.textContent = "The server is busy with other files. Trying again in a moment…";
  }
  markOutOfDate(alerts.textContent.trim(), tryAgain);
}

document.addEventListener("htmx:beforeRequest", ({ target }) => target.matches("a.cite") || clearTimeout(nextTry));
document.addEventListener("htmx:beforeSwap", ({ detail }) => isForeignError(detail.xhr) && (detail.shouldSwap = false));
document.addEventListener("htmx:sendError", reportFailure);
document.addEventListener("htmx:afterOnLoad", (event) => {
  if (isOurAlert(event.detail.xhr) || isForeignError(event.detail.xhr)) reportFailure(event);
  else document.querySelector("#alerts > .refusal")?.remove();
});

// Some browsers keep a page for Back although told not to, and its reader may have signed out since.
addEventListener("pageshow", ({ persisted }) => {
  if (!persisted || !document.querySelector("a.account[href^='/accounts/me/']")) return;
  document.body.hidden = true;
  location.reload();
});

on("dragover", ".drop", (zone, event) => (event.preventDefault(), zone.classList.add("over")));
on("dragleave", ".drop", (zone) => zone.classList.remove("over"));
on("drop", ".drop", (zone, event) => {
  event.preventDefault();
  zone.classList.remove("over");
  const input = zone.querySelector("input[type=file]");
  input.files = event.dataTransfer.files;
  input.dispatchEvent(new Event("change", { bubbles: true }));
});

// The date is typed as people type it; this adds the browser's calendar beside it.
function addPicker() {
  const text = document.querySelector("[data-picker]");
  if (!text || text.nextElementSibling.type === "date") return;
  const picker = create("input", { type: "date", value: text.value, className: "calendar", tabIndex: -1 });
  picker.setAttribute("aria-label", "Pick the date from a calendar");
  picker.addEventListener("change", () => picker.value && ((text.value = picker.value), text.form.requestSubmit()));
  text.after(picker);
}
addPicker();
document.addEventListener("htmx:afterSettle", addPicker);

addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((folded) => (folded.open = true)));
