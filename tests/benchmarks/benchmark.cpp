// `bench-PART [--data FOLDER] [--list] [NAME]...` runs the named benchmarks that it has, or all.
#include "tests/benchmarks/benchmark.h"

#include "engine/model/text.h"

#include <fcntl.h>
#include <malloc.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <fstream>
#include <iostream>
#include <map>
#include <set>
#include <sstream>

namespace loadwright::bench {
namespace {

struct Entry {
    std::string summary;
    std::function<void(const Context &)> run;
};

std::map<std::string, Entry> &entries()
{
    static std::map<std::string, Entry> all;
    return all;
}

/// Of this process before its last resetPeakMemory(), and of the programs that it has run.
double earlierPeakMegabytes = 0;

ProgramCost inChild(const std::function<int()> &work)
{
    std::cout.flush();
    const Clock::time_point start = Clock::now();
    const pid_t child = fork();
    if (child == 0) {
        const int code = work();
        std::cout.flush();
        _exit(code);
    }
    int status = 0;
    rusage usage{};
    if (child < 0 || wait4(child, &status, 0, &usage) < 0)
        throw std::runtime_error("cannot start a process");
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1,
            Clock::now() - start,
            static_cast<double>(usage.ru_maxrss) / 1024,
            {}};
}

bool runAlone(const Entry &entry, const Context &context)
{
    std::filesystem::create_directories(context.scratch);
    const ProgramCost cost = inChild([&] {
        try {
            const Seconds time = timeOf([&] { entry.run(context); });
            std::cout << "\nIn all: " << formatNumber(time.count(), 1) << " s, and at most "
                      << formatNumber(std::max(earlierPeakMegabytes, peakMegabytes()), 0) << " MB.\n";
            return 0;
        } catch (const std::exception &error) {
            std::cerr << error.what() << '\n';
            return 1;
        }
    });
    std::filesystem::remove_all(context.scratch);
    return cost.exitCode == 0;
}

} // namespace

Benchmark::Benchmark(std::string name, std::string summary, std::function<void(const Context &)> run)
{
    entries()[std::move(name)] = {std::move(summary), std::move(run)};
}

void printHeader(const std::vector<std::string> &columns)
{
    std::cout << '\n';
    printRow(columns);
    printRow(std::vector<std::string>(columns.size(), "---"));
}

void printRow(const std::vector<std::string> &cells)
{
    for (const std::string &cell : cells)
        std::cout << "| " << cell << ' ';
    std::cout << "|\n" << std::flush;
}

std::string milliseconds(Seconds time) { return formatNumber(1000 * time.count(), time < Seconds(0.01) ? 2 : 1); }

Seconds timeOf(const std::function<void()> &work)
{
    const Clock::time_point start = Clock::now();
    work();
    return Clock::now() - start;
}

double peakMegabytes()
{
    std::ifstream status("/proc/self/status");
    double kilobytes = 0;
    for (std::string word; status >> word;) {
        if (word == "VmHWM:")
            status >> kilobytes;
    }
    return kilobytes / 1024;
}

void resetPeakMemory()
{
    earlierPeakMegabytes = std::max(earlierPeakMegabytes, peakMegabytes());
    malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5";
}

ProgramCost runCommandLine(const Context &context, const std::vector<std::string> &arguments)
{
    const std::filesystem::path output = context.scratch / "standard-output";
    std::vector<std::string> words{context.programs / "loadwright-cli"};
    words.insert(words.end(), arguments.begin(), arguments.end());
    std::vector<char *> argv(words.size() + 1, nullptr);
    std::transform(words.begin(), words.end(), argv.begin(), [](std::string &word) { return word.data(); });

    malloc_trim(0); // the child's peak starts from this process's present size
    ProgramCost cost = inChild([&] {
        dup2(creat(output.c_str(), S_IRUSR | S_IWUSR), STDOUT_FILENO);
        return execv(argv.front(), argv.data());
    });
    earlierPeakMegabytes = std::max(earlierPeakMegabytes, cost.peakMegabytes);
    std::ostringstream text;
    text << std::ifstream(output).rdbuf();
    cost.output = text.str();
    return cost;
}

} // namespace loadwright::bench

int main(int argc, char **argv)
{
    using namespace loadwright::bench;
    namespace fs = std::filesystem;

    Context context{std::nullopt, fs::temp_directory_path() / ("loadwright-bench-" + std::to_string(getpid())),
                    fs::canonical("/proc/self/exe").parent_path().parent_path() / "bin"};
    std::set<std::string> wanted;
    bool listOnly = false;
    for (int index = 1; index < argc; ++index) {
        const std::string word = argv[index];
        if (word == "--data" && index + 1 < argc)
            context.data = argv[++index];
        else if (word == "--list")
            listOnly = true;
        else
            wanted.insert(word);
    }

    setenv("QT_QPA_PLATFORM", "offscreen", 0);
    for (const char *variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        setenv(variable, context.scratch.c_str(), 1);

    bool allRan = true;
    for (const auto &[name, entry] : entries()) {
        if (listOnly) {
            std::cout << name << ": " << entry.summary << '\n';
        } else if (wanted.empty() || wanted.contains(name)) {
            std::cout << "\n## " << name << "\n\n" << entry.summary << '\n';
            allRan = runAlone(entry, context) && allRan;
        }
    }
    return allRan ? 0 : 1;
}
