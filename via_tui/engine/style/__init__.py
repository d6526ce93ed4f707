"""The statistics of a text's style. Each topic is a function of a Stream and the choices, and gives tables."""
