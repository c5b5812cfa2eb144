#include "command.hpp"

#include <CLI/CLI.hpp>

#include <charconv>
#include <map>

#include "nucscan/base/suggest.hpp"
#include "nucscan/base/text.hpp"
#include "nucscan/bytes/output.hpp"
#include "nucscan/errors.hpp"
#include "nucscan/version.hpp"

namespace nucscan::app {

struct Command::Program {
    CLI::App app;
    std::map<const CLI::App*, Action> actions;
};

namespace {

/// The command that was given, and its name as typed.
std::pair<const CLI::App*, std::string> chosen_command(const CLI::App& program) {
    const CLI::App* app = &program;
    std::string path = program.get_name();
    while (!app->get_subcommands().empty()) {
        app = app->get_subcommands().front();
        path += " " + app->get_name();
    }
    return {app, path};
}

std::vector<std::string> subcommand_names(const CLI::App& app) {
    std::vector<std::string> names;
    for (const CLI::App* command : app.get_subcommands({})) names.push_back(command->get_name());
    return names;
}

std::string explain_unexpected(const CLI::App& app, const std::string& word) {
    std::vector<std::string> known = subcommand_names(app);
    if (!word.starts_with('-') && !known.empty())
        return concat("unknown command ", in_quotes(word), did_you_mean(word, known));
    known.clear();
    for (const CLI::Option* option : app.get_options()) {
        for (const std::string& name : option->get_lnames()) known.push_back("--" + name);
    }
    return concat("unknown option ", in_quotes(word), did_you_mean(word.substr(0, word.find('=')), known));
}

int print(const std::string& text) {
    OutputFile output("-");
    output.write(text);
    output.commit();
    return 0;
}

}  // namespace

Command::Command(const std::string& name, const std::string& description, const std::string& examples)
    : program_(std::make_shared<Program>()), app_(&program_->app) {
    app_->name(name)->description(description)->footer("Examples:\n" + examples);
    app_->set_version_flag("--version", concat(name, ' ', version()), "Print the version and exit");
    app_->require_subcommand(0, 1);
    app_->get_formatter()->column_width(34);
}

Command Command::subcommand(const std::string& name, const std::string& description,
                            const std::string& examples) {
    CLI::App* const command = app_->add_subcommand(name, description);
    command->footer("Examples:\n" + examples)->group("Commands");
    command->set_version_flag("--version", program_->app.version(), "Print the version and exit");
    return {program_, command};
}

void Command::flag(const std::string& names, bool& target, const std::string& help) {
    app_->add_flag(names, target, help)->group(group_);
}

void Command::text(const std::string& names, const std::string& value_name, std::string& target,
                   const std::string& help) {
    app_->add_option(names, target, help)->option_text(value_name)->group(group_);
}

void Command::list(const std::string& names, const std::string& value_name, std::vector<std::string>& target,
                   const std::string& help) {
    app_->add_option(names, target, help)->allow_extra_args(false)->option_text(value_name)->group(group_);
}

void Command::choice(const std::string& names, std::string& target, const std::vector<std::string>& choices,
                     const std::string& help) {
    const auto store = [&target, names, choices](const std::string& value) {
        target = to_lower(value);
        if (std::ranges::count(choices, target) == 0) {
            throw UsageError(
                concat(names, " must be one of ", join(choices, ", "), "; not ", in_quotes(value)));
        }
    };
    app_->add_option_function<std::string>(names, store, help)
        ->option_text(join(choices, "|"))
        ->group(group_);
}

void Command::arguments(const std::string& name, std::vector<std::string>& target, const std::string& help) {
    app_->add_option(name, target, help)->option_text("...");
}

void Command::fraction(const std::string& names, double& target, const std::string& help) {
    const auto store = [&target, names](const std::string& value) {
        const auto result = std::from_chars(value.data(), value.data() + value.size(), target);
        if (result.ec != std::errc() || result.ptr != value.data() + value.size() ||
            !(target > 0 && target <= 1)) {
            throw UsageError(concat(names, " needs a fraction above 0 and up to 1, not ", in_quotes(value)));
        }
    };
    app_->add_option_function<std::string>(names, store, help)->option_text("X")->group(group_);
}

void Command::add_number(const std::string& names, const std::string& help, std::int64_t min,
                         std::int64_t max, std::function<void(std::int64_t)> store) {
    const auto parse = [=, store = std::move(store)](const std::string& text) {
        const auto value = parse_integer(text);
        if (!value || *value < min || *value > max) {
            throw UsageError(
                concat(names, " needs a whole number from ", min, " to ", max, ", not ", in_quotes(text)));
        }
        store(*value);
    };
    app_->add_option_function<std::string>(names, parse, help)->option_text("N")->group(group_);
}

void Command::on_run(Action action) {
    program_->actions[app_] = std::move(action);
}

int Command::run(int argc, char** argv) {
    try {
        app_->parse(argc, argv);
    } catch (const CLI::CallForHelp&) {
        const auto [command, path] = chosen_command(*app_);
        return print(command->help(command == app_ ? "" : path.substr(0, path.rfind(' '))));
    } catch (const CLI::CallForVersion& request) {
        return print(concat(request.what(), '\n'));
    } catch (const CLI::ParseError& error) {
        const auto [command, path] = chosen_command(*app_);
        const std::vector<std::string> unexpected = app_->remaining(true);
        const std::string cause =
            unexpected.empty() ? error.what() : explain_unexpected(*command, unexpected.front());
        throw UsageError(concat(cause, " (see '", path, " --help')"));
    }
    const auto [command, path] = chosen_command(*app_);
    const auto action = program_->actions.find(command);
    if (action != program_->actions.end()) return action->second();
    throw UsageError(
        concat("name a command: ", join(subcommand_names(*command), ", "), " (see '", path, " --help')"));
}

}  // namespace nucscan::app
