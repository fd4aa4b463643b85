#include "validator/sandbox/sandbox.h"

#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>

#include "tests/support/containers.h"
#include "tests/support/lint.h"
#include "validator/lint/scan.h"
#include "validator/report/report.h"
#include "validator/sandbox/wire.h"

namespace emflint::test {
namespace {

// Stands for a worker that an input has taken over: the input says what it tries.
std::vector<FileReport> ObeyInput(Bytes input, const Options& options) {
  static int inputs_seen = 0;
  static volatile bool forever = true;
  const std::string_view order = AsChars(input);
  if (order == "open") open("/dev/null", O_RDONLY);
  if (order == "socket") socket(AF_UNIX, SOCK_STREAM, 0);
  if (order == "fork") fork();
  if (order == "code")
    static_cast<void>(mmap(nullptr, 1, PROT_EXEC, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
  if (order == "exit") _exit(7);
  if (order == "hoard") throw std::bad_alloc();
  while (order == "spin" && forever) {
  }
  if (order == "lie") return {FileReport{.complete = false}};
  if (order == "count") return {FileReport{.work = static_cast<uint64_t>(++inputs_seen)}};
  Linter linter(Linter::Fonts::kNone);
  return Scan(linter, input, options);
}

class SandboxTest : public testing::Test {
 protected:
  void SetUp() override {
    Start([](sandbox::Settings&) {});
  }

  void Start(void (*adjust)(sandbox::Settings&)) {
    sandbox::Settings settings = sandbox::Settings::For({});
    settings.scan = ObeyInput;
    adjust(settings);
    auto started = sandbox::Sandbox::Start(settings);
    if (!started.ok()) GTEST_SKIP() << "there is no sandbox here: " << started.status();
    sandbox_ = *std::move(started);
  }

  FileReport Run(const File& input) { return sandbox_->Scan(input, {}).front(); }

  void ExpectStopped(std::string_view order, std::string_view cause) {
    const FileReport report = Run(BytesOf(order));
    const Finding* finding = Find(report, "safety.sandbox.stopped");
    ASSERT_NE(finding, nullptr) << order;
    EXPECT_NE(finding->message.find(cause), std::string::npos) << finding->message;
    EXPECT_FALSE(report.passed() || report.complete);
  }

  std::unique_ptr<sandbox::Sandbox> sandbox_;
};

TEST_F(SandboxTest, AWorkerThatReachesOutIsStoppedAndTheNextFileIsChecked) {
  for (const char* order : {"open", "socket", "fork", "code"}) {
    ExpectStopped(order, "a system call that is not allowed");
    EXPECT_TRUE(Run(GoodEmf()).passed());
  }
  EXPECT_EQ(Find(Run(BytesOf("harmless")), "safety.sandbox.stopped"), nullptr);
}

TEST_F(SandboxTest, AWorkerThatDiesOrLiesFailsOneFile) {
  ExpectStopped("exit", "exited with status 7");
  ExpectStopped("hoard", "ran out of memory");
  ExpectStopped("lie", "makes no sense");
  EXPECT_TRUE(Run(GoodEmf()).passed());
  EXPECT_TRUE(sandbox_->IsHealthy());
}

TEST_F(SandboxTest, AWorkerThatOverrunsIsKilled) {
  Start([](sandbox::Settings& settings) { settings.time = std::chrono::milliseconds(100); });
  ExpectStopped("spin", "took over 100 ms");
}

TEST_F(SandboxTest, FreshWorkersRememberNothing) {
  Run(BytesOf("count"));
  EXPECT_EQ(Run(BytesOf("count")).work, 2);
  Start([](sandbox::Settings& settings) { settings.reuse_workers = false; });
  Run(BytesOf("count"));
  EXPECT_EQ(Run(BytesOf("count")).work, 1);
}

TEST_F(SandboxTest, ReportsAreThoseOfTheMainProcess) {
  const Options options{.profile = Profile::kStrict, .detail = Detail::kBytesAndPicture};
  std::vector<File> files = SampleContainers();
  files.insert(files.end(), {BadEmf(), File(), Zip({{"a", Join({BadEmf(), File(3 << 20)})}})});
  const auto html = report::MakeHtmlFormatter();
  Linter linter(Linter::Fonts::kNone);
  for (const File& file : files) {
    EXPECT_EQ(WholeReport(*html, "f", sandbox_->Scan(file, options)),
              WholeReport(*html, "f", Scan(linter, file, options)));
  }
}

TEST(Wire, AnAnswerThatScanCouldNotGiveIsRefused) {
  Linter linter;
  const std::vector<FileReport> honest = Scan(linter, Zip({{"a", BadEmf()}}), {});
  const auto accepts = [&](void (*tamper)(std::vector<FileReport>&)) {
    std::vector<FileReport> reports = honest;
    tamper(reports);
    return sandbox::DecodeReports(std::make_shared<Buffer>(sandbox::EncodeReports(reports)))
        .has_value();
  };
  EXPECT_TRUE(accepts([](auto&) {}));
  EXPECT_FALSE(accepts([](auto& reports) { reports.clear(); }));
  EXPECT_FALSE(accepts([](auto& reports) { reports[0].member = ".other"; }));
  EXPECT_FALSE(accepts([](auto& reports) { reports[1].depth = 1 << 30; }));
  EXPECT_FALSE(accepts([](auto& reports) { reports[1].tallies.clear(); }));
  EXPECT_FALSE(accepts([](auto& reports) { reports[1].format = static_cast<Format>(99); }));

  const Buffer whole = sandbox::EncodeReports(honest);
  for (size_t size = 0; size < whole.size(); ++size) {
    const auto cut = std::make_shared<Buffer>();
    cut->Append(whole.bytes().first(size));
    EXPECT_FALSE(sandbox::DecodeReports(cut).has_value()) << size;
  }
}

}  // namespace
}  // namespace emflint::test
