"""Between a REFI-QDA project and VIA: codes are themes, people's codings are answers, and notes make quotes."""
