"""Where the frozen programs start."""

import multiprocessing

if __name__ == "__main__":
    multiprocessing.freeze_support()  # A grading worker is this same program, started again.
    from game.cli.main import main

    raise SystemExit(main())
