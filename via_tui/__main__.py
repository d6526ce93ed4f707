from via_tui.cli import run

run()
