"""Each action, written once, for keys, the palette, the console and the subcommands."""
