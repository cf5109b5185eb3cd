"""The ``tei2lemon`` command."""


def _main() -> None:
    # Imported late: worker processes load this module again and need no command line.
    from ._cli.app import run

    run()


if __name__ == "__main__":
    _main()
