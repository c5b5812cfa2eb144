// Writes the man pages and the bash completion into a folder. The build runs it.

#include <CLI/CLI.hpp>

#include <iostream>

#include "command.hpp"
#include "nucscan/base/text.hpp"
#include "nucscan/bytes/output.hpp"
#include "nucscan/version.hpp"

namespace nucscan::app {
namespace {

struct Page {
    const CLI::App* command;
    std::vector<std::string> words;  // as typed
};

void collect_pages(const Page& page, std::vector<Page>& pages) {
    pages.push_back(page);
    for (const CLI::App* command : page.command->get_subcommands({})) {
        Page child{command, page.words};
        child.words.push_back(command->get_name());
        collect_pages(child, pages);
    }
}

std::vector<std::string> names_of(const CLI::Option& option) {
    std::vector<std::string> names;
    for (const std::string& name : option.get_snames()) names.push_back("-" + name);
    for (const std::string& name : option.get_lnames()) names.push_back("--" + name);
    return names;
}

std::string roff(std::string_view text) {
    std::string result = text.starts_with('.') ? "\\&" : "";
    for (const char c : text)
        result += c == '-'    ? "\\-"
                  : c == '\\' ? "\\e"
                  : c == '\'' ? "\\(aq"
                  : c == '^'  ? "\\(ha"
                              : std::string{c};
    return result;
}

std::string man_page(const Page& page) {
    const CLI::App& command = *page.command;
    const std::string name = join(page.words, "-");
    std::string synopsis = command.get_subcommands({}).empty() ? "[OPTIONS]" : "COMMAND";
    std::map<std::string, std::string> groups;
    for (const CLI::Option* option : command.get_options()) {
        const bool is_argument = option->get_positional();
        if (is_argument)
            synopsis += concat(' ', option->get_name(), option->get_items_expected_max() > 1 ? "..." : "");
        groups[option->get_group()] +=
            concat(".TP\n\\fB", roff(is_argument ? option->get_name() : join(names_of(*option), ", ")),
                   "\\fR \\fI", roff(is_argument ? "" : option->get_option_text()), "\\fR\n",
                   roff(option->get_description()), '\n');
    }
    std::string text =
        concat(".TH ", roff(to_upper(name)), " 1 \"\" \"nucscan ", version(), "\"\n.nh\n.ad l\n.SH NAME\n",
               roff(name), " \\- ", roff(command.get_description()), "\n.SH SYNOPSIS\n\\fB",
               join(page.words, " "), "\\fR ", roff(synopsis), '\n');
    if (!command.get_subcommands({}).empty()) text += ".SH COMMANDS\n";
    for (const CLI::App* child : command.get_subcommands({})) {
        text += concat(".TP\n\\fB", roff(name + '-' + child->get_name()), "\\fR(1)\n",
                       roff(child->get_description()), '\n');
    }
    for (const std::string& group : command.get_groups())
        text += concat(".SH \"", roff(to_upper(group)), "\"\n", groups[group]);
    const std::string footer = command.get_footer();
    return concat(text,
                  ".SH EXIT STATUS\n0 success, 1 a bad file or failed input or output, 2 wrong usage, 3 a "
                  "failed \\-\\-check.\n",
                  ".SH EXAMPLES\n.nf\n", roff(footer.substr(footer.find('\n') + 1)), "\n.fi\n");
}

std::string completion(const std::vector<Page>& pages) {
    std::vector<std::string> paths;
    std::string choices;
    std::string words;
    for (const Page& page : pages) {
        const std::string path = join(page.words, "_");
        paths.push_back(path);
        std::vector<std::string> commands;
        std::vector<std::string> flags;
        for (const CLI::App* child : page.command->get_subcommands({})) commands.push_back(child->get_name());
        for (const CLI::Option* option : page.command->get_options()) {
            std::ranges::copy(names_of(*option), std::back_inserter(flags));
            std::string values = option->get_option_text();
            if (values.find('|') == std::string::npos) continue;
            std::ranges::replace(values, '|', ' ');
            choices += concat("        ", path, ':', flags.back(), ") words='", values, "' ;;\n");
        }
        words += concat("        ", path, ":-*) words='", join(flags, " "), "' ;;\n");
        if (!commands.empty())
            words += concat("        ", path, ":*) words='", join(commands, " "), "' ;;\n");
    }
    return concat(
        "# Bash completion for nucscan. Where it offers nothing, bash offers file names.\n_nucscan() {\n"
        "    local path=nucscan current=${COMP_WORDS[COMP_CWORD]} word words=\n"
        "    for word in \"${COMP_WORDS[@]:1:COMP_CWORD-1}\"; do\n        case ${path}_$word in ",
        join(paths, " | "), ") path=${path}_$word ;; esac\n    done\n    case $path:$current in\n", words,
        "    esac\n    case $path:${COMP_WORDS[COMP_CWORD-1]} in\n", choices,
        "    esac\n    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$current\")\n}\n"
        "complete -o default -F _nucscan nucscan\n");
}

void write_file(const std::string& path, const std::string& text) {
    OutputFile file(path);
    file.write(text);
    file.commit();
}

void write_manual(const std::string& folder) {
    const Command program = make_program();
    std::vector<Page> pages;
    collect_pages({&program.definition(), {program.definition().get_name()}}, pages);
    for (const Page& page : pages)
        write_file(concat(folder, "/man1/", join(page.words, "-"), ".1"), man_page(page));
    write_file(folder + "/nucscan", completion(pages));
}

}  // namespace
}  // namespace nucscan::app

int main(int argc, char** argv) {
    try {
        nucscan::app::write_manual(argc > 1 ? argv[1] : ".");
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
