// The fixed parts of the HTML report.

#ifndef EMFLINT_VALIDATOR_REPORT_HTML_PAGE_H_
#define EMFLINT_VALIDATOR_REPORT_HTML_PAGE_H_

#include <string_view>

namespace emflint::report {

// The summary is written last, when it is known, and the style sheet puts it first.
inline constexpr std::string_view kHtmlStart = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>emflint report</title>
<style>
:root { color-scheme: light dark; --line: #8884; --faint: #8882; --dim: #6b7280;
  --error: #d1242f; --warning: #b26a00; --note: #0969da; --pass: #1a7f37; }
@media (prefers-color-scheme: dark) { :root { --dim: #9ca3af;
  --error: #ff7b72; --warning: #e3b341; --note: #79c0ff; --pass: #56d364; } }
[hidden] { display: none !important; }
body { display: flex; flex-direction: column; max-width: 92rem; margin: 0 auto; padding: 1rem;
  font: 15px/1.45 system-ui, sans-serif; }
header { order: -2; }
form { order: -1; position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 1rem;
  align-items: center; padding: .6rem 0; background: Canvas; }
input[type=search] { flex: 1; min-width: 14rem; padding: .35rem .5rem; font: inherit; }
h1 { margin: 0; font-size: 1.5rem; }
code, pre { font: 13px/1.5 ui-monospace, monospace; }
td, th { padding: .1rem .6rem; text-align: left; }
summary { cursor: pointer; overflow-wrap: anywhere; }
.file { margin: .35rem 0; border: 1px solid var(--line); border-radius: 6px;
  content-visibility: auto; contain-intrinsic-size: auto 2.4rem; }
.file[open] { contain-intrinsic-size: auto 22rem; }
.file > summary { padding: .45rem .7rem; background: var(--faint); }
.file > div { display: flex; flex-wrap: wrap; gap: 1rem; padding: .7rem; align-items: flex-start; }
figure { position: sticky; top: 4rem; margin: 0; width: 22rem; }
@media (max-width: 56rem) { figure { position: static; } }
svg { display: block; width: 100%; max-height: 22rem; background: var(--faint); }
rect { fill: none; stroke: currentColor; stroke-width: 2; vector-effect: non-scaling-stroke; }
rect.frame { color: #8250df; stroke-dasharray: 6 4; }
rect.lit { fill: currentColor; fill-opacity: .25; stroke-width: 4; }
ul { flex: 1; min-width: min(28rem, 100%); margin: 0; padding: 0; list-style: none; }
li { padding: .4rem 0; border-bottom: 1px solid var(--line); overflow-wrap: anywhere; }
li:last-child { border: 0; }
pre { margin: .3rem 0 0; overflow-x: auto; }
pre .odd, small .odd { background: var(--faint); }
mark { background: #f5a62366; color: inherit; outline: 1px solid var(--error); }
small, figcaption { display: block; color: var(--dim); font-size: 13px; }
summary small { display: inline; }
.error, b.fail { color: var(--error); } .warning { color: var(--warning); }
.note { color: var(--note); } b.pass { color: var(--pass); }
</style>
</head>
<body>
<form>
<input type="search" id="search" placeholder="Filter by path, rule or message" aria-label="Filter">
<label><input type="checkbox" id="failed"> Failed files only</label>
<label><input type="checkbox" id="error" checked> Errors</label>
<label><input type="checkbox" id="warning" checked> Warnings</label>
<label><input type="checkbox" id="note" checked> Notes</label>
<output id="shown"></output>
</form>
<main>
)";

inline constexpr std::string_view kHtmlEnd = R"(<script>
"use strict";
const control = (id) => document.getElementById(id);
const files = [...document.querySelectorAll(".file")].map((node) => ({
  node,
  path: node.querySelector("summary code").textContent.toLowerCase(),
  findings: [...node.querySelectorAll("li")].map((item) => ({
    item,
    text: item.textContent.toLowerCase(),
    area: node.querySelector(`rect[data-finding="${item.dataset.finding}"]`),
  })),
}));

function filter() {
  const wanted = control("search").value.trim().toLowerCase();
  const allSeverities = ["error", "warning", "note"].every((id) => control(id).checked);
  let shown = 0;
  for (const {node, path, findings} of files) {
    const named = path.includes(wanted);
    let any = named && allSeverities;
    for (const {item, text, area} of findings) {
      item.hidden = !control(item.dataset.severity).checked || !(named || text.includes(wanted));
      area?.toggleAttribute("hidden", item.hidden);
      any ||= !item.hidden;
    }
    node.hidden = !any || (control("failed").checked && node.dataset.verdict === "pass");
    if (!node.hidden) ++shown;
  }
  control("shown").value = `${shown} of ${files.length} files`;
}

for (const {item, area} of files.flatMap((file) => file.findings)) {
  item.onmouseenter = item.onmouseleave = (event) =>
    area?.classList.toggle("lit", event.type === "mouseenter");
}
for (const link of document.querySelectorAll("a[data-rule]")) {
  link.onclick = () => {
    control("search").value = link.dataset.rule;
    filter();
  };
}
document.forms[0].oninput = filter;
document.forms[0].onsubmit = () => false;
filter();
</script>
</body>
</html>
)";

}  // namespace emflint::report

#endif  // EMFLINT_VALIDATOR_REPORT_HTML_PAGE_H_
