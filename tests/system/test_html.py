"""The HTML report, in headless Chromium."""

import html
import json
import re

import hostile
from support import BAD, CHART, ProductTest, needs, with_records

# Added to the page: works the filters, and leaves what it saw in the document.
PROBE = """<script>
onload = () => {
  const shown = () => [...document.querySelectorAll(".file")].filter((f) => f.offsetParent).length;
  const after = (id, property, value) => {
    const input = document.getElementById(id), before = input[property];
    const set = (to) => { input[property] = to; input.dispatchEvent(new Event("input", {bubbles: true})); };
    set(value);
    const count = shown();
    set(before);
    return count;
  };
  const top = (selector) => document.querySelector(selector).getBoundingClientRect().top;
  const seen = {
    title: document.title,
    scripts: document.scripts.length,
    foreign: document.querySelectorAll("img").length,
    loaded: performance.getEntriesByType("resource").length,
    summaryFirst: top("header") < top("main"),
    all: shown(),
    failed: after("failed", "checked", true),
    byRule: after("search", "value", "emf.poly.COUNT"),
    byPath: after("search", "value", "good-17.emf"),
    withoutErrors: after("error", "checked", false),
    pictures: document.querySelectorAll("image[href^='data:image/png'] + rect.frame").length,
    firstName: document.querySelector("summary code").textContent,
    areas: [...document.querySelectorAll("rect title")].slice(-2).map((t) => t.textContent),
    faultyField: [...document.querySelectorAll("pre b")].pop().textContent,
  };
  document.body.innerHTML = "<pre id=seen></pre>";
  document.getElementById("seen").textContent = JSON.stringify(seen);
};
</script>"""

# EMR_POLYBEZIER16 with five points, where it takes four or seven.
ODD_CURVE = bytes.fromhex("55000000 30000000" + "00" * 16 + "05000000"
                          "10001000 40001000 40004000 10004000 10001000")


@needs("chromium")
class HtmlTest(ProductTest):
    def test_five_hundred_files_stay_text_and_can_be_filtered(self):
        names = hostile.write_files(self.folder)
        failing = len(names) + len(hostile.TEXTS) + 2
        good = {f"good-{i}.emf": CHART for i in range(500 - failing)}
        more = {**good, "curve.emf": with_records([ODD_CURVE]), "bad.emf": BAD}
        for name, data in more.items():
            (self.folder / name).write_bytes(data)
        (self.folder / ".emflint.toml").write_text(
            "[[overrides]]\npaths = ['curve.emf']\nfail-on = 'warning'\nrules.emf.poly = 'warning'")
        page = self.emflint("--format", "html", "--", *names, *more, status=1)
        self.assertNotRegex(page, r'(href|src)="(?!#|data:)')
        (self.folder / "report.html").write_text(page + PROBE)

        document = self.run_program(
            "chromium", "--headless", "--no-sandbox", "--disable-gpu",
            "--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND",
            f"--user-data-dir={self.folder}/profile", "--dump-dom",
            (self.folder / "report.html").as_uri(), timeout=300)
        seen = json.loads(html.unescape(re.search('<pre id="seen">(.*)</pre>', document)[1]))
        self.assertEqual(seen, {
            "title": "emflint report", "scripts": 2, "foreign": 0, "loaded": 0, "summaryFirst": True,
            "all": 500, "failed": failing, "byRule": len(hostile.TEXTS) + 1, "byPath": 1,
            "withoutErrors": 1, "pictures": 499, "firstName": names[0],
            "areas": ["emf.poly.bezier-count", "emf.poly.count"], "faultyField": "Count",
        })
