// SPDX-License-Identifier: MIT
// Opens each frame's report and writes what is wrong with its layout into #faults.
"use strict";

function overlap(a, b) {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return across > 1 && down > 2;
}

function contains(outer, inner) {
  return (
    inner.left > outer.left - 1 && inner.right < outer.right + 1 &&
    inner.top > outer.top - 1 && inner.bottom < outer.bottom + 1
  );
}

function* faultsOfDrawing(svg, view) {
  const name = svg.getAttribute("class");
  const frame = svg.getBoundingClientRect();
  if (frame.width < 300 || frame.height < 20) yield `${name} is too small`;
  for (const shape of svg.querySelectorAll("path[d^=M], circle, rect, text")) {
    if (!contains(frame, shape.getBoundingClientRect())) {
      yield `${name} cuts off ${shape.outerHTML.slice(0, 90)}`;
    }
    if (shape.tagName !== "text" && view.getComputedStyle(shape).stroke === "none") {
      yield `${name} has no style for ${shape.getAttribute("class")}`;
    }
  }
  const labels = [...svg.querySelectorAll("text")];
  for (const [index, label] of labels.entries()) {
    for (const other of labels.slice(0, index)) {
      if (overlap(label.getBoundingClientRect(), other.getBoundingClientRect())) {
        yield `${name}: '${label.textContent}' overlaps '${other.textContent}'`;
      }
    }
  }
}

function faultsOfPage(view) {
  const page = view.document;
  const drawings = [...page.querySelectorAll("svg")];
  const faults = drawings.flatMap((svg) => [...faultsOfDrawing(svg, view)]);
  const least = page.getElementById("scatter") ? 2 : 6; // a sweep draws no single design
  if (drawings.length < least) faults.push("drawings are missing");
  if (page.scripts.length > 0) faults.push("the page has a script");
  if (page.documentElement.scrollWidth > view.innerWidth) faults.push("the page is too wide");
  return faults;
}

addEventListener("load", () => {
  const frames = [...document.querySelectorAll("iframe")];
  const faults = frames.map((frame) => [frame.title, faultsOfPage(frame.contentWindow)]);
  document.body.innerHTML = "<pre id=faults></pre>";
  document.getElementById("faults").textContent = JSON.stringify(Object.fromEntries(faults));
});
