#include "app/cli/dispatch.h"
#include "app/cli/output.h"
#include "engine/io/files.h"
#include "engine/model/errors.h"
#include "engine/platform/memory.h"
#include "engine/platform/terminal.h"

using namespace loadwright;
using namespace loadwright::cli;

namespace {

ExitCode run(int argc, char **argv)
{
    try {
        const std::vector<Command> commands{
            solveCommand(),    checkCommand(),      compareCommand(),  studyCommand(),
            generateCommand(), algorithmsCommand(), vehiclesCommand(),
        };
        return dispatch(commands, argc, argv);
    } catch (const io::InputError &error) {
        printErrors(error.messages());
        return ExitCode::Refused;
    } catch (const InvalidProblem &error) {
        printErrors({error.what()});
        return ExitCode::Refused;
    } catch (const Refusal &error) {
        printErrors({error.what()});
        return ExitCode::Refused;
    } catch (const std::bad_alloc &) {
        printErrors({"there is not enough memory"});
    } catch (const std::exception &error) {
        printErrors({error.what()});
    }
    return ExitCode::Failure;
}

} // namespace

int main(int argc, char **argv)
{
    prepareHeap();
    surviveFileSizeLimit();
    return static_cast<int>(run(argc, argv));
}
