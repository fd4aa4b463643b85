import contextlib
import gzip
import json
import os
import signal
import socket

from support import BAD, CHART, EMFLINT, ProductTest, children_of, request, wait_until


class ServiceTest(ProductTest):
    def begin_upload(self, port, size):
        link = self.enterContext(socket.create_connection(("127.0.0.1", port), timeout=60))
        link.sendall(b"POST /v1/check HTTP/1.1\r\nHost: test\r\nContent-Length: %d\r\n\r\n" % size)
        return link

    def wait_for_uploads(self, port, count):
        line = b"emflint_uploads_in_flight %d\n" % count
        wait_until(lambda: line in request(port, "GET", "/metrics")[1])

    def test_answers_as_the_command_line_does(self):
        _, port = self.serve()
        for data, status in (CHART, 0), (BAD, 1), (gzip.compress(BAD), 1), (b"", 1):
            for profile in "", "strict", "upload":
                expected = self.emflint("--format", "json", "--profile", profile or "default", "-",
                                        input=data, status=status)
                self.assertEqual(request(port, "POST", f"/v1/check?profile={profile}", data),
                                 (200, expected.encode()))
        chunks = iter([CHART[:99], CHART[99:]])
        report = json.loads(request(port, "POST", "/v1/check?name=a%20b%22.emf", chunks)[1])
        self.assertEqual([(each["path"], each["verdict"]) for each in report["files"]],
                         [('a b".emf', "pass")])

        metrics = request(port, "GET", "/metrics")[1].decode().splitlines()
        self.assertIn('emflint_checks_total{verdict="pass"} 4', metrics)
        self.assertIn('emflint_checks_total{verdict="fail"} 9', metrics)
        self.assertIn('emflint_check_seconds_bucket{le="+Inf"} 13', metrics)
        self.assertEqual(request(port, "GET", "/healthz"), (200, b"ok\n"))

    def test_refusals_have_a_status_and_a_reason(self):
        _, port = self.serve("--max-body", str(len(CHART)))
        self.assertEqual(request(port, "POST", "/v1/check", CHART)[0], 200)
        for status, *asked in [
            (413, "POST", "/v1/check", CHART + b"1"),
            (413, "POST", "/v1/check", bytes(8 << 20)),
            (413, "POST", "/v1/check", iter([CHART, b"1"])),
            (413, "POST", "/v1/check", None, {"Content-Length": str(1 << 40)}),
            (400, "POST", "/v1/check?profile=lenient", CHART),
            (400, "POST", "/v1/check?profil=upload", CHART),
            (415, "POST", "/v1/check", CHART, {"Content-Type": "multipart/form-data; boundary=x"}),
            (405, "GET", "/v1/check"),
            (404, "GET", "/"),
        ]:
            got, body = request(port, *asked)
            self.assertEqual((got, list(json.loads(body))), (status, ["error"]), asked[:2])

    def test_a_full_queue_turns_uploads_away_until_there_is_room(self):
        _, port = self.serve("-j", "1", "--queue", "1")
        stalled = [self.begin_upload(port, 9) for _ in range(2)]
        self.wait_for_uploads(port, 2)
        self.assertEqual(request(port, "POST", "/v1/check", CHART)[0], 503)
        self.assertEqual(request(port, "GET", "/healthz")[0], 200)
        stalled[0].close()
        self.wait_for_uploads(port, 1)
        self.assertEqual(request(port, "POST", "/v1/check", CHART)[0], 200)
        stalled[1].close()

    def test_a_client_that_drips_is_cut_off(self):
        _, port = self.serve("--client-timeout", "1")
        body = self.begin_upload(port, 1 << 20)
        headers = self.enterContext(socket.create_connection(("127.0.0.1", port)))
        headers.sendall(b"POST /v1/check HTTP/1.1\r\nLong: ")

        def is_cut_off(link):
            try:
                link.send(b"x")
                return False
            except OSError:
                return True

        wait_until(lambda: [is_cut_off(body), is_cut_off(headers)] == [True, True])
        self.assertIn(b" 408 ", self.begin_upload(port, 9).recv(99))
        self.assertEqual(request(port, "POST", "/v1/check", CHART)[0], 200)

    def test_sigterm_finishes_work_in_flight_and_takes_no_more(self):
        process, port = self.serve()
        link = self.begin_upload(port, len(CHART))
        self.wait_for_uploads(port, 1)
        for pid in [process.pid, *children_of(process.pid)]:
            os.kill(pid, signal.SIGTERM)

        def is_refused():
            with contextlib.suppress(ConnectionError), socket.create_connection(("127.0.0.1", port)):
                return False
            return True

        wait_until(is_refused)
        link.sendall(CHART)
        with link.makefile("rb") as answer:
            self.assertIn(b'"verdict": "pass"', answer.read())
        self.assertEqual(process.wait(60), 0)

    def test_without_workers_it_is_unhealthy_and_gives_no_verdict(self):
        self.need_sandbox()
        process, port = self.serve()
        self.assertIn(b"emflint_sandbox 1\n", request(port, "GET", "/metrics")[1])
        os.kill(children_of(process.pid)[0], signal.SIGKILL)
        wait_until(lambda: request(port, "GET", "/healthz")[0] == 503)
        self.assertEqual(request(port, "POST", "/v1/check", CHART)[0], 503)

    def test_an_address_that_cannot_be_had_is_trouble(self):
        _, port = self.serve()
        for address in f"127.0.0.1:{port}", "127.0.0.1", "127.0.0.1:65536", "8080":
            self.run_program(EMFLINT, "serve", "--listen", address, status=2, timeout=60)
