"""From keys to trees: choosing the keys, the fit of senses, and the search itself."""
