"""The ``tei2lemon`` command."""


def _main() -> None:
    import gc

    # Starting up makes many objects and no garbage, and ending need not look for any.
    gc.set_threshold(200_000)
    # Imported late: worker processes load this module again and need no command line.
    from ._cli.app import run

    try:
        run()
    finally:
        gc.freeze()


if __name__ == "__main__":
    _main()
