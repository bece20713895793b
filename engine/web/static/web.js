// Comforts only: every page and every form works without this file.
"use strict";

const POLL_MILLISECONDS = 700;
let nextPoll;

// Show progress by fetching this page again, and swapping in the part that changes.
async function refresh() {
  clearTimeout(nextPoll);
  const live = document.getElementById("live");
  const address = live.dataset.then;
  try {
    const response = await fetch(address ?? location.href);
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html").getElementById("live");
    if (!fresh) return location.replace(address ?? location.pathname);
    if (fresh.outerHTML !== live.outerHTML) live.replaceWith(fresh);
  } catch {
    // The server may be restarting; it takes up the queue again when it is back.
  }
  pollIfPending();
}

function pollIfPending() {
  clearTimeout(nextPoll);
  if (document.querySelector("#live[data-pending]")) nextPoll = setTimeout(refresh, POLL_MILLISECONDS);
}

// Resolves to the address of the report's page, or to null. Unlike fetch, XMLHttpRequest tells of its progress.
function send(form, file) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    const body = new FormData();
    body.append("files", file);
    request.upload.onprogress = (event) => (form.querySelector("progress").value = event.loaded / event.total);
    request.onloadend = () => resolve(request.status === 200 ? request.responseURL : null);
    request.open("POST", form.action);
    request.send(body);
  });
}

// One request for each file, so that the limit is on a file and one failure does not cost the rest.
async function upload(form, files) {
  const sending = form.querySelector(".sending");
  const refused = form.querySelector(".refused");
  refused.replaceChildren();
  for (const [index, file] of files.entries()) {
    sending.hidden = false;
    sending.querySelector("span").textContent = `${form.dataset.sending} ${index + 1} / ${files.length} · ${file.name}`;
    const fits = file.size <= Number(form.dataset.most);
    const address = fits && (await send(form, file));
    if (address && files.length === 1) location.assign(address);
    else if (address) await refresh();
    else {
      const line = refused.appendChild(document.createElement("li"));
      line.textContent = `${file.name} ${fits ? form.dataset.failed : form.dataset.tooLarge}`;
    }
  }
  sending.hidden = true;
  form.reset();
}

function acceptDrops(form) {
  form.addEventListener("change", (event) => upload(form, [...event.target.files]));
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    form.classList.add("over");
  });
  document.addEventListener("dragleave", () => form.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    form.classList.remove("over");
    upload(form, [...event.dataTransfer.files]);
  });
}

// Scroll an excerpt, and not the page, until the spot is in view.
function reveal(spot) {
  const paper = spot.closest(".paper");
  const [inner, outer] = [spot.getBoundingClientRect(), paper.getBoundingClientRect()];
  if (inner.bottom > outer.bottom || inner.top < outer.top) paper.scrollTop += inner.top - outer.top - outer.height / 3;
  if (inner.right > outer.right || inner.left < outer.left) paper.scrollLeft += inner.left - outer.left - outer.width / 2;
}

function lightSourceOf(field) {
  for (const spot of document.querySelectorAll(".reading .lit")) {
    if (spot.classList.toggle("current", spot.dataset.marks.split(" ").includes(field.dataset.mark))) reveal(spot);
  }
}

document.documentElement.classList.add("scripted");
document.querySelectorAll("#upload").forEach(acceptDrops);
document.querySelectorAll(".paper").forEach((paper) => paper.querySelector(".lit") && reveal(paper.querySelector(".lit")));
document.addEventListener("focusin", (event) => lightSourceOf(event.target));
document.addEventListener("submit", ({ target, submitter }) => {
  if (target.dataset.busy && submitter) submitter.textContent = target.dataset.busy;
});
pollIfPending();
