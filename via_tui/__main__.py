import sys

from via_tui.cli import main

sys.exit(main())
