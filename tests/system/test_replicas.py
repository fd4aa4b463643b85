"""Two replicas behind nginx, with the configuration that the manual gives."""

import socket
from concurrent.futures import ThreadPoolExecutor

from support import BAD, CHART, SOURCE, ProductTest, needs, request, wait_until


@needs("/usr/sbin/nginx")
class ReplicasTest(ProductTest):
    def start_nginx(self, first, second):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        site = (SOURCE / "docs/examples/nginx.conf").read_text()
        for given, actual in (8080, port), (8081, first), (8082, second):
            site = site.replace(f":{given};", f":{actual};")
        folders = "".join(f"{kind}_temp_path {kind};"
                          for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
        (self.folder / "nginx.conf").write_text(
            "daemon off; master_process off; pid nginx.pid; events {}\n"
            f"http {{ access_log off; {folders}\n{site} }}")
        self.start("/usr/sbin/nginx", "-p", self.folder, "-c", "nginx.conf", "-e", "error.log")

        def is_up():
            with socket.socket() as link:
                return link.connect_ex(("127.0.0.1", port)) == 0

        wait_until(is_up)
        return port

    def test_no_request_is_lost_when_one_is_killed(self):
        (victim, first), (_, second) = self.serve(), self.serve()
        port = self.start_nginx(first, second)
        expected = {data: request(second, "POST", "/v1/check", data) for data in (CHART, BAD)}
        checked_by_victim = []

        def upload(number):
            if number == 200:
                checked_by_victim.append(request(first, "GET", "/metrics")[1])
                victim.kill()
            data = (CHART, BAD)[number % 2]
            return request(port, "POST", "/v1/check", data) == expected[data]

        with ThreadPoolExecutor(8) as pool:
            self.assertEqual(list(pool.map(upload, range(600))), [True] * 600)
        self.assertEqual(victim.wait(), -9)
        self.assertNotIn(b"emflint_check_seconds_count 0\n", checked_by_victim[0])
