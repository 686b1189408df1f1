// The editor's conveniences. Without them, months are typed and a button brings the form up to date.
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const live = document.querySelector("[data-live]");

function addTicks(months) {
  const ticks = Object.assign(document.createElement("div"), { className: "ticks", role: "group" });
  ticks.setAttribute("aria-label", "Tick the months");
  for (const name of MONTHS) {
    const label = document.createElement("label");
    label.append(Object.assign(document.createElement("input"), { type: "checkbox", value: name }), name);
    ticks.append(label);
  }
  // Only the typed field is sent, so the ticks write into it.
  ticks.addEventListener("input", () => {
    months.firstElementChild.value = [...ticks.querySelectorAll(":checked")].map((tick) => tick.value).join(", ");
  });
  months.append(ticks);
}

function catchUp() {
  for (const months of live.querySelectorAll(".month-picker")) {
    if (!months.querySelector(".ticks")) addTicks(months);
    const ticked = months.nextElementSibling.dataset.ticked.split(" ");
    months.querySelectorAll(".ticks input").forEach((tick, index) => (tick.checked = ticked.includes(`${index + 1}`)));
  }
  for (const says of live.querySelectorAll(".says[id$=-help]")) {
    document.getElementById(says.id.slice(0, -5))?.setAttribute("aria-invalid", Boolean(says.querySelector(".error")));
  }
}

// An answer about what was there a keystroke ago would undo that keystroke's tick.
live.addEventListener("input", () => htmx.trigger(live, "htmx:abort"));
// A field is replaced only when it comes or goes, so that nothing is swapped from under the cursor.
live.addEventListener("htmx:oobBeforeSwap", ({ detail }) => {
  const { needed } = detail.target.dataset;
  if (needed) detail.shouldSwap = needed !== detail.fragment.firstElementChild.dataset.needed;
});
live.addEventListener("htmx:afterRequest", ({ detail }) => {
  if (detail.xhr?.status !== 200) return;
  document.getElementById("alerts").replaceChildren();
  catchUp();
});
catchUp();
