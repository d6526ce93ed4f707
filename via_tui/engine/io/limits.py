"""How much VIA will read and keep. Each limit is well above real use, and is stated in docs/texts.md."""

MEGABYTE = 1_000_000
FILE_SIZE = 200 * MEGABYTE
UNPACKED_SIZE = 500 * MEGABYTE
NESTING_DEPTH = 200
CACHE_SIZE = 300 * MEGABYTE
