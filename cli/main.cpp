#include "cli/command.hpp"

int main(int count, char** arguments) { groundling::cli::run_command({arguments + 1, arguments + count}); }
