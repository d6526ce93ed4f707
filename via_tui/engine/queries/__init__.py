"""The result tables. The subcommands, the screen and Python only show them."""
