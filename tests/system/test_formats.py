import json
import os
import re
import urllib.parse
import xml.etree.ElementTree as ElementTree

import hostile
import jsonschema
from support import BAD, SAMPLES, SOURCE, ProductTest


def closed(schema):
    """The published schema allows for later fields; today's report may have none that it lacks."""
    if isinstance(schema, dict):
        if "required" in schema:
            schema["additionalProperties"] = False
        for part in schema.values():
            closed(part)
    return schema


class FormatsTest(ProductTest):
    def setUp(self):
        super().setUp()
        self.names = hostile.write_files(self.folder)
        self.entries = len(self.names) + len(hostile.TEXTS)

    def report(self, form):
        return self.emflint("--format", form, "--", *self.names, "missing\n::error::x", status=2)

    def test_no_format_lets_input_steer_a_terminal_or_a_ci_runner(self):
        for form in "text", "json", "sarif", "junit", "github", "html":
            report = self.report(form)
            self.assertIn("owned", report)
            self.assertNotRegex(report, "[\0-\t\v-\x1f\x7f-\x9f\u202e\ufffe]|##(vso)?\\[", form)
            commands = [line for line in report.splitlines() if line.lstrip().startswith("::")]
            if form != "github":
                self.assertEqual(commands, [], form)

    def test_json_keeps_to_its_schema_and_keeps_names(self):
        schema = closed(json.loads((SOURCE / "docs/report.schema.json").read_text()))
        report = json.loads(self.report("json"))
        jsonschema.validate(report, schema)
        self.assertEqual([each["path"] for each in report["files"][:len(hostile.TEXTS)]],
                         self.names[:len(hostile.TEXTS)])
        for options in ["--max-per-rule", "1"], ["--write-baseline", "known.json"]:
            jsonschema.validate(
                json.loads(self.emflint("--format", "json", *options, SAMPLES, status=1)), schema)
        del report["files"][0]["findings"][0]["offset"]
        self.assertRaises(jsonschema.ValidationError, jsonschema.validate, report, schema)

    def test_junit_has_a_test_for_each_file(self):
        root = ElementTree.fromstring(self.report("junit"))
        self.assertEqual({each.tag for each in root.iter()},
                         {"testsuites", "testsuite", "testcase", "failure", "error"})
        self.assertEqual(len(root.findall("*/testcase/failure")), self.entries)
        self.assertEqual(len(root.findall("*/testcase/error")), 1)
        self.assertEqual(root.find("*/testcase").get("name"), self.names[0])
        self.assertIn(hostile.TEXTS[0], root.find("*/testcase/failure").text)
        passed = ElementTree.fromstring(self.emflint("--format", "junit", SAMPLES / "chart.emf"))
        self.assertEqual(list(passed.find("*/testcase")), [])

    def test_github_has_one_command_to_a_line(self):
        *commands, summary = self.report("github").splitlines()
        self.assertRegex(summary, f"^{self.entries} files checked")
        self.assertGreater(len(commands), self.entries)
        files = [re.fullmatch(r"::(?:error|warning) file=([^:,]+),title=[a-z.-]+::.+", each)[1]
                 for each in commands]
        self.assertIn("a%250A%2Ctitle=x{0}[link](y).emf", files)

    def test_sarif_has_regions_rules_and_notifications(self):
        run = json.loads(self.report("sarif"))["runs"][0]
        places = [each["locations"][0]["physicalLocation"] for each in run["results"]]
        uris = {each["artifactLocation"]["uri"] for each in places}
        self.assertEqual({urllib.parse.unquote_to_bytes(each) for each in uris},
                         {os.fsencode(each) for each in self.names})
        self.assertEqual({each["id"] for each in run["tool"]["driver"]["rules"]},
                         {each["ruleId"] for each in run["results"]})
        self.assertFalse(run["invocations"][0]["executionSuccessful"])
        marks = [each["partialFingerprints"]["emflintFinding/v1"] for each in run["results"]]
        self.assertEqual(len(marks), len(set(marks)))

    def test_a_fingerprint_outlasts_a_shift_and_a_release(self):
        header_size = BAD[4]
        shifted = BAD[:header_size] + bytes([33, 0, 0, 0, 8, 0, 0, 0]) + BAD[header_size:]
        for data, offset in (BAD, 0x270), (shifted, 0x278):
            report = self.emflint("--format", "sarif", "--select", "emf.poly", "-", input=data,
                                  status=1)
            [result] = json.loads(report)["runs"][0]["results"]
            self.assertEqual(result["locations"][0]["physicalLocation"]["region"],
                             {"byteOffset": offset, "byteLength": 4})
            self.assertEqual(result["partialFingerprints"], {"emflintFinding/v1": "9bc271d55f6285ab:1"})
