//! The `microfin` command.

fn main() -> std::process::ExitCode {
    microfin::command_line()
}
