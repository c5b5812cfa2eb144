#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace nucscan::app {

/// Declares a command and its flags. Only command.cpp and the manual see CLI11, which is slow to compile.
class Command {
public:
    using Action = std::function<int()>;

    /// The program itself.
    Command(const std::string& name, const std::string& description, const std::string& examples);

    Command subcommand(const std::string& name, const std::string& description, const std::string& examples);

    /// The heading under which the following flags are listed.
    void group(std::string heading) { group_ = std::move(heading); }

    void flag(const std::string& names, bool& target, const std::string& help);
    void text(const std::string& names, const std::string& value_name, std::string& target,
              const std::string& help);
    /// May be given many times.
    void list(const std::string& names, const std::string& value_name, std::vector<std::string>& target,
              const std::string& help);
    void choice(const std::string& names, std::string& target, const std::vector<std::string>& choices,
                const std::string& help);
    void arguments(const std::string& name, std::vector<std::string>& target, const std::string& help);
    /// Any value from 0 to 1.
    void fraction(const std::string& names, double& target, const std::string& help);

    /// `target` is an integer, or an optional one.
    template <typename Integer, typename Target>
    void number(const std::string& names, Target& target, const std::string& help, Integer min, Integer max) {
        add_number(names, help, static_cast<std::int64_t>(min), static_cast<std::int64_t>(max),
                   [&target](std::int64_t value) { target = static_cast<Integer>(value); });
    }

    /// A length or a number of things.
    template <typename Target>
    void count(const std::string& names, Target& target, const std::string& help) {
        number(names, target, help, std::uint64_t{0}, std::uint64_t{1'000'000'000'000'000});
    }

    /// What to do if this is the command that was given. It returns the exit status.
    void on_run(Action action);

    /// Parses the arguments and runs the command that they name. Throws UsageError.
    int run(int argc, char** argv);

    [[nodiscard]] const CLI::App& definition() const { return *app_; }

private:
    struct Program;

    Command(std::shared_ptr<Program> program, CLI::App* app) : program_(std::move(program)), app_(app) {}
    void add_number(const std::string& names, const std::string& help, std::int64_t min, std::int64_t max,
                    std::function<void(std::int64_t)> store);

    std::shared_ptr<Program> program_;
    CLI::App* app_;
    std::string group_ = "Options";
};

/// With all its commands.
Command make_program();

// One for each file of this folder that holds a command.
void add_locate(Command& program);
void add_pcr(Command& program);
void add_circle(Command& program);
void add_filter(Command& program);
void add_repeats(Command& program);
void add_digest(Command& program);
void add_enzymes(Command& program);
void add_map(Command& program);

}  // namespace nucscan::app
