import sys

from brattice.cli import main

sys.exit(main())
